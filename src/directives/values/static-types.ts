import type { Artifact } from "../../project/artifact.ts";
import type { ImportTypeReference, NamedTypeReference, Node, TypeQuery } from "../../syntax/ast.ts";
import { isBinary, isFunctionLike, isUnary } from "../../syntax/ast.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import { findAll, replaceNode } from "../../syntax/traversal.ts";
import type { Module } from "../modules/module.ts";
import { typedViewOf } from "../typed-view.ts";
import type { Workbench } from "../workbench.ts";
import { evidentTypeOf, plainCalleeOf } from "./evident-types.ts";
import { specifierFor } from "./names.ts";

/** The type that each literal must be given in order to keep that of its `#run`. Most literals have it by themselves. */
export type Casts = ReadonlyMap<Node, { readonly module: Module; readonly type: string }>;

interface Result {
  readonly literal: Node;
  readonly module: Module;
  /** Results that have one function as their source have one type. */
  readonly source: Node;
  type: string | undefined;
}

/** Below this, opening a second program would cost more than asking about every result in the first. */
const manyResults = 50;

export async function findCasts(workbench: Workbench, artifact: Artifact): Promise<Casts> {
  const { graph, linker } = workbench;
  const results = [...workbench.literals].flatMap(([literal, { operand }]): Result[] => {
    const module = graph.moduleOf(literal);
    if (module === undefined) return [];
    const callee = widenedVariableOf(literal) ? undefined : plainCalleeOf(operand, module, linker);
    return [{ literal, module, source: callee ?? literal, type: evidentTypeOf(operand, module, linker) }];
  });
  let unknown = results.filter(({ type }) => type === undefined);
  const samples = new Map(unknown.map((result) => [result.source, result]));
  if (unknown.length - samples.size > manyResults) {
    await askChecker(workbench, artifact, [...samples.values()]);
    for (const result of unknown) {
      const type = samples.get(result.source)?.type;
      if (type !== undefined && namesNothing(type, result.literal)) result.type = type;
    }
    unknown = unknown.filter(({ type }) => type === undefined);
  }
  await askChecker(workbench, artifact, unknown);

  const casts = new Map<Node, { module: Module; type: string }>();
  for (const { literal, module, type } of results) {
    if (type !== undefined && !isRedundant(literal, type)) casts.set(literal, { module, type: portable(type, module) });
  }
  return casts;
}

async function askChecker(workbench: Workbench, artifact: Artifact, results: readonly Result[]): Promise<void> {
  if (results.length === 0) return;
  const view = typedViewOf(
    workbench,
    results.map(({ module }) => module),
  );
  const asked = results.map(({ literal }) => view.counterpartOf(widenedVariableOf(literal) ?? literal));
  const spelled = await workbench.context.types.spell(artifact, view.trees, asked);
  for (const [index, result] of results.entries()) result.type = spelled[index];
}

/** Such a type means the same in every file. */
function namesNothing(type: string, { origin }: Node): boolean {
  const { nodes } = parseFragment(`0 as ${type}`, "expression", origin);
  return nodes.every((node) => findAll(node, isTypeName).length === 0);
}

export function isTypeName(node: Node): node is NamedTypeReference | TypeQuery | ImportTypeReference {
  return node.kind === "NamedTypeReference" || node.kind === "TypeQuery" || node.kind === "ImportTypeReference";
}

export function applyCast(literal: Node, type: string): void {
  const { nodes, diagnostics } = parseFragment(`0 as ${type}`, "expression", literal.origin);
  const [cast] = nodes;
  if (cast?.kind !== "ForcedCast" || diagnostics.length > 0) return;
  replaceNode(literal, cast);
  replaceNode(cast.operand, literal);
  // Inference would not find a union among the entries, so a map or a set is told its types directly.
  const isCollection = literal.kind === "NamedTypeConstruction" && /^(?:Map|Set)$/.test(print(literal.callee));
  if (isCollection && cast.type.kind === "NamedTypeReference" && print(cast.type.name) === print(literal.callee)) {
    literal.typeArguments = cast.type.typeArguments;
    for (const argument of literal.typeArguments) argument.parent = literal;
    replaceNode(cast, literal);
  }
}

/** `let a = #run (b ? "x" : "y")` is a string, but would not be after a cast to `"x" | "y"`. */
function widenedVariableOf({ parent }: Node): Node | undefined {
  if (parent?.kind !== "DataValueDeclaration" || parent.type || parent.name.kind !== "Identifier") return undefined;
  return parent.parent?.kind === "VariableDeclarationList" && parent.parent.keyword !== "const"
    ? parent.name
    : undefined;
}

function isRedundant(literal: Node, type: string): boolean {
  const { parent } = literal;
  if (parent?.kind === "ForcedCast" || parent?.kind === "EnumerationMemberDeclaration") return true;
  const isConstant = !("elements" in literal || "members" in literal || "callee" in literal);
  if (isConstant && print(literal) === type) return true;
  const natural = naturalTypeOf(literal);
  if (natural !== type) {
    const isObject = literal.kind === "ArrayConstruction" || literal.kind === "DynamicTypeConstruction";
    return (
      isObject && parent?.kind === "DataValueDeclaration" && parent.type !== undefined && print(parent.type) === type
    );
  }
  return !/^(?:string|number|bigint|boolean)$/.test(type) || !showsLiteralType(literal, type);
}

/** Whether it could matter here that `3` has the type `3`, and not `number`. */
function showsLiteralType({ parent }: Node, type: string): boolean {
  if (parent === undefined) return true;
  if (parent.kind === "InterpolatedString" || parent.kind === "Invocation" || isUnary(parent)) return false;
  // Assignment narrows a boolean variable to `true` or `false`.
  if (type === "boolean") return true;
  if (isBinary(parent)) return /Equivalent$|^Logical|^NullCoalescence$|^Sequence$/.test(parent.kind);
  if (parent.kind === "DataValueDeclaration") {
    return parent.type ? print(parent.type) !== type : widenedVariableOf(parent.initializer ?? parent) === undefined;
  }
  return !(
    isFunctionLike(parent) || ["FunctionTermination", "KeyValuePair", "ArrayConstruction"].includes(parent.kind)
  );
}

/** The type that TypeScript widens a literal to, for those simple enough to tell. */
function naturalTypeOf(literal: Node): string | undefined {
  switch (literal.kind) {
    case "StringConstant":
      return "string";
    case "NumericConstant":
      return "number";
    case "BigIntConstant":
      return "bigint";
    case "BooleanConstant":
      return "boolean";
    case "RegularExpressionConstant":
      return "RegExp";
    case "ArithmeticNegation":
      return naturalTypeOf(literal.operand);
    case "NamedTypeConstruction": {
      const name = print(literal.callee);
      return name === "Date" ? name : name.endsWith("Array") ? `${name}<ArrayBuffer>` : undefined;
    }
    case "ArrayConstruction": {
      const [element, ...others] = new Set(literal.elements.map(naturalTypeOf));
      return element !== undefined && others.length === 0 ? `${element}[]` : undefined;
    }
    case "DynamicTypeConstruction": {
      const fields = literal.members.map((member) => {
        const type = member.kind === "KeyValuePair" ? naturalTypeOf(member.value) : undefined;
        return member.kind === "KeyValuePair" && type !== undefined ? `${print(member.name)}: ${type}; ` : undefined;
      });
      return fields.includes(undefined) ? undefined : `{ ${fields.join("")}}`;
    }
    default:
      return undefined;
  }
}

/** TypeScript may name another file by its absolute path, which must not reach the output. */
function portable(type: string, { path }: Module): string {
  return type.replace(/\bimport\("((?:[A-Za-z]:)?\/[^"]*)"/g, (_, other: string) => {
    const file = /\.[cm]?[jt]sx?$/.test(other) ? other : `${other}.ts`;
    return `import(${JSON.stringify(specifierFor(file, path))}`;
  });
}
