import type {
  AssertDirective,
  CompilerDirective,
  Directive,
  EmitDirective,
  Expression,
  ExpressionStatement,
  Identifier,
  IfDirective,
  InsertDirective,
  Node,
  RunDirective,
} from "../syntax/ast.ts";
import { isDirective } from "../syntax/ast.ts";
import { createNode } from "../syntax/factory.ts";
import { ancestorsOf, insertBefore, removeNode, replaceNode, walk } from "../syntax/traversal.ts";

/** The directives that are evaluated. `#emit` is left for the emitters. */
export type Evaluated = Exclude<Directive, EmitDirective>;

export type BuildStatement = CompilerDirective | AssertDirective | (ExpressionStatement & { expression: RunDirective });

/** The globals that only build logic has. */
export const apiNames: ReadonlySet<string> = new Set([
  "Sempiler",
  "build",
  "artifact_name",
  "target_language",
  "target_platform",
]);

export function isEvaluated(node: Node): node is Evaluated {
  return isDirective(node) && node.kind !== "EmitDirective";
}

/** A directive that leaves code, which may declare names. */
export function isStructural(node: Node): node is IfDirective | InsertDirective {
  return node.kind === "IfDirective" || node.kind === "InsertDirective";
}

/** A statement that leaves nothing. It stays in the tree until the end, since it may declare names. */
export function isBuildStatement(node: Node): node is BuildStatement {
  if (node.kind === "ExpressionStatement") return node.expression.kind === "RunDirective";
  return node.kind === "CompilerDirective" || node.kind === "AssertDirective";
}

/** In source order, and without those inside other directives. */
export function outermostDirectives(roots: readonly Node[]): Evaluated[] {
  const found: Evaluated[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (!isEvaluated(node)) return true;
      found.push(node);
      return false;
    });
  }
  return found;
}

/** What a directive runs, which for `#if` leaves out the branches. */
export function operandsOf(directive: Evaluated): readonly Node[] {
  return directive.kind === "IfDirective" ? [directive.condition] : directive.children;
}

/** The outermost `#if` that has yet to keep or drop this node. */
export function undecidedAround(node: Node): Evaluated | undefined {
  let outermost: Evaluated | undefined;
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (inner.parent.kind === "IfDirective" && inner.parent.condition !== inner) outermost = inner.parent;
  }
  return outermost;
}

/** Whether `#compiler` stands right before a declaration. */
export function isForBuildTime(declaration: Node): boolean {
  return statementOf(declaration).parent?.kind === "CompilerDirective";
}

/** A variable's list, or else the declaration itself. */
export function statementOf(declaration: Node): Node {
  return declaration.kind === "DataValueDeclaration" && declaration.parent ? declaration.parent : declaration;
}

/** The operand stays nearby, as an assertion that never runs, so that `sempiler check` still sees it. */
export function replaceKeepingOperand(directive: Node, operand: Expression, nodes: readonly Node[]): AssertDirective {
  const keepsake = createNode("AssertDirective", operand.origin, { condition: operand, message: undefined });
  const statement = listedStatementAround(directive);
  if (statement) insertBefore(statement, [keepsake]);
  if (nodes.length === 0) removeNode(directive);
  else replaceNode(directive, nodes);
  return keepsake;
}

/** The node itself or its nearest ancestor that stands in a list of statements. */
function listedStatementAround(node: Node): Node | undefined {
  return [node, ...ancestorsOf(node)].find(
    (each) => each.parent && "statements" in each.parent && !("test" in each.parent && each.parent.test === each),
  );
}

/** The member that a use of the API names: `readText` for `Sempiler.readText`, and `build` for `build`. */
export function apiMemberOf(global: Node): string | undefined {
  if (global.kind !== "Identifier") return undefined;
  return global.name === "Sempiler" ? memberReadFrom(global) : global.name;
}

/** `b`, for the `a` of `a.b` or `a["b"]`. */
export function memberReadFrom(object: Node): string | undefined {
  const { parent } = object;
  if (parent?.kind === "QualifiedAccess" && parent.object === object) return parent.member.name;
  if (parent?.kind === "QualifiedName" && parent.left === object) return parent.right.name;
  const isIndexed = parent?.kind === "IndexedAccess" && parent.object === object;
  return isIndexed && parent.index.kind === "StringConstant" ? parent.index.value : undefined;
}

/** The `a` of `a.b.c`. */
export function leftmostNameOf(expression: Node): Identifier | undefined {
  let object = expression;
  while (object.kind === "QualifiedAccess") object = object.object;
  return object.kind === "Identifier" ? object : undefined;
}
