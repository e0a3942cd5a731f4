import type { Component, Node } from "../syntax/ast.ts";
import { isFunctionLike } from "../syntax/ast.ts";
import type { Origin } from "../syntax/origin.ts";
import { parseFragment } from "../syntax/parse.ts";
import { cloneNode, componentOf, findAll, insertAfter, replaceNode, walk } from "../syntax/traversal.ts";
import { isEvaluated, isStructural, outermostDirectives, replaceKeepingOperand } from "./build-logic.ts";
import type { BuildLogicTrees } from "./expansion.ts";
import { isInert } from "./jobs.ts";
import { namesDeclaredBy } from "./modules/exports.ts";
import type { Module } from "./modules/module.ts";
import type { Workbench } from "./workbench.ts";

/** The modules as TypeScript can check them: with their build logic in place, but written without directives. */
export interface TypedView {
  readonly trees: readonly Component[];
  /** What stands for a node of the working trees. For a literal, it has the type of the `#run` that left it. */
  counterpartOf(node: Node): Node;
}

// In each template, `$` marks the place of the user's code. `await` itself is not allowed everywhere that `#run` is.
const awaitDeclaration = "declare function _awaited$<T>(value: T | PromiseLike<T>): T;";
const awaited = "_awaited$($)";
const awaitedWithin = "_awaited$((async () => $)())";
const executed = "void (async () => { $; });";
const inspected = "void [$];";
const inspectedWithin = "void (async () => [$]);";

/** `isShipped` says whether code is part of the artifact. */
export function buildLogicTreesOf(
  workbench: Workbench,
  scripts: readonly string[],
  isShipped: (origin: Origin) => boolean,
): BuildLogicTrees {
  const { graph } = workbench;
  for (const script of scripts) graph.load(script);
  const { trees } = typedViewOf(workbench);
  // A script's directives run only when it does, so one with an `#if` or an `#insert` is incomplete until then.
  const undecided = graph.modules.filter(
    ({ component, isExpanded }) => !isExpanded && findAll(component, isEvaluated).some(isStructural),
  );
  return {
    trees: graph.isBroken ? [] : trees,
    covers: (origin) => !isShipped(origin) && undecided.every(({ path }) => path !== origin.source.path),
    diagnostics: workbench.takeDiagnostics(),
  };
}

/** The view has what is needed to type the `subjects`: all that they import, and whatever may declare globals. */
export function typedViewOf(workbench: Workbench, subjects: readonly Module[] = workbench.graph.modules): TypedView {
  const { graph } = workbench;
  const declaring = graph.modules.filter(({ component }) => component.origin.source.text.includes("declare "));
  const counterparts = new Map<Node, Node>();
  const pending: [original: Node, copy: Node][] = [];
  const copy = <Root extends Node>(root: Root): Root =>
    cloneNode(root, (original, made) => {
      counterparts.set(original, made);
      if (isEvaluated(original) || workbench.literals.has(original)) pending.push([original, made]);
    });

  const trees = graph.withImports([...subjects, ...declaring]).map(({ component, version }) => {
    const isPlain = version === 0 && outermostDirectives([component]).length === 0;
    return isPlain ? component : copy(component);
  });
  const awaiting = new Set<Component | undefined>();
  for (const [original, node] of pending) {
    // A member of a string enum must be a constant, as the literal is.
    if (node.parent?.kind === "EnumerationMemberDeclaration" && !isEvaluated(node)) continue;
    const directive = workbench.literals.get(original);
    const operand = directive ? copy(directive.operand) : node.kind === "RunDirective" ? node.operand : undefined;
    if (operand) awaiting.add(componentOf(node));
    if (operand) counterparts.set(original, wrap(node, hasAwait(operand) ? awaitedWithin : awaited, [operand]));
    else rewriteStatement(node);
  }
  for (const tree of awaiting) {
    const last = tree?.statements.at(-1);
    if (last) insertAfter(last, parseFragment(awaitDeclaration, "statements", last.origin).nodes);
  }
  return { trees, counterpartOf: (node) => counterparts.get(node) ?? node };
}

function rewriteStatement(node: Node): void {
  if (node.kind === "AssertDirective") {
    wrap(node, hasAwait(node) ? inspectedWithin : inspected, node.children);
  } else if (node.kind === "CompilerDirective") {
    const { statement } = node;
    const declares = isInert(statement) || "modifiers" in statement || namesDeclaredBy(statement).length > 0;
    if (declares) replaceNode(node, statement);
    else wrap(node, executed, [statement]);
  } else if (isStructural(node)) {
    // It has not run yet, so what it will leave is unknown.
    const isExpression = node.kind === "InsertDirective" && node.position === "expression";
    const standIn = isExpression ? parseFragment("0 as any", "expression", node.origin).nodes : [];
    const keepsake = replaceKeepingOperand(node, node.kind === "IfDirective" ? node.condition : node.operand, standIn);
    if (keepsake.parent) rewriteStatement(keepsake);
  }
}

function wrap(old: Node, template: string, content: readonly Node[]): Node {
  const [wrapper] = parseFragment(template, template.endsWith(";") ? "statements" : "expression", old.origin).nodes;
  const mark = wrapper && findAll(wrapper, (node) => node.kind === "Identifier").find(({ name }) => name === "$");
  if (wrapper === undefined || mark === undefined) throw new Error(`The template has no mark: ${template}`);
  replaceNode(old, wrapper);
  replaceNode(mark.parent?.kind === "ExpressionStatement" ? mark.parent : mark, content);
  return wrapper;
}

function hasAwait(expression: Node): boolean {
  let isFound = false;
  walk(expression, (node) => {
    isFound ||= node.kind === "Await";
    return !isFound && !isFunctionLike(node);
  });
  return isFound;
}
