/** The sites of the standard library. */
import type { Variable } from "../core/declarations.ts";
import type { Key } from "../keys.ts";
import { Kind, kindOf } from "../kinds.ts";
import type { LibraryMember } from "../library/signatures.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import { libraryNotPortable } from "./diagnostics.ts";
import type { Flow } from "./flow.ts";
import type { Place } from "./invocations.ts";
import { libraryClass } from "./members.ts";
import {
  type LibraryClassSite,
  type LibraryFunctionSite,
  type LibrarySite,
  Properties,
  type RecordSite,
} from "./sites.ts";
import { useVariable } from "./variables.ts";

/** A generator also has what `next` passes in, and what it returns. */
const GENERATOR_PARAMETERS: readonly string[] = ["Sent", "Returned"];

export function librarySite(name: string): LibrarySite {
  const extra = name === "Iterator" || name === "AsyncIterator" ? GENERATOR_PARAMETERS : [];
  const parameters = [...(libraryClass(name)?.typeParameters ?? []), ...extra];
  return {
    kind: "library",
    name,
    arguments: new Map(parameters.map((parameter) => [parameter, new Cell()])),
    properties: new Properties(),
  };
}

/** Every `catch` gets all that is thrown, so errors are not told apart by the place that makes them. */
export function errorSite(flow: Flow, name: string): LibrarySite {
  return flow.singleton(`new ${name}`, () => librarySite(name));
}

export function typeArgument(site: LibrarySite, name: string): Cell {
  const cell = site.arguments.get(name);
  if (!cell) throw new Error(`${site.name} has no type parameter ${name}`);
  return cell;
}

export function isLibrary(value: Value, name: string): value is LibrarySite {
  return isSite(value) && value.kind === "library" && value.name === name;
}

/** What `value[number]` holds, if the value is a string or an array of any sort. */
export function elementsCell(flow: Flow, value: Value): Cell | undefined {
  if (value === Kind.string) return flow.cell(Kind.string);
  if (!isSite(value) || value.kind !== "library") return undefined;
  const elements = libraryClass(value.name)?.elements;
  if (elements?.kind === "variable") return typeArgument(value, elements.name);
  return elements && flow.cell(elements.kind === "bigint" ? Kind.bigint : Kind.number);
}

/** A plain object that a shim makes. */
export function plainObjectSite(place: Place, keys: readonly Key[]): RecordSite {
  const unnamed = { literal: undefined, type: undefined, nameHint: "" };
  return {
    kind: "record",
    keys,
    ...unnamed,
    isDictionary: true,
    isExternal: false,
    owner: place.owner,
    properties: new Properties(),
  };
}

export function libraryClassSite(flow: Flow, name: string): LibraryClassSite {
  return flow.singleton(`class ${name}`, () => ({ kind: "libraryClass", name, properties: new Properties() }));
}

export function portableVariable(flow: Flow, member: LibraryMember & { kind: "portable" }): Variable {
  return flow.program.portable(member.module, member.name);
}

export function portableCell(flow: Flow, place: Place, member: LibraryMember & { kind: "portable" }): Cell {
  return useVariable(flow, place, portableVariable(flow, member));
}

type Description = Pick<LibraryFunctionSite, "member" | "owner" | "name" | "takesReceiver">;

/** Adds to `result` the value of a global or a member that is not an accessor. */
export function libraryMemberValue(flow: Flow, place: Place, description: Description, result: Cell): void {
  const { member, owner, name, takesReceiver } = description;
  const path = owner ? `${owner}${takesReceiver ? ".prototype" : ""}.${name}` : name;
  if (member.kind === "refused") flow.report(libraryNotPortable(place.origin, path, member.help));
  else if (member.kind === "constant") flow.add(result, kindOf(member.value));
  else if (member.kind === "portable" && !takesReceiver) flow.each(portableCell(flow, place, member), result);
  else
    flow.add(
      result,
      flow.singleton(
        path,
        (): LibraryFunctionSite => ({ kind: "libraryFunction", ...description, properties: new Properties() }),
      ),
    );
}
