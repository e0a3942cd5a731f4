/** Calls into the standard library, whose signatures say how values flow through them. */
import { Kind } from "../kinds.ts";
import { CONVERTED, optional, record, THROWN } from "../library/builders.ts";
import type { LibraryMember, LibraryType, Signature } from "../library/signatures.ts";
import { callCell } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import { libraryNotPortable } from "./diagnostics.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { accept, type Instantiation, produce } from "./library-types.ts";
import { errorSite, librarySite, portableCell, typeArgument } from "./library-values.ts";
import { ERROR_CLASSES, libraryClass, libraryClassName } from "./members.ts";
import { allPropertiesCell, eachOwnProperty, noteDelete } from "./own-properties.ts";
import { noteByName, writeElement, writeMember } from "./properties.ts";
import { checkPrototypeChange, createFromPrototypes, getAccessors, getPrototypes } from "./prototypes.ts";
import type { LibraryClassSite, LibraryFunctionSite } from "./sites.ts";

const PRIMITIVES: ReadonlySet<LibraryType["kind"]> = new Set(["number", "boolean", "string", "bigint", "symbol"]);
const SHRINKING: readonly string[] = ["pop", "shift", "splice"];
const ERROR_PARAMETERS: Signature["parameters"] = [optional(CONVERTED), optional(record({ cause: THROWN }))];

export function callLibraryMember(flow: Flow, invocation: Invocation, callee: LibraryFunctionSite, self: Value): void {
  const { member, owner, name, takesReceiver } = callee;
  if (takesReceiver && !canReceive(owner, self)) return;
  flow.called.add(callee);
  if (isSite(self)) flow.examined.add(self);
  if (member.kind === "portable") {
    const receivers = invocation.once(member, () => {
      const cell = new Cell();
      const { place, spread, result } = invocation;
      callCell(
        flow,
        new Invocation(place, [cell, ...invocation.arguments], spread, result),
        portableCell(flow, place, member),
      );
      return cell;
    });
    flow.add(receivers, self);
  } else if (member.kind === "accessor") callSignature(flow, invocation, member.get, self);
  else if (owner === "Object" && name === "getPrototypeOf") getPrototypes(flow, invocation);
  else if (owner === "Object" && name === "setPrototypeOf") checkPrototypeChange(flow, invocation);
  else if (owner === "Object" && name === "create") createFromPrototypes(flow, invocation);
  else if (owner === "Runtime" && /^own[GS]etter$/.test(name))
    getAccessors(flow, invocation, name === "ownGetter" ? "getter" : "setter");
  else if (member.kind === "method") {
    if (owner === "Array" && isSite(self) && SHRINKING.includes(name)) flow.shrinking.add(self);
    if (!takesReceiver && owner && /^is[A-Z]/.test(name)) noteTest(flow, invocation);
    if (takesReceiver && hasThisArgument(member.signature, invocation)) {
      flow.report(
        libraryNotPortable(
          invocation.place.origin,
          `${name}(callback, thisArg)`,
          "pass an arrow function, which keeps `this`",
        ),
      );
    }
    if ((owner === "Object" || owner === "Runtime") && !takesReceiver) changeObjects(flow, invocation, name);
    callSignature(flow, invocation, member.signature, takesReceiver ? self : undefined);
  }
}

function hasThisArgument({ parameters }: Signature, invocation: Invocation): boolean {
  return parameters.length === 1 && parameters[0]?.type.kind === "callback" && invocation.arguments.length > 1;
}

function canReceive(owner: string | undefined, self: Value): boolean {
  if (!isSite(self) && self & Kind.nullish) return false;
  const name = libraryClassName(self);
  return (
    owner === name ||
    owner === "Object" ||
    owner === "TypedArray" ||
    (owner === "Error" && ERROR_CLASSES.includes(name))
  );
}

/** `Number.isInteger` and its kin ask about a value that may not be what its type says. */
function noteTest(flow: Flow, { place, arguments: [tested] }: Invocation): void {
  if (tested && !place.owner.module.isPortableLibrary) flow.tolerate(tested, Kind.any);
}

function changeObjects(flow: Flow, invocation: Invocation, name: string): void {
  const [targets] = invocation.from(0);
  if (!targets) return;
  if (name === "freeze" || name === "setPropertyFlags") {
    flow.each(targets, (target) => {
      if (!isSite(target)) return;
      target.properties.isFrozen = true;
      target.properties.isReflected = true;
      // A property that is no longer enumerable is as good as deleted, for a spread.
      if (name !== "freeze") noteDelete(flow, target, undefined);
    });
  } else if (name === "ownValue") {
    // What is printed must show an `undefined` that came from an unchecked index.
    flow.each(
      targets,
      (target) => isSite(target) && flow.tolerate(allPropertiesCell(flow, invocation.place, target), Kind.undefined),
    );
  } else if (name === "assign") {
    const sources = new Cell();
    for (const source of invocation.from(1)) flow.each(source, sources);
    flow.each(targets, (target) =>
      flow.each(sources, (source) => assignProperties(flow, invocation.place, target, source)),
    );
  }
}

function assignProperties(flow: Flow, place: Place, target: Value, source: Value): void {
  if (!isSite(source) || !isSite(target)) return;
  source.properties.isReflected = true;
  target.properties.isReflected = true;
  eachOwnProperty(flow, place, source, (key, values) => {
    if (key === undefined) return writeElement(flow, place, target, flow.cell(Kind.string), values);
    noteByName(flow, target, key);
    writeMember(flow, place, target, key, values);
  });
}

/** The shortcut that the number of arguments alone selects. */
function shortcutByShape(signature: Signature, invocation: Invocation): Signature | undefined {
  if (invocation.spread) return undefined;
  const fits = ({ parameters }: Signature): boolean =>
    parameters.length === invocation.arguments.length && !parameters.some(({ type }) => PRIMITIVES.has(type.kind));
  return signature.shortcuts?.find(fits);
}

export function callSignature(
  flow: Flow,
  invocation: Invocation,
  signature: Signature,
  receiver: Value | undefined,
): void {
  const isDeferred = /^(JsEventLoop\.|\.(then|catchWith|finallyWith)$)/.test(signature.shim);
  const use: Instantiation = {
    flow,
    invocation,
    receiver,
    place: { ...invocation.place, isDeferred, isRepeated: true },
  };
  const shortcut = shortcutByShape(signature, invocation);
  apply(use, shortcut ?? signature);
  shortcut?.parameters.forEach(({ type }, position) => {
    const argument = invocation.arguments[position];
    if (type.kind === "callback" && argument)
      flow.when(
        argument,
        (value) => !isSite(value),
        () => apply(use, signature),
      );
  });
}

function apply(use: Instantiation, signature: Signature): void {
  acceptArguments(use, signature.parameters);
  for (const [from, to] of signature.flows ?? []) accept(use, to, produce(use, from));
  use.flow.each(produce(use, signature.result), use.invocation.result);
}

function acceptArguments(use: Instantiation, parameters: Signature["parameters"]): void {
  const { flow, invocation } = use;
  parameters.forEach(({ type, isRest, fallback }, position) => {
    const argument = invocation.arguments[position];
    const missing = (): Cell[] => [...invocation.from(position), flow.cell(Kind.undefined)];
    for (const cell of isRest ? invocation.from(position) : argument ? [argument] : missing()) {
      if (type.kind === "variable") flow.admitStored(cell);
      else if (fallback || type.kind === "string" || !PRIMITIVES.has(type.kind)) flow.admitUnchecked(cell);
      accept(use, type, cell);
    }
  });
}

export function callLibraryClass(flow: Flow, invocation: Invocation, callee: LibraryClassSite): void {
  flow.called.add(callee);
  const library = libraryClass(callee.name);
  invokeClass(
    flow,
    invocation,
    callee.name,
    ERROR_CLASSES.includes(callee.name) ? library?.construct : library?.call,
    `${callee.name}()`,
  );
}

export function constructLibraryClass(flow: Flow, invocation: Invocation, callee: LibraryClassSite): void {
  flow.constructed.add(callee);
  invokeClass(flow, invocation, callee.name, libraryClass(callee.name)?.construct, `new ${callee.name}`);
}

function invokeClass(
  flow: Flow,
  invocation: Invocation,
  name: string,
  member: LibraryMember | undefined,
  written: string,
): void {
  const { place, result } = invocation;
  const [length, ...others] = invocation.from(0);
  if (name === "Array" && length && others.length === 0 && !invocation.spread) {
    const array = flow.at(place).once("Array", () => librarySite("Array"));
    flow.each(length, (value) => flow.add(typeArgument(array, "T"), value === Kind.number ? Kind.undefined : value));
    flow.add(result, array);
  } else if (member?.kind === "method") callSignature(flow, invocation, member.signature, undefined);
  else if (ERROR_CLASSES.includes(name)) {
    initializeError(flow, invocation);
    flow.add(result, errorSite(flow, name));
  } else if (member?.kind === "refused") flow.report(libraryNotPortable(place.origin, written, member.help));
}

export function initializeError(flow: Flow, invocation: Invocation): void {
  acceptArguments({ flow, invocation, receiver: undefined, place: invocation.place }, ERROR_PARAMETERS);
}

/** What iterating gives, if the shims iterate this value themselves. */
export function iteratedCell(flow: Flow, place: Place, value: Value): Cell | undefined {
  if (value !== Kind.string && !(isSite(value) && value.kind === "library")) return undefined;
  const iterates = libraryClass(libraryClassName(value))?.iterates;
  if (!iterates) return undefined;
  return produce({ flow, invocation: new Invocation(place, []), receiver: value, place }, iterates);
}
