/** Values going into, and coming out of, the types of the standard library's signatures. */
import { Kind, type Kinds } from "../kinds.ts";
import type { LibraryType } from "../library/signatures.ts";
import { callCell } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { elementsCell, isLibrary, librarySite, plainObjectSite, typeArgument } from "./library-values.ts";
import { libraryClass, resolveMember } from "./members.ts";
import { allPropertiesCell, computedCell, writtenCell } from "./own-properties.ts";
import { prototypeKeys, readByName } from "./properties.ts";
import { awaitInto, convertToPrimitive, iterateInto } from "./protocols.ts";
import { Properties, type Site } from "./sites.ts";

/** One call of a signature, on one receiver. */
export interface Instantiation {
  readonly flow: Flow;
  readonly invocation: Invocation;
  readonly receiver: Value | undefined;
  /** Where its callbacks are called from. */
  readonly place: Place;
}

const KINDS: Partial<Record<LibraryType["kind"], Kinds>> = {
  number: Kind.number,
  int: Kind.number,
  boolean: Kind.boolean,
  string: Kind.string,
  bigint: Kind.bigint,
  symbol: Kind.symbol,
  void: Kind.undefined,
  null: Kind.null,
};

/** The collections whose first type parameter is a key. */
const KEYED = /^(Weak)?(Map|Set)$/;

function variableCell({ flow, place, receiver }: Instantiation, name: string): Cell {
  const own = receiver !== undefined && isSite(receiver) && receiver.kind === "library" && receiver.arguments.get(name);
  return own || flow.at(place).once(`variable ${name}`, () => new Cell());
}

function collect(use: Instantiation, type: LibraryType, fill: (cell: Cell) => void): void {
  const cell = new Cell();
  fill(cell);
  accept(use, type, cell);
}

export function accept(use: Instantiation, type: LibraryType, values: Cell): void {
  const { flow, place } = use;
  if (type.kind !== "variable" && type.kind !== "union") flow.examined.add(values);
  switch (type.kind) {
    case "variable":
      flow.each(values, variableCell(use, type.name));
      return;
    case "thrown":
      flow.each(values, flow.thrown);
      return;
    case "number":
    case "string":
    case "bigint":
    case "converted":
      convertToPrimitive(flow, place, values);
      return;
    case "union":
      for (const member of type.members) accept(use, member, values);
      return;
    case "instance":
      flow.each(values, (value) => acceptInstance(use, type, value));
      return;
    case "callback":
      acceptCallback(use, type, values);
      return;
    case "iterable":
      collect(use, type.element, (elements) => iterateInto(flow, place, values, elements, { acceptsArrayLike: true }));
      return;
    case "awaited":
      collect(use, type.value, (settled) => awaitInto(flow, place, values, settled));
      return;
    case "flattened":
      collect(use, type.value, (leaves) => flatten(flow, values, leaves, type.isDeep));
      return;
    case "properties":
      collect(use, type.value, (all) =>
        flow.each(values, (value) => readProperties(use, value, type.value.kind === "opaque" ? undefined : all)),
      );
      return;
    case "record":
      for (const [key, field] of Object.entries(type.fields)) {
        collect(use, field, (cell) => flow.each(values, (value) => readByName(flow, place, value, key, cell)));
      }
      return;
    default:
      return;
  }
}

function acceptInstance(use: Instantiation, type: LibraryType & { kind: "instance" }, value: Value): void {
  if (!isLibrary(value, type.name)) return;
  libraryClass(type.name)?.typeParameters?.forEach((name, position) => {
    const argument = type.arguments[position];
    if (argument) accept(use, argument, typeArgument(value, name));
  });
}

function acceptCallback(use: Instantiation, type: LibraryType & { kind: "callback" }, callees: Cell): void {
  const { flow, place } = use;
  const call = flow.at(place).once(
    type,
    () =>
      new Invocation(
        place,
        type.parameters.map(() => new Cell()),
      ),
  );
  call.once(callees, () => callCell(flow, call, callees));
  call.once(use.receiver, () => {
    type.parameters.forEach((parameter, position) => {
      const argument = call.arguments[position];
      if (argument) flow.each(produce(use, parameter), argument);
    });
    flow.admitStored(call.result);
    accept(use, type.result, call.result);
  });
}

function flatten(flow: Flow, values: Cell, leaves: Cell, isDeep: boolean): void {
  if (isDeep) flow.each(values, leaves);
  flow.each(isDeep ? leaves : values, (value) => {
    if (isLibrary(value, "Array")) flow.each(typeArgument(value, "T"), leaves);
    else flow.add(leaves, value);
  });
}

function readProperties({ flow, place }: Instantiation, value: Value, all: Cell | undefined): void {
  if (isSite(value)) value.properties.isReflected = true;
  if (!all) return;
  if (isSite(value) && value.kind === "prototype") {
    for (const key of [...prototypeKeys(value), "constructor"]) {
      const resolution = resolveMember(value, key);
      if (resolution.kind !== "method" || resolution.method.callable.role === "method")
        readByName(flow, place, value, key, all);
    }
  }
  const elements = elementsCell(flow, value);
  if (elements) flow.each(elements, all);
  if (isSite(value)) flow.each(allPropertiesCell(flow, place, value), all);
}

export function produce(use: Instantiation, type: LibraryType): Cell {
  const { flow, invocation, receiver } = use;
  switch (type.kind) {
    case "variable":
      return variableCell(use, type.name);
    case "thrown":
      return flow.thrown;
    case "self":
      return flow.cell(receiver);
    case "union": {
      const cell = new Cell();
      for (const member of type.members) flow.each(produce(use, member), cell);
      return cell;
    }
    case "instance": {
      const site = flow.at(use.place).once(type, () => librarySite(type.name));
      libraryClass(type.name)?.typeParameters?.forEach((name, position) => {
        const argument = type.arguments[position];
        if (argument) flow.each(produce(use, argument), typeArgument(site, name));
      });
      const keys = KEYED.test(type.name) && site.arguments.values().next().value;
      if (keys) flow.examined.add(keys);
      if (site.arguments.has("Returned")) flow.add(typeArgument(site, "Returned"), Kind.undefined);
      return flow.cell(site);
    }
    case "properties": {
      const site = flow.at(use.place).once(type, () => plainObjectSite(invocation.place, []));
      flow.each(produce(use, type.value), computedCell(flow, site));
      return flow.cell(site);
    }
    case "record":
      return flow.cell(produceRecord(use, type));
    case "callback":
      return flow.cell(flow.at(use.place).once(type, () => produceFunction(use, type)));
    default:
      return flow.cell(KINDS[type.kind]);
  }
}

function produceRecord(use: Instantiation, type: LibraryType & { kind: "record" }): Site {
  const { flow, invocation, receiver } = use;
  const site = flow.at(use.place).once(type, () => plainObjectSite(invocation.place, Object.keys(type.fields)));
  for (const [key, field] of Object.entries(type.fields)) flow.each(produce(use, field), writtenCell(flow, site, key));
  if (receiver === undefined || !isSite(receiver) || receiver.kind !== "library") return site;
  // A generator's last step carries what it returned.
  const returned = receiver.arguments.get("Returned");
  if (returned) flow.each(returned, writtenCell(flow, site, "value"));
  if (receiver.handsOnSteps) {
    site.properties.hasStandIns = true;
    flow.add(writtenCell(flow, site, "done"), Kind.undefined);
  }
  return site;
}

function produceFunction(use: Instantiation, type: LibraryType & { kind: "callback" }): Site {
  const { flow } = use;
  const onCall = (call: Invocation): void => {
    type.parameters.forEach((parameter, position) => {
      accept(use, parameter, call.arguments[position] ?? call.spread ?? flow.cell(Kind.undefined));
    });
    flow.each(produce(use, type.result), call.result);
  };
  return { kind: "nativeFunction", onCall, properties: new Properties() };
}
