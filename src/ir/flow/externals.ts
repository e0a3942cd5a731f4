/** What code outside the artifact can do: call every entry of the API, with any values of the declared types. */
import type { Api, ApiClass, ApiType, ConvertedType, Entry, FunctionType } from "../api/declarations.ts";
import { ANYTHING, absenceOf } from "../api/types.ts";
import type { Callable, Class } from "../core/declarations.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import { callCallable, callCell } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { isLibrary, librarySite, plainObjectSite } from "./library-values.ts";
import { allPropertiesCell, computedCell } from "./own-properties.ts";
import { awaitInto } from "./protocols.ts";
import { type ClassInfo, Properties, type Site } from "./sites.ts";

const CONTAINERS = { list: "Array", set: "Set", map: "Map", promise: "Promise", dictionary: "Object" } as const;

type Container = Extract<ApiType, { element: ApiType }>;

export class Outside {
  private readonly flow: Flow;
  private readonly place: Place;
  /** The objects that each class of handle may refer to. */
  private readonly held = new Map<ApiClass, Cell>();
  private readonly handles = new Map<Class | undefined, ApiClass>();
  private readonly incoming = new Map<ApiType, Cell>();
  private readonly outgoing = new Map<ApiType, Cell>();

  constructor(flow: Flow, place: Place, { classes, entries }: Api) {
    this.flow = flow;
    this.place = place;
    for (const declaration of classes) {
      if (declaration.source) this.handles.set(declaration.source, declaration);
      if (declaration.parent) flow.each(this.heldBy(declaration), this.heldBy(declaration.parent));
    }
    for (const entry of entries) {
      const { signature } = entry;
      if (!signature) continue;
      const given = signature.parameters.map((type) => this.give(type));
      flow.each(this.enter(entry, given), this.take(signature.result));
    }
  }

  private enter({ callable }: Entry, values: readonly Cell[]): Cell {
    const invocation = new Invocation(this.place, values);
    callCallable(this.flow, invocation, callable, Kind.undefined);
    return invocation.result;
  }

  private heldBy(declaration: ApiClass): Cell {
    const cell = this.held.get(declaration) ?? new Cell(Kind.object);
    this.held.set(declaration, cell);
    return cell;
  }

  /** The values that outside code may pass for a type. */
  private give(type: ApiType): Cell {
    if (type.kind === "object") return this.heldBy(type.declaration);
    const known = this.incoming.get(type);
    if (known) return known;
    const cell = new Cell();
    this.incoming.set(type, cell);
    this.fill(type, cell);
    return cell;
  }

  private fill(type: Exclude<ApiType, { kind: "object" }>, cell: Cell): void {
    const { flow } = this;
    const absent = absenceOf(type);
    flow.addKinds(cell, primitivesOf(type) | (absent ? Kind[absent] : Kind.none));
    if (type === ANYTHING) this.fillAnything(cell);
    else if (type.kind === "dynamic" && type.kinds & Kind.object) flow.each(this.give(ANYTHING), cell);
    else if (type.kind === "optional") flow.each(this.give(type.value), cell);
    else if (type.kind === "function") flow.add(cell, this.callback(type));
    else if (type.kind === "converted") this.convert(type, cell);
    else if (type.kind === "dictionary") {
      const site = plainObjectSite(this.place, []);
      flow.each(this.give(type.element), computedCell(flow, site));
      flow.add(cell, site);
    } else if ("element" in type) {
      const site = librarySite(CONTAINERS[type.kind]);
      for (const [part, inner] of partsOf(type, site)) {
        flow.each(this.give(part), inner);
        flow.examined.add(inner);
      }
      flow.add(cell, site);
    }
  }

  /** Plain data, any handle, and whatever has left without a type. */
  private fillAnything(cell: Cell): void {
    const { flow } = this;
    for (const kind of ["list", "dictionary"] as const) this.fill({ kind, element: ANYTHING }, cell);
    for (const declaration of flow.program.api?.classes ?? []) flow.each(this.heldBy(declaration), cell);
    flow.each(this.take(ANYTHING), cell);
  }

  private callback({ parameters, result }: FunctionType): Site {
    const onCall = (call: Invocation): void => {
      parameters.forEach((type, position) => {
        const argument = call.arguments[position] ?? call.spread;
        if (argument) this.flow.each(argument, this.take(type));
      });
      this.flow.each(this.give(result), call.result);
    };
    return { kind: "nativeFunction", onCall, properties: new Properties() };
  }

  private convert(type: ConvertedType, given: Cell): void {
    this.flow.each(this.enter(type.inward, [this.give(type.via)]), given);
    this.flow.each(this.enter(type.outward, [this.take(type)]), this.take(type.via));
  }

  /** The cell for the values that leave as a type. */
  private take(type: ApiType): Cell {
    const known = this.outgoing.get(type);
    if (known) return known;
    const { flow, place } = this;
    const cell = new Cell(type.kind === "converted" ? Kind.bigint | Kind.object : Kind.any);
    this.outgoing.set(type, cell);
    flow.examined.add(cell);
    if (type.kind === "optional") flow.each(cell, this.take(type.value));
    else if (type.kind === "converted") this.give(type);
    else if (type.kind === "promise") awaitInto(flow, place, cell, this.take(type.element));
    else if (type.kind === "dynamic" && type !== ANYTHING) flow.each(cell, this.take(ANYTHING));
    else if (type.kind === "function") {
      const given = type.parameters.map((parameter) => this.give(parameter));
      callCell(flow, new Invocation(place, given, undefined, this.take(type.result)), cell);
    } else flow.each(cell, (value) => (isSite(value) ? this.release(value, type) : undefined));
    return cell;
  }

  private release(site: Site, type: ApiType): void {
    const { flow } = this;
    if (type.kind === "object") flow.add(this.heldBy(type.declaration), site);
    if (site.kind === "instance" && (type.kind === "object" || type.kind === "dynamic")) {
      const [own] = site.class.lineage().flatMap(({ declaration }) => this.handles.get(declaration) ?? []);
      if (own) flow.add(this.heldBy(own), site);
    }
    if (type.kind === "dictionary" || type.kind === "dynamic") flow.escaped.add(site);
    if (type.kind === "dictionary") flow.each(allPropertiesCell(flow, this.place, site), this.take(type.element));
    else if (type.kind === "dynamic") {
      this.release(site, site.kind === "record" ? UNTYPED_DICTIONARY : UNTYPED_LIST);
    } else if (type.kind === "list" || type.kind === "set" || type.kind === "map") {
      for (const [part, inner] of partsOf(type, site)) flow.each(inner, this.take(part));
    }
  }
}

const UNTYPED_LIST: ApiType = { kind: "list", element: ANYTHING };
const UNTYPED_DICTIONARY: ApiType = { kind: "dictionary", element: ANYTHING };

function primitivesOf(type: ApiType): Kinds {
  switch (type.kind) {
    case "void":
      return Kind.undefined;
    case "boolean":
    case "number":
    case "string":
      return Kind[type.kind];
    case "enum":
      return type.declaration.members.reduce((all: Kinds, { value }) => all | kindOf(value), Kind.none);
    case "dynamic":
      return type.kinds & (Kind.boolean | Kind.number | Kind.string);
    default:
      return Kind.none;
  }
}

/** Pairs the types of a container's keys and elements with their cells. */
function partsOf(type: Container, value: Value): [ApiType, Cell][] {
  const cells = isLibrary(value, CONTAINERS[type.kind]) ? [...value.arguments.values()] : [];
  const parts = type.kind === "map" ? [type.key, type.element] : [type.element];
  return parts.flatMap((part, position): [ApiType, Cell][] => {
    const cell = cells[position];
    return cell ? [[part, cell]] : [];
  });
}

/** The constructor whose parameters a class has: its own, or the one that it forwards to. */
export function constructorOf(info: ClassInfo): Callable {
  return info.declaration.forwardsArguments && info.parent
    ? constructorOf(info.parent)
    : info.declaration.constructorFunction;
}
