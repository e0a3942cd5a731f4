/** One directive as a whole program: each module with only what the directive reaches, and a call that reports its result. */
import { readFileSync } from "node:fs";
import { installedPath } from "../../project/installation.ts";
import type { Resolution } from "../../project/resolver.ts";
import { type Component, hasModifier, type Node } from "../../syntax/ast.ts";
import { createNode, slotsOf } from "../../syntax/factory.ts";
import { parse, parseFragment } from "../../syntax/parse.ts";
import { adoptChildren, findAll, replaceNode } from "../../syntax/traversal.ts";
import { outermostDirectives, statementOf } from "../build-logic.ts";
import type { ExpandedModule } from "../expansion.ts";
import { isInert } from "../jobs.ts";
import { type Module, staticSpecifierOf } from "../modules/module.ts";
import type { Job } from "../runner.ts";
import type { Piece } from "../slicing/slice.ts";
import { composeBody, hooksName, type Rewrite } from "../slicing/step-code.ts";
import type { Workbench } from "../workbench.ts";

/** Starts the line of stderr that holds the answer. */
export const MESSAGE_MARK = "\u0001sempiler ";

/** The last module is the root. */
export function targetProgramFor(
  workbench: Workbench,
  job: Job,
  own: Piece,
  declarations: readonly Piece[],
): ExpandedModule[] {
  const { root, resolve } = workbench.context;
  const [hooks, entry] = [`${root}/.sempiler/directive.ts`, `${root}/.sempiler/build-logic.ts`];
  const described = (path: string, component: Component): ExpandedModule => {
    const specifiers = component.statements.flatMap((statement) => staticSpecifierOf(statement)?.value ?? []);
    const resolutionOf = (specifier: string): Resolution =>
      specifier === hooks || path === entry ? { kind: "source", path: specifier } : resolve(specifier, path);
    return {
      path,
      component,
      isAsWritten: false,
      imports: new Map(specifiers.map((specifier) => [specifier, resolutionOf(specifier)])),
    };
  };
  const pruned = workbench.graph.modules.map((module) => {
    const reached = declarations.filter((piece) => piece.module === module);
    const call = module === job.module ? reportingCall(job, own, hooks) : [];
    return described(module.path, componentOf(module, [...keptIn(module, reached), ...call]));
  });
  const hooksText = readFileSync(installedPath("runtime-shims/typescript/build-time/on-target.ts"), "utf8");
  // An import that only runs a module is gone, so the root runs each that has something to initialise.
  const ranked = [...new Set(declarations.map(({ module }) => module))].sort(
    (a, b) => workbench.graph.rankOf(a) - workbench.graph.rankOf(b),
  );
  const imports = [...ranked.filter((module) => module !== job.module), job.module].map(
    ({ path }) => `import ${JSON.stringify(path)};`,
  );
  return [
    ...pruned,
    described(hooks, parse(hooksText, hooks).component),
    described(entry, parse(imports.join("\n"), entry).component),
  ];
}

function omissionsIn(pieces: readonly Piece[]): [Node, Rewrite][] {
  return pieces.flatMap(({ needs }) => needs.omitted.map((node): [Node, Rewrite] => [node, { kind: "omit" }]));
}

/** Imports, types and the reached declarations. A local one moves to the top level, after the others. */
function keptIn({ component }: Module, reached: readonly Piece[]): readonly Node[] {
  const isLocal = ({ declared }: Piece): number => Number(declared?.scope.kind !== "module");
  const start = ({ roots }: Piece): number => roots[0]?.origin.start ?? 0;
  const roots = reached
    .toSorted((a, b) => isLocal(a) - isLocal(b) || start(a) - start(b))
    .flatMap((piece) => piece.roots);
  const statements = component.statements.map((each) => (each.kind === "CompilerDirective" ? each.statement : each));
  const isDeclarative = (statement: Node): boolean =>
    isInert(statement) &&
    (statement.kind !== "FunctionDeclaration" || hasModifier(statement, "declare")) &&
    outermostDirectives([statement]).length === 0;
  return composeBody(component.origin, omissionsIn(reached), (copy) => [
    ...statements.filter(isDeclarative).map(copy),
    ...[...new Set(roots)].map((root) => {
      const list = statementOf(root);
      if (root.kind !== "DataValueDeclaration" || list.kind !== "VariableDeclarationList") return copy(root);
      return createNode("VariableDeclarationList", list.origin, {
        modifiers: list.modifiers.map(copy),
        keyword: list.keyword,
        declarations: [copy(root)],
      });
    }),
  ]).children;
}

function reportingCall(job: Job, own: Piece, hooks: string): Node[] {
  const { origin } = job.site;
  const text = `import * as ${hooksName} from ${JSON.stringify(hooks)}; ${hooksName}.answer(async () => {}, ${hooksName}.${job.purpose});`;
  const { nodes } = parseFragment(text, "statements", origin);
  const [placeholder] = nodes.flatMap((node) => findAll(node, (each) => each.kind === "Block"));
  if (placeholder)
    replaceNode(
      placeholder,
      composeBody(origin, [...(job.rewrites ?? []), ...omissionsIn([own])], job.arrange ?? (() => [])),
    );
  return nodes;
}

function componentOf({ component: { origin, lastId } }: Module, statements: readonly Node[]): Component {
  const component = createNode("Component", origin, { statements: [], shebang: undefined, lastId });
  slotsOf(component).statements = [...statements];
  adoptChildren(component);
  return component;
}
