import type { Expression, Identifier, Node, Statement } from "../../syntax/ast.ts";
import { isBinary } from "../../syntax/ast.ts";
import { createNode, slotsOf } from "../../syntax/factory.ts";
import type { Origin } from "../../syntax/origin.ts";
import { cloneNode, removeNode, replaceNode } from "../../syntax/traversal.ts";
import { statementOf } from "../build-logic.ts";

/** The parameters of every step's function. `steps.ts` of the build-time process supplies them. */
export const outerName = "sempiler$outer";
export const hooksName = "sempiler$hooks";

/** What an anonymous default export is called at build time. */
export const defaultExportName = "sempiler$default";

export interface StepCode {
  /** Generated text, which runs first. */
  readonly prologue: string;
  /** The user's code. Its nodes keep their origins, so that a stack can be traced. */
  readonly body: Node | undefined;
}

/** How a piece of the user's tree must differ in order to run as a step. */
export type Rewrite =
  /** Becomes a property of the outer names. */
  | { readonly kind: "outer"; readonly name: string }
  | { readonly kind: "outer-promise"; readonly name: string }
  | { readonly kind: "hook"; readonly name: "import" | "meta" }
  | { readonly kind: "hook-call"; readonly name: "reflect" | "resultOf"; readonly argument: number }
  | { readonly kind: "operand"; readonly index: number }
  | { readonly kind: "omit" };

/** Copies nodes into a block, as `arrange` places them, and applies the rewrites to the copies. */
export function composeBody(
  origin: Origin,
  rewrites: readonly (readonly [Node, Rewrite])[],
  arrange: (copy: <Original extends Node>(node: Original) => Original) => Node[],
): Node {
  const copies = new Map<Node, Node>();
  const statements = arrange((node) => cloneNode(node, (original, copy) => copies.set(original, copy)));
  const block = createNode("Block", origin, { statements: [] });
  slotsOf(block).statements = statements;
  for (const statement of statements) statement.parent = block;
  for (const [original, rewrite] of rewrites) {
    const copy = copies.get(original);
    if (copy) apply(copy, rewrite);
  }
  return block;
}

function apply(node: Node, rewrite: Rewrite): void {
  const { origin } = node;
  switch (rewrite.kind) {
    case "outer":
      substitute(node, access(origin, outerName, rewrite.name));
      return;
    case "outer-promise":
      replaceNode(node, call(access(origin, hooksName, "promise"), [access(origin, outerName, rewrite.name)]));
      return;
    case "hook":
      replaceNode(node, access(origin, hooksName, rewrite.name));
      return;
    case "hook-call":
      replaceNode(node, call(access(origin, hooksName, rewrite.name), [number(origin, rewrite.argument)]));
      return;
    case "operand": {
      const placeholder = number(origin, 0);
      replaceNode(node, call(access(origin, hooksName, "operand"), [number(origin, rewrite.index), placeholder]));
      replaceNode(placeholder, node);
      return;
    }
    case "omit":
      removeNode(node);
      return;
  }
}

/** Puts a property access where a name stood, keeping the meaning of `{ name }` and the `this` of `name()`. */
function substitute(name: Node, value: Expression): void {
  const { parent, origin } = name;
  if (parent?.kind === "ShorthandProperty" && parent.name === name) {
    const fields = { modifiers: [], name: identifier(origin, parent.name.name), mark: undefined, value };
    replaceNode(parent, createNode("KeyValuePair", origin, fields));
    return;
  }
  const isShorthand = parent?.kind === "DestructuredMember" && parent.parent?.kind === "EntityDestructuring";
  if (isShorthand && parent.target === name && !parent.rest && name.kind === "Identifier") {
    parent.key ??= identifier(origin, name.name);
  }
  const isCalled =
    (parent?.kind === "Invocation" && parent.callee === name) ||
    (parent?.kind === "TaggedTemplate" && parent.tag === name);
  replaceNode(name, isCalled ? createNode("Sequence", origin, { left: number(origin, 0), right: value }) : value);
}

/** The copy of a declaration as a statement that can stand in a function. */
export function asLocalDeclaration(original: Node, copy: Node): Node {
  const { origin } = original;
  const list = statementOf(original);
  if (copy.kind === "DataValueDeclaration" && list.kind === "VariableDeclarationList") {
    return createNode("VariableDeclarationList", origin, {
      modifiers: [],
      keyword: list.keyword,
      declarations: [copy],
    });
  }
  if (copy.kind === "DefaultExportAliasDeclaration") {
    const name = identifier(origin, defaultExportName);
    const fields = { name, definite: false, type: undefined, initializer: copy.value };
    const declarations = [createNode("DataValueDeclaration", origin, fields)];
    return createNode("VariableDeclarationList", origin, { modifiers: [], keyword: "const", declarations });
  }
  if (copy.kind === "FunctionDeclaration" || copy.kind === "ObjectTypeDeclaration") {
    copy.name ??= identifier(origin, defaultExportName);
  }
  if ("modifiers" in copy) {
    const dropped = ["export", "default", "const"];
    copy.modifiers = copy.modifiers.filter((each) => each.kind !== "Modifier" || !dropped.includes(each.keyword));
  }
  return copy;
}

export function returning(value: Expression): Statement {
  return createNode("FunctionTermination", value.origin, { value });
}

/** Gives nothing if the condition holds, and otherwise an array with any reason in it. */
export function asserting(condition: Expression, reason: Expression | undefined): Statement {
  const { origin } = condition;
  return returning(
    createNode("PredicateFlat", origin, {
      condition: createNode("Await", origin, { operand: condition }),
      whenTrue: createNode("Null", origin, {}),
      whenFalse: createNode("ArrayConstruction", origin, { elements: reason ? [reason] : [] }),
    }),
  );
}

/** The parts of a condition whose values explain why it is false. */
export function operandsOfCondition(condition: Expression): Node[] {
  const shown: Node[] = [];
  const pending: Node[] = [condition];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "LogicalNegation") pending.push(node.operand);
    else if (node.kind === "LogicalAnd" || node.kind === "LogicalOr") pending.push(node.right, node.left);
    else if (isBinary(node)) shown.push(node.left, node.right);
    else if (node.kind !== "Invocation") shown.push(node);
    else {
      const { callee } = node;
      if (callee.kind === "QualifiedAccess" && callee.chain !== "continued") shown.push(callee.object);
      shown.push(...node.arguments);
    }
  }
  return shown;
}

/** A constant or a function says no more when it is evaluated. */
export function isWorthShowing({ kind }: Node): boolean {
  return !/Constant$|^(?:Null|Spread|PrivateIdentifier|LambdaDeclaration|FunctionExpression)$/.test(kind);
}

function identifier(origin: Origin, name: string): Identifier {
  return createNode("Identifier", origin, { name });
}

function number(origin: Origin, value: number): Expression {
  return createNode("NumericConstant", origin, { value, raw: undefined });
}

function access(origin: Origin, object: string, member: string): Expression {
  const fields = { object: identifier(origin, object), member: identifier(origin, member), chain: "none" } as const;
  return createNode("QualifiedAccess", origin, fields);
}

function call(callee: Expression, args: Expression[]): Expression {
  return createNode("Invocation", callee.origin, { callee, typeArguments: [], arguments: args, chain: "none" });
}
