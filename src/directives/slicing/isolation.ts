import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Node } from "../../syntax/ast.ts";
import { isFunctionLike } from "../../syntax/ast.ts";
import { ancestorsOf } from "../../syntax/traversal.ts";
import { isBuildStatement, isEvaluated, isForBuildTime, statementOf } from "../build-logic.ts";
import { runReadsChangedVariable } from "../diagnostics.ts";
import type { Declared } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import type { Workbench } from "../workbench.ts";
import { Changes } from "./changes.ts";
import type { BuildTimeProgram, Reading } from "./program.ts";

/** When the app would come to a statement: the rank of its module, then its offset. */
type Moment = readonly [number, number];

interface Read {
  readonly declared: Declared;
  readonly use: Node;
  readonly moment: Moment;
}

/**
 * Finds the variables that build logic read although skipped code changes them. This comes after expansion, when it is
 * known which statements each `#if` kept. A change that is hidden in a call counts only if it comes before a directive
 * that reads the variable, so that a function with a counter or a memo can serve both build time and run time.
 */
export function checkIsolation(
  workbench: Workbench,
  program: BuildTimeProgram,
  scripts: ReadonlySet<Module>,
): Diagnostic[] {
  const reads = latestReads(workbench, program);
  if (reads.size === 0) return [];
  const changes = new Changes(workbench.linker);
  const diagnostics: Diagnostic[] = [];

  const inspect = (module: Module, statement: Node): void => {
    if (isBuildStatement(statement) || isEvaluated(statement) || isFunctionLike(statement)) return;
    for (const part of statement.kind === "VariableDeclarationList" ? statement.declarations : [statement]) {
      for (const { subject, node, isHidden } of changes.madeBy(module, part)) {
        const read = subject === "this" ? undefined : reads.get(subject.key);
        if (read === undefined || read.declared.values.includes(part)) continue;
        if (isHidden && compare([workbench.graph.rankOf(module), statement.origin.start], read.moment) >= 0) continue;
        if (ranInTime(program, part, read.declared, isHidden)) continue;
        reads.delete(read.declared.key);
        diagnostics.push(runReadsChangedVariable(read.use.origin, read.declared.name, workbench.placeOf(node.origin)));
      }
    }
  };

  const holders = new Map<Node, Module>(workbench.graph.modules.map((module) => [module.component, module]));
  for (const { declared } of reads.values()) {
    for (const { parent } of declared.values.map(statementOf)) if (parent) holders.set(parent, declared.module);
  }
  for (const [holder, module] of holders) {
    if (!("statements" in holder) || (holder === module.component && scripts.has(module))) continue;
    for (const statement of holder.statements) inspect(module, statement);
  }
  return diagnostics;
}

/** Whether a declaration that changes a variable was initialised before any directive could miss the change. */
function ranInTime(program: BuildTimeProgram, changer: Node, variable: Declared, isHidden: boolean): boolean {
  const ran = program.initialised.get(changer)?.reading;
  const firstRead = variable.values[0] && program.initialised.get(variable.values[0])?.reading;
  if (ran === undefined || firstRead === undefined) return false;
  const reader = program.readings[firstRead]?.origin;
  const cameFirst = reader?.source === changer.origin.source && reader.start < changer.origin.start;
  return ran <= firstRead || (isHidden && cameFirst);
}

/** For each variable, the last directive that reaches it. */
function latestReads(workbench: Workbench, program: BuildTimeProgram): Map<Node, Read> {
  const momentOf = ({ piece, statement }: Reading): Moment =>
    statement ? [workbench.graph.rankOf(piece.module), statement.origin.start] : [Number.MAX_SAFE_INTEGER, 0];
  const readings = program.readings
    .filter(({ piece }) => piece.dependencies.length > 0)
    .map((reading) => ({ piece: reading.piece, moment: momentOf(reading) }))
    .sort((a, b) => compare(b.moment, a.moment));
  const reads = new Map<Node, Read>();
  const seen = new Set<Node>();
  for (const { piece, moment } of readings) {
    const pending = [...piece.dependencies];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { key, values } = next.declared;
      if (seen.has(key) || values[0] === undefined) continue;
      seen.add(key);
      if (!values.some(isForBuildTime)) reads.set(key, { ...next, moment });
      pending.push(...(program.initialised.get(values[0])?.piece.dependencies ?? []));
    }
  }
  return reads;
}

/** The top-level statement that holds a directive, unless a function does, which the app may call at any time. */
export function topLevelStatementOf(site: Node): Node | undefined {
  const chain = [site, ...ancestorsOf(site)];
  return chain.some(isFunctionLike) ? undefined : chain.at(-2);
}

function compare(a: Moment, b: Moment): number {
  return a[0] - b[0] || a[1] - b[1];
}
