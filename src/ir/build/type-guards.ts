/**
 * TypeScript takes a guard that says no to mean that the value is not of its type, which is untrue of most:
 *
 *   const isLong = (x: string | number): x is string => typeof x === "string" && x.length > 2;
 */
import { isFunctionLike, type Node } from "../../syntax/ast.ts";
import { ancestorsOf } from "../../syntax/traversal.ts";
import type { Unit } from "./context.ts";
import { bare, wrapped } from "./erasure.ts";
import { meaningOf } from "./meanings.ts";

/** The call that a name is an argument of, if that is of a guard which may say no to a value of its type. */
export function partialGuardOn(unit: Unit, name: Node): Node | undefined {
  const call = wrapped(name).parent;
  if (call?.kind !== "Invocation" || bare(call.callee) === name) return undefined;
  const meaning = meaningOf(unit, call.callee);
  const declarations = meaning?.kind === "symbol" ? meaning.symbol.declarations : [];
  return declarations.some(({ node }) => isPartialGuard(node)) ? call : undefined;
}

function isPartialGuard(declaration: Node): boolean {
  const node = declaration.kind === "DataValueDeclaration" ? declaration.initializer : declaration;
  if (!node || !isFunctionLike(node) || node.returnType?.kind !== "TypePredicate" || node.returnType.asserts)
    return false;
  const [first] = node.body?.kind === "Block" ? node.body.statements : [];
  const test = first?.kind === "FunctionTermination" ? first.value : node.body;
  return !test || !isOnlyOfType(bare(test));
}

function isOnlyOfType(test: Node): boolean {
  if (test.kind === "StrictEquivalent") return bare(test.left).kind === "TypeInterrogation";
  return test.kind === "TypeTest";
}

/** Whether a node runs only once the call has said yes. */
export function followsYes(node: Node, call: Node): boolean {
  let inner = node;
  for (const outer of ancestorsOf(node)) {
    const isBranching = outer.kind === "PredicateJunction" || outer.kind === "PredicateFlat";
    if (isBranching && outer.whenTrue === inner && bare(outer.condition) === call) return true;
    inner = outer;
  }
  return false;
}
