import type { Component, ImportDeclaration, Node } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { cloneNode, findAll, insertAfter, removeNode, replaceNode, walk } from "../../syntax/traversal.ts";
import { isBuildStatement, isForBuildTime } from "../build-logic.ts";
import { textOf } from "../modules/exports.ts";
import type { Target } from "../modules/linker.ts";
import { lateSpecifierOf, type Module } from "../modules/module.ts";
import { applyCast, type Casts, isTypeName } from "../values/static-types.ts";
import type { Workbench } from "../workbench.ts";
import { apiTypesFor, withoutApiNamespace } from "./api-types.ts";
import { findLeftovers, type Roots } from "./liveness.ts";
import { isTypeDeclaration, Usage } from "./usage.ts";

export interface Finished {
  /** A module as the artifact has it. The working tree is left as it is, since plugins may still need it. */
  readonly treeOf: (module: Module) => Component;
  readonly wasRemoved: (origin: Origin) => boolean;
}

/** Removes build logic and all that only it needed, and gives each literal its type. */
export function finishTrees(workbench: Workbench, roots: Roots, casts: Casts): Finished {
  const usage = new Usage(workbench);
  const modules = workbench.graph.modules.filter(({ isExpanded }) => isExpanded);
  for (const module of modules) usage.add(module);
  for (const [literal, { module, type }] of casts) noteType(workbench, usage, module, literal, type);
  const leftovers = findLeftovers(workbench, usage, roots);
  const usedImports = new Set(
    [...usage.owners.values()].flatMap(({ node, imports }) => (leftovers.has(node) ? [] : imports)),
  );

  const isGone = (target: Target): boolean =>
    target.kind === "declared" &&
    target.declarations.some((node) => leftovers.has(node) || (isForBuildTime(node) && !usage.owners.has(node)));

  const removed = new Map<string, Origin[]>();
  function treeOf(module: Module): Component {
    const { linker } = workbench;
    const doomed: Node[] = [];
    const unwrapped: Node[] = [];
    const exportedNames = new Set<string>();
    const imports: ImportDeclaration[] = [];
    const literals: Node[] = [];
    walk(module.component, (node) => {
      if (workbench.literals.has(node)) literals.push(node);
      const marked = node.kind === "CompilerDirective" ? node.statement : undefined;
      if (marked && (marked.kind === "ImportDeclaration" || (isTypeDeclaration(marked) && !leftovers.has(marked)))) {
        unwrapped.push(node);
      } else if (isBuildStatement(node) || leftovers.has(node) || isOverloadOfLeftover(node, module, leftovers)) {
        doomed.push(node);
        return false;
      }
      if (node.kind === "ImportDeclaration") imports.push(node);
      if (node.kind === "ExportSpecifier") {
        if (isGone(linker.resolveExport(module, textOf(node.exported ?? node.local)))) doomed.push(node);
        else if (node.parent?.kind === "ExportDeclaration" && !node.parent.source)
          exportedNames.add(textOf(node.local));
      }
      return !workbench.literals.has(node);
    });
    for (const declaration of imports) {
      const isMarked = isForBuildTime(declaration);
      const bindings = bindingsOf(declaration);
      const unwanted = bindings.filter(({ local }) => {
        if (usedImports.has(local) || exportedNames.has(local.name)) return false;
        return isMarked || module.usedImports.has(local) || isGone(linker.resolve(module, local));
      });
      const isEmptied = unwanted.length === bindings.length && (isMarked || bindings.length > 0);
      doomed.push(...(isEmptied ? [declaration] : unwanted.map(({ node }) => node)));
    }
    removed.set(
      module.path,
      [...doomed, ...literals].map(({ origin }) => origin),
    );
    const isUntouched = doomed.length + unwrapped.length + literals.length === 0;
    return isUntouched ? module.component : rewrite(module.component, { doomed, unwrapped, literals }, casts);
  }

  return {
    treeOf,
    wasRemoved: ({ source, start }) =>
      removed.get(source.path)?.some((range) => range.start <= start && start < range.end) === true,
  };
}

function rewrite(
  original: Component,
  { doomed, unwrapped, literals }: Record<"doomed" | "unwrapped" | "literals", readonly Node[]>,
  casts: Casts,
): Component {
  const copies = new Map<Node, Node>();
  const component = cloneNode(original, (node, copy) => copies.set(node, copy));
  const copiesOf = (nodes: readonly Node[]): Node[] => nodes.flatMap((node) => copies.get(node) ?? []);
  for (const node of copiesOf(unwrapped)) if (node.kind === "CompilerDirective") replaceNode(node, node.statement);
  for (const node of copiesOf(doomed)) {
    const { parent } = node;
    removeNode(node);
    const isEmptied =
      parent?.kind === "VariableDeclarationList"
        ? parent.declarations.length === 0
        : parent?.kind === "ExportDeclaration" && parent.specifiers.length === 0;
    if (parent && isEmptied) removeNode(parent);
  }
  keepHeader(original, component);
  const types: string[] = [];
  for (const literal of literals) {
    const [copy, type] = [copies.get(literal), casts.get(literal)?.type];
    if (copy === undefined || type === undefined) continue;
    applyCast(copy, withoutApiNamespace(type));
    types.push(type);
  }
  const last = component.statements.at(-1);
  if (last) insertAfter(last, apiTypesFor(types, last.origin));
  return component;
}

/** A comment that opens the file is about the file, unless it sits right on a declaration. */
function keepHeader({ statements: [first] }: Component, { statements: [survivor] }: Component): void {
  const header = first?.comments?.leading ?? [];
  if (first === undefined || survivor === undefined || survivor.origin.start < first.origin.end) return;
  if (header.length === 0 || (first.kind !== "ImportDeclaration" && first.breaksBefore !== 2)) return;
  const { leading = [], trailing = [], closing = [] } = survivor.comments ?? {};
  survivor.comments = { leading: [...header, ...leading], trailing, closing };
}

/** Keeps alive whatever the type of a literal names. */
function noteType(workbench: Workbench, usage: Usage, module: Module, literal: Node, type: string): void {
  const owner = usage.ownerAround(literal);
  const [cast] = parseFragment(`0 as ${type}`, "expression", literal.origin).nodes;
  if (owner === undefined || cast === undefined) return;
  const { linker, graph } = workbench;
  const scope = module.scopes.scopeAround(literal);
  for (const reference of findAll(cast, isTypeName)) {
    let name = reference.kind === "ImportTypeReference" ? reference.qualifier : reference.name;
    while (name?.kind === "QualifiedName") name = name.left;
    if (name === undefined) continue;
    const specifier = lateSpecifierOf(reference);
    const home = specifier === undefined ? undefined : graph.imported(module, specifier, literal.origin);
    usage.note(owner, home ? linker.resolveExport(home, name.name) : linker.lookUp(module, scope, name.name), name);
    if (specifier !== undefined) continue;
    for (const { kind, name: local } of module.scopes.root.symbols.get(name.name)?.declarations ?? []) {
      if (kind === "import") owner.imports.push(local);
    }
  }
}

function isOverloadOfLeftover(node: Node, module: Module, leftovers: ReadonlySet<Node>): boolean {
  if (node.kind !== "FunctionDeclaration" || node.body !== undefined || node.name === undefined) return false;
  return module.scopes.symbolOf(node.name)?.declarations.some((each) => leftovers.has(each.node)) === true;
}

function bindingsOf({
  defaultBinding,
  namespaceBinding,
  specifiers = [],
}: ImportDeclaration): { node: Node; local: Node & { kind: "Identifier" } }[] {
  const whole = [defaultBinding, namespaceBinding].flatMap((local) => (local ? [{ node: local, local }] : []));
  return [...whole, ...specifiers.map((node) => ({ node, local: node.local }))];
}
