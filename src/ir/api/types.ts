/** Short ways to make the types of the API, and questions about them. */
import { Kind, type Kinds } from "../kinds.ts";
import type { ApiClass, ApiParameter, ApiType } from "./declarations.ts";

export const VOID: ApiType = { kind: "void" };
export const BOOLEAN: ApiType = { kind: "boolean" };
export const STRING: ApiType = { kind: "string" };
export const NUMBER: ApiType = { kind: "number", native: "double" };
export const ANYTHING: ApiType = { kind: "dynamic", kinds: Kind.any };

export function objectType(declaration: ApiClass): ApiType {
  return { kind: "object", declaration };
}

/** Where a type allows both `undefined` and `null`, the platform's null stands for `undefined`. */
export function orAbsent(type: ApiType, absent: Kinds): ApiType {
  if (absent === Kind.none) return type;
  if (type.kind === "dynamic") return { kind: "dynamic", kinds: type.kinds | absent };
  return { kind: "optional", value: type, absent: absent & Kind.undefined ? "undefined" : "null" };
}

/** What the platform's null becomes on its way in. */
export function absenceOf(type: ApiType): "undefined" | "null" | undefined {
  if (type.kind === "optional") return type.absent;
  if (type.kind !== "dynamic") return undefined;
  return type.kinds !== Kind.any && type.kinds & Kind.undefined ? "undefined" : "null";
}

/** How many parameters a caller must give: those after them allow `undefined`. */
export function requiredCount(parameters: readonly ApiParameter[]): number {
  return parameters.findLastIndex(({ type }) => absenceOf(type) !== "undefined") + 1;
}

/** Whether the platform's maps and sets tell values of the type apart as JavaScript's do. */
export function isHashable({ kind }: ApiType): boolean {
  return kind === "boolean" || kind === "number" || kind === "string" || kind === "enum" || kind === "object";
}
