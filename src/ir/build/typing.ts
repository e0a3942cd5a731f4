/** Fills in each module's table of kinds, asking the checker as little as possible. */
import type { Identifier, Node } from "../../syntax/ast.ts";
import type { LexicalSymbol } from "../../syntax/scopes.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import { writtenKindsOfName, writtenKindsOfResult } from "./annotations.ts";
import { constantOfSymbol } from "./constants.ts";
import type { Unit } from "./context.ts";
import type { TypeFacts } from "./facts.ts";
import { isWrittenByClosure, mayBeReadUnset } from "./lifetimes.ts";
import { followsYes, partialGuardOn } from "./type-guards.ts";

const SINGLE_KINDS: ReadonlySet<Kinds> = new Set([Kind.number, Kind.string, Kind.boolean, Kind.bigint, Kind.object]);

export function typeFromAnnotations({ survey, kinds }: Unit): void {
  for (const name of survey.names) kinds.set(name, writtenKindsOfName(name) ?? Kind.any);
  for (const node of survey.functions) kinds.set(node, writtenKindsOfResult(node) ?? Kind.any);
  for (const node of survey.values) if (node.kind === "IndexedAccess") kinds.set(node, Kind.any & ~Kind.undefined);
}

export function typeFromFacts(unit: Unit, facts: TypeFacts): void {
  const { survey, kinds, shared } = unit;
  const implied = facts.hasStrictNulls ? Kind.none : Kind.nullish;

  function learn<Asked extends Node>(nodes: readonly Asked[], ask: (nodes: readonly Asked[]) => Kinds[]): void {
    const answers = nodes.length > 0 ? ask(nodes) : [];
    nodes.forEach((node, index) => {
      const answer = answers[index] ?? Kind.any;
      // A type of only `null` or `undefined` is one that evolves, or a narrowing that a call may have undone.
      kinds.set(node, (kinds.get(node) ?? Kind.none) | (answer & ~Kind.nullish ? answer : Kind.any));
    });
  }

  function unwritten<Asked extends Node>(
    nodes: readonly Asked[],
    written: (node: Asked) => Kinds | undefined,
  ): Asked[] {
    return nodes.filter((node) => {
      const known = written(node);
      if (known !== undefined) kinds.set(node, known | implied);
      return known === undefined;
    });
  }

  const narrowable = new Map<LexicalSymbol, boolean>();
  const guards = new Map<LexicalSymbol, Node[]>();
  function mayBeNarrowed(name: Identifier): boolean {
    const symbol = unit.scopes.symbolOf(name);
    if (!symbol || symbol.kind === "import") return symbol !== undefined;
    const declared = declaredKindsOf(unit, symbol);
    if (SINGLE_KINDS.has(declared & ~implied)) return false;
    const calls = guards.get(symbol) ?? symbol.references.flatMap((use) => partialGuardOn(unit, use.name) ?? []);
    guards.set(symbol, calls);
    if (declared !== Kind.any && calls.length > 0 && !calls.some((call) => followsYes(name, call))) return false;
    const verdict = narrowable.get(symbol) ?? !(isWrittenByClosure(symbol) || mayBeReadUnset(symbol));
    narrowable.set(symbol, verdict);
    return verdict;
  }

  learn(unwritten(survey.names, writtenKindsOfName), facts.kindsAt);
  learn(unwritten(survey.functions, writtenKindsOfResult), facts.resultKindsOf);
  learn([...survey.values, ...survey.reads.filter(mayBeNarrowed)], facts.kindsAt);
  learn(
    survey.revisited.filter(({ member }) => shared.traits.assigned.has(member.name)),
    (accesses) => facts.propertyKindsAt(accesses.map(({ member }) => member)),
  );
  for (const node of survey.values) {
    const isUnset = node.kind === "QualifiedAccess" && shared.traits.unset.has(node.member.name);
    if (isUnset) kinds.set(node, (kinds.get(node) ?? Kind.any) | Kind.undefined);
  }
  facts.contextsOf(survey.literals).forEach((context, index) => {
    const literal = survey.literals[index];
    if (literal) unit.literalContexts.set(literal, context);
  });
}

export function declaredKindsOf(unit: Unit, symbol: LexicalSymbol): Kinds {
  switch (symbol.kind) {
    case "function":
    case "class":
    case "enum":
    case "namespace":
      return Kind.object;
    case "enum-member":
      // Only a constant member can be a string.
      return kindOf((constantOfSymbol(unit, symbol) ?? { value: 0 }).value);
    default: {
      const values = symbol.declarations.filter(({ kind }) => kind !== "type");
      return values.reduce((all: Kinds, { name }) => all | (unit.kinds.get(name) ?? Kind.any), Kind.none);
    }
  }
}
