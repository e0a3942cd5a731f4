/** Builds the core IR from syntax trees and facts about their types. */

import { posix } from "node:path";
import type { Component } from "../../syntax/ast.ts";
import { resolveScopes } from "../../syntax/scopes.ts";
import type { Callable, Export, Module, Program, Variable } from "../core/declarations.ts";
import { describeApi } from "./api/exports.ts";
import { type Shared, topOf, type Unit } from "./context.ts";
import { isValue } from "./erasure.ts";
import { exportedNamesOf, exportOf } from "./exports.ts";
import type { TypeFacts } from "./facts.ts";
import { blankCallable } from "./functions.ts";
import { dependenciesOf, inEvaluationOrder } from "./imports.ts";
import type { ProgramInput } from "./input.ts";
import { variableBehind } from "./names.ts";
import { numberChecksFor } from "./number-checks.ts";
import { emitScope } from "./statements.ts";
import { surveyModule } from "./survey.ts";
import { typeFromAnnotations, typeFromFacts } from "./typing.ts";

export type { ImportTarget, ProgramInput, SourceModule } from "./input.ts";

export function buildProgram({ modules, roots, facts, shapes, natives, loadPortable }: ProgramInput): Program {
  const shared: Shared = {
    traits: { declared: new Set(), assigned: new Set(), unset: new Set(), effectfulGetters: new Set() },
    units: new Map(),
    classes: new Map(),
    records: new Map(),
    escaping: new Set(),
    numberChecks: numberChecksFor(modules, shapes),
    natives,
    inherited: new Map(),
    finishers: [],
  };
  const built = new Set<Unit>();

  const sources = new Map(modules.map((source) => [source.path, source]));
  function userUnit(path: string): Unit | undefined {
    const source = sources.get(path);
    if (!source) return undefined;
    const imported = (specifier: string): Unit | undefined => {
      const target = source.imports.get(specifier);
      return target?.kind === "module" ? userUnit(target.path) : undefined;
    };
    return shared.units.get(source.component) ?? createUnit(shared, path, source.component, facts, imported);
  }

  const portableUnits = new Map<string, Unit>();
  function portableUnit(name: string): Unit {
    const imported = (specifier: string): Unit =>
      portableUnit(posix.join(name, "..", specifier).replace(/\.[jt]s$/, ""));
    const unit = portableUnits.get(name) ?? createUnit(shared, `${name}.ts`, loadPortable(name), undefined, imported);
    portableUnits.set(name, unit);
    return unit;
  }

  const rootUnits = roots.flatMap((path) => userUnit(path) ?? []);
  const order = inEvaluationOrder(rootUnits, built);
  buildUnits(order);
  const exports = rootUnits.flatMap(exportsOf);
  const api = describeApi(shared, rootUnits, exportsOf);
  finish(shared);
  return {
    modules: order.map(({ module }) => module),
    exports,
    api,
    portable(module: string, name: string): Variable {
      const unit = portableUnit(module);
      if (!built.has(unit)) {
        buildUnits(inEvaluationOrder([unit], built));
        finish(shared);
      }
      const variable = exportedVariable(unit, name);
      if (!variable) throw new Error(`The portable module ${module} does not export ${name}`);
      return variable;
    },
  };
}

function createUnit(
  shared: Shared,
  path: string,
  component: Component,
  facts: TypeFacts | undefined,
  imported: Unit["imported"],
): Unit {
  const scopes = resolveScopes(component);
  const survey = surveyModule(component, scopes, shared.traits);
  const module: Module = {
    path,
    isPortableLibrary: facts === undefined,
    get dependencies(): Module[] {
      return dependenciesOf(unit).map((each) => each.module);
    },
    get body(): Callable {
      return body;
    },
  };
  const identity = { name: "", role: "module", module, parent: undefined, home: undefined } as const;
  const body: Callable = { ...blankCallable(component.origin), ...identity, isAsync: survey.awaitsAtTop };
  const unit: Unit = {
    module,
    component,
    scopes,
    survey,
    shared,
    facts,
    imported,
    kinds: new Map(),
    literalContexts: new Map(),
    callables: new Map(),
    variables: new Map(),
    symbols: new Map(),
    constants: new Map(),
    members: new Map(),
    dynamicAccesses: new Set(),
    preamble: [],
  };
  shared.units.set(component, unit);
  return unit;
}

/** All are typed first, since a module in a cycle may use the variables of a later one. */
function buildUnits(units: readonly Unit[]): void {
  for (const unit of units) {
    if (unit.facts) typeFromFacts(unit, unit.facts);
    else typeFromAnnotations(unit);
  }
  for (const unit of units) emitScope(topOf(unit), unit.component.statements, unit.module.body.body);
}

function finish({ finishers, units }: Shared): void {
  for (const finisher of finishers.splice(0)) finisher();
  for (const { module, preamble } of units.values()) module.body.body.unshift(...preamble.splice(0));
}

function exportsOf(unit: Unit): Export[] {
  return exportedNamesOf(unit).flatMap((name) => {
    const variable = exportedVariable(unit, name);
    return variable ? [{ name, variable }] : [];
  });
}

function exportedVariable(unit: Unit, name: string): Variable | undefined {
  const meaning = exportOf(unit, name);
  if (!meaning || meaning.kind === "global" || meaning.kind === "untranslatable") return undefined;
  return meaning.kind === "symbol" && !isValue(meaning.symbol) ? undefined : variableBehind(meaning);
}
