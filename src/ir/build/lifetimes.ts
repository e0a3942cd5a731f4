/** Where variables are used, as against where they are declared. */
import type { DataValueDeclaration, Node } from "../../syntax/ast.ts";
import type { LexicalSymbol, Reference, Scope } from "../../syntax/scopes.ts";
import { ancestorsOf } from "../../syntax/traversal.ts";

export function functionAround(scope: Scope): Scope {
  let current = scope;
  while (current.kind !== "function" && current.parent) current = current.parent;
  return current;
}

function usesByClosures(symbol: LexicalSymbol): Reference[] {
  const home = functionAround(symbol.scope);
  return symbol.references.filter((use) => !use.inType && functionAround(use.scope) !== home);
}

export function isWrittenByClosure(symbol: LexicalSymbol): boolean {
  return usesByClosures(symbol).some((use) => use.writes);
}

/** TypeScript lets a function read a variable that nothing has assigned yet, without `undefined` in its type. */
export function mayBeReadUnset(symbol: LexicalSymbol): boolean {
  const declarator = declaratorOf(symbol);
  if (!declarator) return false;
  const isInLoopHead = "target" in (declarator.parent?.parent ?? declarator);
  const startsUnset = symbol.kind === "var" ? !actsAsLet(symbol) : !declarator.initializer && !isInLoopHead;
  return startsUnset && (declarator.definite || usesByClosures(symbol).some((use) => use.reads));
}

export function declaratorOf(symbol: LexicalSymbol): DataValueDeclaration | undefined {
  const node = symbol.declarations.find(({ kind }) => kind === symbol.kind)?.node;
  return node?.kind === "DataValueDeclaration" ? node : undefined;
}

/** Whether no code can tell that a `var` is not a `let`. */
export function actsAsLet(symbol: LexicalSymbol): boolean {
  const declarator = declaratorOf(symbol);
  const container = declarator?.parent?.parent;
  if (!declarator || !container || symbol.declarations.length > 1) return false;
  const isInLoopHead = "target" in container && container.target === declarator.parent;
  const holdsDeclarations =
    container.kind === "Block" ||
    container.kind === "Component" ||
    (container.kind === "ForPredicateLoop" && container.initializer === declarator.parent);
  if (!isInLoopHead && !(holdsDeclarations && declarator.initializer)) return false;

  const { source, end } = (isInLoopHead && "subject" in container ? container.subject : declarator).origin;
  const follows = ({ name, inType }: Reference): boolean =>
    inType || (name.origin.source === source && name.origin.start >= end && runsInTurn(name, container));
  return symbol.references.every(follows) && (usesByClosures(symbol).length === 0 || !isInLoop(declarator));
}

/** Inside `container`, and not in a function that is hoisted. */
function runsInTurn(node: Node, container: Node): boolean {
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor === container) return true;
    if (ancestor.kind === "FunctionDeclaration") return false;
  }
  return false;
}

function isInLoop(node: Node): boolean {
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor.kind.endsWith("Loop")) return true;
    if ("parameters" in ancestor) return false;
  }
  return false;
}

/** The clauses of a `switch` share one scope, but each becomes a block of its own. */
export function isSharedByClauses(symbol: LexicalSymbol): boolean {
  const clause = declaratorOf(symbol)?.parent?.parent;
  if (clause?.kind !== "MatchClause") return false;
  return symbol.references.some(({ name, inType }) => !inType && !runsInTurn(name, clause));
}
