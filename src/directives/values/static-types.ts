import type { Artifact } from "../../project/artifact.ts";
import type { Node, TypeNode } from "../../syntax/ast.ts";
import { isBinary, isFunctionLike, isUnary } from "../../syntax/ast.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import { replaceNode } from "../../syntax/traversal.ts";
import type { Module } from "../modules/module.ts";
import { typedViewOf } from "../typed-view.ts";
import type { Workbench } from "../workbench.ts";
import { evidentTypeOf } from "./evident-types.ts";
import { specifierFor } from "./names.ts";

/** The type that each literal must be given in order to keep that of its `#run`. Most literals have it by themselves. */
export type Casts = ReadonlyMap<Node, { readonly module: Module; readonly type: string }>;

export async function findCasts(workbench: Workbench, artifact: Artifact): Promise<Casts> {
  const found = [...workbench.literals].flatMap(([literal, { operand }]) => {
    const module = workbench.graph.moduleOf(literal);
    return module ? [{ literal, module, type: evidentTypeOf(operand, module, workbench.linker) }] : [];
  });
  const unknown = found.filter(({ type }) => type === undefined);
  if (unknown.length > 0) {
    const view = typedViewOf(workbench);
    const asked = unknown.map(({ literal }) => view.counterpartOf(widenedVariableOf(literal) ?? literal));
    const spelled = await workbench.context.types.spell(artifact, view.trees, asked);
    for (const [index, entry] of unknown.entries()) entry.type = spelled[index];
  }
  const casts = new Map<Node, { module: Module; type: string }>();
  for (const { literal, module, type } of found) {
    if (type !== undefined && !isRedundant(literal, type)) casts.set(literal, { module, type: portable(type, module) });
  }
  return casts;
}

/** Gives the type that was written, or nothing if TypeScript spelled one that does not parse. */
export function applyCast(literal: Node, type: string): TypeNode | undefined {
  const { nodes, diagnostics } = parseFragment(`0 as ${type}`, "expression", literal.origin);
  const [cast] = nodes;
  if (cast?.kind !== "ForcedCast" || diagnostics.length > 0) return undefined;
  replaceNode(literal, cast);
  replaceNode(cast.operand, literal);
  // Inference would not find a union among the entries, so a map or a set is told its types directly.
  const isCollection = literal.kind === "NamedTypeConstruction" && /^(?:Map|Set)$/.test(print(literal.callee));
  if (isCollection && cast.type.kind === "NamedTypeReference" && print(cast.type.name) === print(literal.callee)) {
    literal.typeArguments = cast.type.typeArguments;
    for (const argument of literal.typeArguments) argument.parent = literal;
    replaceNode(cast, literal);
  }
  return cast.type;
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
