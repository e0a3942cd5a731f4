/** Prototypes as values. They can be read and compared, and can start an instance, but never be changed. */
import type { Key } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { functionSite, instantiate } from "./calls.ts";
import { type Cell, isSite, type Value } from "./cells.ts";
import { libraryNotPortable } from "./diagnostics.ts";
import type { Flow } from "./flow.ts";
import type { Invocation } from "./invocations.ts";
import { libraryMemberValue, plainObjectSite } from "./library-values.ts";
import { libraryClass, libraryClassName, libraryParent, resolveMember } from "./members.ts";
import { noteByName } from "./properties.ts";
import { type ClassInfo, Properties, type PrototypeSite } from "./sites.ts";

export function prototypeSite(flow: Flow, of: ClassInfo | string): PrototypeSite {
  const key = typeof of === "string" ? `prototype ${of}` : of;
  return flow.singleton(key, () => ({ kind: "prototype", of, properties: new Properties() }));
}

export function ownKeysOfPrototype({ of }: PrototypeSite): Key[] {
  if (typeof of === "string") return Object.keys(libraryClass(of)?.members ?? {});
  return of.declaration.methods.filter(({ isStatic }) => !isStatic).map(({ key }) => key);
}

/** `Object.getPrototypeOf`. */
export function getPrototypes(flow: Flow, { arguments: [targets], result }: Invocation): void {
  if (!targets) return;
  flow.examined.add(targets);
  flow.each(targets, (value) => {
    if (!isSite(value) && value & Kind.nullish) return;
    flow.add(result, prototypeOf(flow, value));
    if (isSite(value) && value.kind === "record" && !value.literal) flow.add(result, Kind.null);
    if (isSite(value) && value.kind === "instance") noteByName(flow, value, "constructor");
  });
}

function prototypeOf(flow: Flow, value: Value): Value {
  if (!isSite(value)) return prototypeSite(flow, libraryClassName(value));
  if (value.kind === "instance") return prototypeSite(flow, value.class);
  if (value.kind === "class" && value.class.parent) return value.class.parent.value;
  if (value.kind !== "prototype") return prototypeSite(flow, libraryClassName(value));
  const parent =
    typeof value.of === "string" ? libraryParent(value.of) : (value.of.parent ?? value.of.errorBase ?? "Object");
  return parent === undefined ? Kind.null : prototypeSite(flow, parent);
}

/** `Object.create`. An instance that is made so has no keys until its fields are assigned. */
export function createFromPrototypes(flow: Flow, invocation: Invocation): void {
  const { place, result } = invocation;
  const [prototypes, descriptors] = invocation.arguments;
  const refuse = (form: string, help: string): void => flow.report(libraryNotPortable(place.origin, form, help));
  const isEmpty = (value: Value): boolean =>
    isSite(value) && value.kind === "record" && value.literal?.properties.length === 0;
  if (descriptors)
    flow.when(
      descriptors,
      (value) => !isEmpty(value),
      () => refuse("Object.create(prototype, descriptors)", "assign the properties afterwards"),
    );
  if (!prototypes) return;
  flow.each(prototypes, (value) => {
    const of = isSite(value) && value.kind === "prototype" ? value.of : undefined;
    if (value === Kind.null || of === "Object")
      flow.add(
        result,
        flow.at(place).once("plain", () => plainObjectSite(place, [])),
      );
    else if (typeof of === "object") {
      instantiate(flow, of);
      of.isRevived = true;
      for (const { declaration, cell } of of.allFields()) {
        of.root().assignedEarly.add(declaration.key);
        flow.mayBeUndefined(cell);
      }
      flow.add(result, of.instances);
    } else if (of === undefined)
      refuse("Object.create(object)", "declare a class, or copy the properties with a spread");
  });
}

/** `Object.setPrototypeOf` may only give an error the prototype that its class has given it already. */
export function checkPrototypeChange(
  flow: Flow,
  { arguments: [targets, prototypes], place, result }: Invocation,
): void {
  const refuse = (): void =>
    flow.report(
      libraryNotPortable(place.origin, "Object.setPrototypeOf", "declare a class that `extends` the other one"),
    );
  const classOf = (value: Value): ClassInfo | undefined => {
    const of = isSite(value) && (value.kind === "instance" ? value.class : value.kind === "prototype" && value.of);
    return typeof of === "object" && of.errorBase ? of : undefined;
  };
  const constructed = place.owner.role === "constructor" ? place.owner.home : undefined;
  const isOwn = (value: Value): boolean =>
    classOf(value)
      ?.lineage()
      .some((info) => info.declaration === constructed) === true;
  for (const cell of [targets, prototypes]) {
    if (cell) flow.when(cell, (value) => !isOwn(value), refuse);
    else refuse();
  }
  if (targets) flow.each(targets, result);
}

/** The functions of a value's own accessors, for a descriptor. */
export function getAccessors(
  flow: Flow,
  { arguments: [targets], place, result }: Invocation,
  role: "getter" | "setter",
): void {
  flow.add(result, Kind.undefined);
  const addFrom = (site: PrototypeSite, found: Cell): void => {
    for (const key of ownKeysOfPrototype(site)) {
      const resolution = resolveMember(site, key, role === "getter" ? "read" : "write");
      if (resolution.kind === "method" && resolution.method.callable.role === role)
        flow.add(found, functionSite(flow, resolution.method.callable));
      if (resolution.kind !== "library" || resolution.member.kind !== "accessor" || role !== "getter") continue;
      libraryMemberValue(
        flow,
        place,
        { member: resolution.member, owner: resolution.owner, name: key, takesReceiver: true },
        found,
      );
    }
  };
  if (!targets) return;
  flow.each(targets, (value) => {
    if (!isSite(value)) return;
    for (const callable of value.properties[role === "getter" ? "getters" : "setters"].values())
      flow.add(result, functionSite(flow, callable));
    if (value.kind === "prototype") addFrom(value, result);
  });
}
