/** What the language does to a value by calling its members by name: iteration, awaiting and conversion. */
import type { Callable } from "../core/declarations.ts";
import { type Key, symbolKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { callableInfo, callCell } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { iteratedCell } from "./library-calls.ts";
import { isLibrary, typeArgument } from "./library-values.ts";
import { ITERATOR_KEY } from "./members.ts";
import { readByName, readElement } from "./properties.ts";
import { Properties, type Site } from "./sites.ts";

export function callByName(flow: Flow, place: Place, receiver: Value, key: Key, values: readonly Cell[] = []): Cell {
  const callees = new Cell();
  const invocation = new Invocation({ ...place, isRepeated: true }, values);
  readByName(flow, place, receiver, key, callees);
  callCell(flow, invocation, callees, receiver);
  return invocation.result;
}

export interface IterationOptions {
  readonly isAsync?: boolean;
  /** Also reads an object by `length` and index. */
  readonly acceptsArrayLike?: boolean;
  /** For an array pattern, which may read a tuple's fields instead. */
  readonly isPattern?: boolean;
  /** For `yield*`: what it passes to `next`, and what the iterator returns. */
  readonly delegation?: { readonly sent: Cell; readonly returned: Cell };
}

export function iterateInto(
  flow: Flow,
  place: Place,
  iterables: Cell,
  elements: Cell,
  options: IterationOptions = {},
): void {
  const found = new Cell();
  if (!options.isPattern) flow.examined.add(iterables);
  const settled = options.isAsync ? new Cell() : elements;
  if (options.isAsync) awaitInto(flow, place, settled, elements);
  flow.each(iterables, (value) => {
    if (isLibrary(value, "Iterator") || isLibrary(value, "AsyncIterator")) {
      stepThrough(flow, place, value, settled, options);
      return;
    }
    const native = iteratedCell(flow, place, value);
    if (native) flow.each(native, settled);
    if (native || !isSite(value)) return;
    for (const key of options.isAsync ? [symbolKey("asyncIterator"), ITERATOR_KEY] : [ITERATOR_KEY]) {
      const iterators = onceFor(flow, place, value, key, (inside) => callByName(flow, inside, value, key));
      flow.each(iterators, found);
    }
    if (options.acceptsArrayLike && value.kind === "record") {
      readByName(flow, place, value, "length", new Cell());
      flow.add(settled, Kind.undefined);
      if (value.properties.computed || value.keys.includes("0"))
        readElement(flow, place, value, flow.cell(Kind.number), settled);
    }
  });
  flow.each(found, (iterator) => {
    if (!isSite(iterator)) return;
    if (options.delegation || iterator.kind === "library") stepThrough(flow, place, iterator, settled, options);
    else
      flow.each(
        onceFor(flow, place, iterator, options.isAsync ? "async steps" : "steps", (inside) =>
          stepsOf(flow, inside, iterator, options),
        ),
        settled,
      );
  });
}

function stepsOf(flow: Flow, place: Place, iterator: Site, options: IterationOptions): Cell {
  const elements = new Cell();
  stepThrough(flow, place, iterator, elements, options);
  return elements;
}

/** Analyses what a protocol does to a site once, wherever it is used. A stand-in for the caller joins the call graph. */
function onceFor(flow: Flow, place: Place, site: Site, step: string, analyse: (inside: Place) => Cell): Cell {
  const steps = flow.protocolSteps.get(site) ?? new Map<string, { owner: Callable; result: Cell }>();
  flow.protocolSteps.set(site, steps);
  let known = steps.get(step);
  if (!known) {
    known = { owner: { ...place.owner }, result: new Cell() };
    steps.set(step, known);
    flow.each(analyse({ owner: known.owner, origin: { ...place.origin }, isRepeated: true }), known.result);
  }
  callableInfo(flow, place.owner).calls.push({ place, callee: known.owner });
  return known.result;
}

function stepThrough(
  flow: Flow,
  place: Place,
  iterator: Site,
  elements: Cell,
  { isAsync, delegation }: IterationOptions,
): void {
  const sent = delegation?.sent ?? flow.cell(Kind.undefined);
  if (iterator.kind === "library" && iterator.arguments.has("Sent")) {
    flow.each(typeArgument(iterator, "T"), elements);
    flow.each(sent, typeArgument(iterator, "Sent"));
    if (delegation) flow.each(typeArgument(iterator, "Returned"), delegation.returned);
    return;
  }
  const steps = new Cell();
  const collect = (results: Cell): void =>
    isAsync ? awaitInto(flow, place, results, steps) : flow.each(results, steps);
  collect(callByName(flow, place, iterator, "next", [sent]));
  collect(callByName(flow, place, iterator, "return", [sent]));
  if (delegation) collect(callByName(flow, place, iterator, "throw", [flow.thrown]));
  flow.each(steps, (step) => {
    readByName(flow, place, step, "done", new Cell());
    readByName(flow, place, step, "value", elements);
  });
}

export function awaitInto(flow: Flow, place: Place, values: Cell, result: Cell): void {
  const pending = new Cell();
  const onCall =
    (target: Cell) =>
    (invocation: Invocation): void => {
      flow.each(invocation.from(0)[0] ?? flow.cell(Kind.undefined), target);
      flow.add(invocation.result, Kind.undefined);
    };
  let resolvers: Cell[] | undefined;
  flow.each(values, pending);
  flow.each(pending, (value) => {
    if (isLibrary(value, "Promise")) return flow.each(typeArgument(value, "T"), result);
    flow.add(result, value);
    if (!isSite(value) || !declaresThen(value)) return;
    resolvers ??= [pending, flow.thrown].map((target) =>
      flow.cell({ kind: "nativeFunction", onCall: onCall(target), properties: new Properties() }),
    );
    callByName(flow, { ...place, isDeferred: true }, value, "then", resolvers);
  });
}

function declaresThen(site: Site): boolean {
  if (site.kind === "record") return site.keys.includes("then");
  if (site.kind !== "instance") return false;
  return site.class
    .lineage()
    .some(({ declaration }) => [...declaration.methods, ...declaration.fields].some(({ key }) => key === "then"));
}

/** ToPrimitive, of each object in the cell. */
export function convertToPrimitive(flow: Flow, place: Place, values: Cell): void {
  flow.each(values, (value) => {
    if (!isSite(value)) return;
    onceFor(flow, place, value, "conversion", (inside) => {
      for (const key of ["valueOf", "toString"]) callByName(flow, inside, value, key);
      return callByName(flow, inside, value, symbolKey("toPrimitive"), [flow.cell(Kind.string)]);
    });
  });
}
