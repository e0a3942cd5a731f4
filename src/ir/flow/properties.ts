/** Reads and writes of members and elements, one value of the object at a time. */

import type { Callable, Method } from "../core/declarations.ts";
import { isPrivateKey, isSymbolKey, type Key, nameOfKey } from "../keys.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import type { LibraryMembers } from "../library/signatures.ts";
import { callCallable, functionSite } from "./calls.ts";
import { type Cell, isSite, kindOfValue, type Value } from "./cells.ts";
import { classNotPortable, libraryNotPortable } from "./diagnostics.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { callSignature } from "./library-calls.ts";
import { elementsCell, libraryClassSite, libraryMemberValue } from "./library-values.ts";
import {
  isBuiltInInstance,
  isError,
  libraryClass,
  libraryClassName,
  type Resolution,
  resolveMember,
} from "./members.ts";
import { allPropertiesCell, computedCell, propertyCell, writtenCell } from "./own-properties.ts";
import { convertToPrimitive } from "./protocols.ts";
import { ownKeysOfPrototype, prototypeSite } from "./prototypes.ts";
import type { ClassInfo, Site } from "./sites.ts";

export function readMember(flow: Flow, place: Place, value: Value, key: Key, result: Cell): void {
  const resolution = resolveMember(value, key);
  if (isSite(value) && mayBeOwn(value, resolution)) {
    const getter = value.properties.getters.get(key);
    if (getter) {
      callGetter(flow, place, getter, value, result);
      return;
    }
    for (const holder of withStaticParents(value)) readData(flow, propertyCell(flow, holder, key), result);
    if (value.kind === "record" && value.keys.includes(key)) return;
  }
  readResolved(flow, place, value, key, resolution, result);
}

/** Like a call, a getter may hand on a string from past the end of a list. */
function callGetter(flow: Flow, place: Place, getter: Callable, self: Value, result: Cell): void {
  result.isUnchecked ||= result.allowed === Kind.string;
  if (result.wantsMissingText) flow.admitUnchecked(result);
  callCallable(flow, new Invocation(place, [], undefined, result), getter, self);
}

export function readData(flow: Flow, property: Cell, result: Cell): void {
  flow.pass(property, result);
  if (!result.wantsMissingText || result.allowed & Kind.undefined) return;
  // TypeScript keeps a property narrowed after it is cleared through another name.
  flow.when(
    property,
    (held) => held === Kind.undefined,
    () => flow.allow(result, Kind.undefined),
  );
}

/** Whether an own property could hide what the key resolves to. */
export function mayBeOwn(site: Site, resolution: Resolution): boolean {
  if (resolution.kind === "field" || resolution.kind === "halfAccessor") return false;
  if (resolution.kind === "method") return resolution.method.callable.role === "method";
  return resolution.kind !== "library" || site.kind === "record" || resolution.owner === "Object" || isError(site);
}

function withStaticParents(site: Site): Site[] {
  return site.kind === "class" ? site.class.lineage().map((info) => info.value) : [site];
}

export function readResolved(
  flow: Flow,
  place: Place,
  value: Value,
  key: Key,
  resolution: Resolution,
  result: Cell,
): void {
  switch (resolution.kind) {
    case "throws":
      return;
    case "undeclared":
    case "halfAccessor":
      if (key === "cause" && isSite(value) && isError(value)) flow.each(flow.thrown, result);
      flow.add(result, Kind.undefined);
      return;
    case "field":
      readPlace(flow, resolution.field.cell, resolution.field.declaration.declared, result);
      return;
    case "method": {
      const { callable } = resolution.method;
      if (callable.role === "method") flow.add(result, functionSite(flow, callable));
      else callGetter(flow, place, callable, value, result);
      return;
    }
    case "library":
      readLibraryMember(flow, place, value, key, resolution, result);
      return;
    case "intrinsic":
      if (isSite(value)) value.properties.isReflected = true;
      flow.addKinds(result, resolution.kinds);
      return;
    case "constructor":
      flow.add(result, constructorOfValue(flow, value));
      return;
    case "functionMethod":
      flow.report(
        libraryNotPortable(
          place.origin,
          `Function.prototype.${key}`,
          `call it where it is read, as in \`f.${key}(…)\``,
        ),
      );
      return;
    case "prototype":
      if (isSite(value) && value.kind === "class") flow.add(result, prototypeSite(flow, value.class));
      else if (isSite(value) && value.kind === "libraryClass") flow.add(result, prototypeSite(flow, value.name));
      else refusePrototype(flow, place, "a plain function has no `prototype`");
      return;
  }
}

function constructorOfValue(flow: Flow, value: Value): Site {
  if (isSite(value) && value.kind === "instance") return value.class.value;
  if (isSite(value) && value.kind === "prototype" && typeof value.of !== "string") return value.of.value;
  return libraryClassSite(flow, libraryClassName(value));
}

/** What a place holds against its declared type is there because a test looks for it, so no read may leave it out. */
export function readPlace(
  flow: Flow,
  place: Cell,
  declared: Kinds,
  result: Cell,
  admits?: (value: Value) => boolean,
): void {
  flow.link(place, result);
  flow.each(place, (value) => {
    if (admits && !admits(value)) return;
    flow.allow(result, kindOfValue(value) & ~declared);
    flow.add(result, value);
  });
}

function readLibraryMember(
  flow: Flow,
  place: Place,
  value: Value,
  key: Key,
  resolution: Resolution & { kind: "library" },
  result: Cell,
): void {
  const { member, owner, isStatic } = resolution;
  if (member.kind === "accessor")
    callSignature(flow, new Invocation(place, [], undefined, result), member.get, isStatic ? undefined : value);
  else if (member.kind === "constant") flow.add(result, kindOf(member.value));
  else libraryMemberValue(flow, place, { member, owner, name: nameOfKey(key), takesReceiver: !isStatic }, result);
}

export function writeMember(flow: Flow, place: Place, value: Value, key: Key, written: Cell): void {
  if (!isSite(value) || isPrototypeChange(flow, place, value)) return;
  const resolution = resolveMember(value, key, "write");
  const setter = resolution.kind === "method" ? resolution.method.callable : value.properties.setters.get(key);
  if (setter?.role === "setter") callCallable(flow, new Invocation(place, [written]), setter, value);
  else if (resolution.kind === "field") {
    if (value.kind === "class" && resolution.field.owner !== value.class) {
      const message = `\`${nameOfKey(key)}\` is assigned through a subclass, which would give the subclass a copy of its own`;
      flow.report(
        classNotPortable(place.origin, message, "name the class that declares it, or declare it again in the subclass"),
      );
    }
    flow.pass(written, resolution.field.cell);
  } else if (resolution.kind === "library" && !mayBeOwn(value, resolution)) {
    const { member, owner } = resolution;
    if (member.kind !== "accessor")
      flow.report(
        libraryNotPortable(place.origin, `${owner}.${nameOfKey(key)} = …`, "leave built-in members as they are"),
      );
    else if (member.set) callSignature(flow, new Invocation(place, [written]), member.set, value);
    if (key === "length") noteHoles(flow, value);
  } else if (resolution.kind === "prototype") refusePrototype(flow, place, "a `prototype` cannot be replaced");
  else if (resolution.kind !== "halfAccessor" && !value.properties.getters.has(key))
    flow.pass(written, writtenCell(flow, value, key));
}

function refusePrototype(flow: Flow, place: Place, what: string): void {
  flow.report(
    classNotPortable(place.origin, `${what} in Java or Swift`, "declare a class, with its methods in its body"),
  );
}

function isPrototypeChange(flow: Flow, place: Place, site: Site): boolean {
  if (site.kind === "prototype") refusePrototype(flow, place, "a prototype cannot be changed");
  return site.kind === "prototype";
}

export function noteHoles(flow: Flow, site: Site): void {
  const elements = site.kind === "library" && site.name === "Array" && elementsCell(flow, site);
  if (elements) flow.add(elements, Kind.undefined);
}

const isName = (index: Value): boolean => index !== Kind.number;

export function readElement(flow: Flow, place: Place, value: Value, index: Cell, result: Cell): void {
  if (!isSite(value) && value & Kind.nullish) return;
  flow.add(result, Kind.undefined);
  const elements = elementsCell(flow, value);
  const readNamed = (): void => {
    if (elements) flow.add(result, Kind.number);
    if (!isSite(value)) return;
    flow.pass(allPropertiesCell(flow, place, value), result);
    // The portable library only asks for keys that it has listed.
    if (!place.owner.module.isPortableLibrary) {
      for (const key of prototypeKeys(value)) readByName(flow, place, value, key, result);
    }
    if (isError(value)) flow.add(result, Kind.string);
    flow.when(
      index,
      (key) => key === Kind.symbol,
      () => readSymbolMembers(flow, place, value, result),
    );
  };
  if (elements) flow.each(elements, result);
  if (elements) flow.when(index, isName, readNamed);
  else readNamed();
}

export function writeElement(flow: Flow, place: Place, value: Value, index: Cell, written: Cell): void {
  if (!isSite(value) || isPrototypeChange(flow, place, value)) return;
  const writeNamed = (): void => {
    flow.each(written, computedCell(flow, value));
    for (const { method } of symbolMembersOf(value)) {
      if (method.callable.role === "setter")
        callCallable(flow, new Invocation(place, [written]), method.callable, value);
    }
    for (const key of [...value.properties.setters.keys(), ...prototypeKeys(value)]) {
      const resolution = resolveMember(value, key, "write");
      if (resolution.kind === "method" && resolution.method.callable.role !== "setter") continue;
      noteByName(flow, value, key);
      writeMember(flow, place, value, key, written);
    }
  };
  const elements = elementsCell(flow, value);
  if (!elements) return void writeNamed();
  if (value.kind === "library" && value.name === "Array") flow.each(written, elements);
  else convertToPrimitive(flow, place, written);
  noteHoles(flow, value);
  flow.when(index, isName, writeNamed);
}

function translatableKeys(members: LibraryMembers = {}): Key[] {
  return Object.entries(members).flatMap(([key, { kind }]) => (kind === "refused" ? [] : [key]));
}

/** `text[name]()`. Only a call asks for the methods of a built-in value, or every deep copy would pull in all of them. */
export function readBuiltInMethods(flow: Flow, place: Place, value: Value, index: Cell, result: Cell): void {
  if (!isBuiltInInstance(value)) return;
  flow.when(
    index,
    (key) => key === Kind.string,
    () => {
      for (const key of translatableKeys(libraryClass(libraryClassName(value))?.members))
        readByName(flow, place, value, key, result);
    },
  );
}

function symbolMembersOf(site: Site): { owner: ClassInfo; method: Method }[] {
  if (site.kind !== "instance" && site.kind !== "class") return [];
  const all = site.class.lineage().flatMap((owner) => owner.symbolMembers.map((method) => ({ owner, method })));
  return all.filter(({ method }) => method.isStatic === (site.kind === "class"));
}

function readSymbolMembers(flow: Flow, place: Place, site: Site, result: Cell): void {
  for (const { owner, method } of symbolMembersOf(site)) {
    if (method.callable.role !== "setter")
      readResolved(flow, place, site, method.key, { kind: "method", owner, method }, result);
  }
}

/** The methods and accessors that a computed key could name. */
export function prototypeKeys(site: Site): Key[] {
  if (site.kind === "libraryClass") return translatableKeys(libraryClass(site.name)?.statics);
  if (site.kind === "library" && (site.name === "Map" || site.name === "Set")) return ["size"];
  if (site.kind === "prototype" && typeof site.of !== "string")
    return ownKeysOfPrototype(site).filter((key) => !isPrivateKey(key));
  if (site.kind !== "instance" && site.kind !== "class") return [];
  const methods = site.class.lineage().flatMap((info) => info.declaration.methods);
  const visible = methods.filter((method) => method.isStatic === (site.kind === "class") && !isPrivateKey(method.key));
  return [...new Set(visible.map((method) => method.key))];
}

/** Notes that a shim looks this member up at run time. */
export function noteByName(flow: Flow, value: Value, key: Key): void {
  const keys = flow.byName.get(value) ?? new Set();
  flow.byName.set(value, keys.add(key));
}

export function readByName(flow: Flow, place: Place, value: Value, key: Key, result: Cell): void {
  noteByName(flow, value, key);
  if (isSymbolKey(key) && isSite(value)) readSymbolMembers(flow, place, value, result);
  readMember(flow, place, value, key, result);
}
