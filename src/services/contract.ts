/** What a server's types promise, in the terms of what can travel as JSON. */
import type { Origin } from "../syntax/origin.ts";

export type Keyword = "string" | "number" | "boolean" | "bigint" | "date" | "null" | "undefined" | "unknown" | "never";

export type LiteralValue = string | number | boolean;

export interface Enumeration {
  readonly name: string;
  readonly members: ReadonlyMap<string, string | number>;
}

export interface LiteralShape {
  readonly kind: "literal";
  readonly value: LiteralValue;
  readonly member?: { readonly of: Enumeration; readonly name: string };
}

export interface Property {
  readonly name: string;
  readonly isOptional: boolean;
  readonly shape: Shape;
}

export interface ObjectShape {
  readonly kind: "object";
  readonly properties: readonly Property[];
}

/** Every cycle among shapes passes through one of these. Equal types share one. */
export interface Definition {
  readonly kind: "definition";
  /** The type's own if it has one, and else made from its place. Several may have the same. */
  readonly name: string;
  readonly shape: Shape;
}

export type Shape =
  | { readonly kind: Keyword }
  | LiteralShape
  | { readonly kind: "array" | "set"; readonly element: Shape; readonly isReadonly: boolean }
  | { readonly kind: "map"; readonly key: Shape; readonly value: Shape; readonly isReadonly: boolean }
  | { readonly kind: "tuple"; readonly elements: readonly Shape[]; readonly isReadonly: boolean }
  | { readonly kind: "record"; readonly key: "string" | "number"; readonly value: Shape }
  | { readonly kind: "union"; readonly members: readonly Shape[] }
  /** Only in an exported generic type. */
  | { readonly kind: "variable"; readonly name: string }
  | ObjectShape
  | Definition;

/** Why a type cannot travel. */
export interface Obstacle {
  readonly kind: "obstacle";
  /** The way to the part at fault, such as `.items[].when`. */
  readonly path: string;
  readonly problem: string;
  readonly help: string;
}

export interface Parameter<Described = Shape> {
  readonly name: string;
  readonly origin: Origin;
  readonly isOptional: boolean;
  /** Then the shape is that of each argument. */
  readonly isRest: boolean;
  readonly shape: Described;
}

export interface Signature<Described = Shape> {
  readonly parameters: readonly Parameter<Described>[];
  readonly result: Described;
  readonly documentation: string;
}

export type ExportedType =
  | { readonly kind: "alias"; readonly parameters: readonly string[]; readonly shape: Shape }
  | { readonly kind: "enum"; readonly enumeration: Enumeration };

/** One of a module's exports. Its functions work only while the checker's program is open. */
export interface Export {
  readonly name: string;
  readonly origin: Origin;
  /** Missing for a type. An `async function` is any that gives a promise. */
  readonly value: "async function" | "function" | "list" | "enum" | "other" | undefined;
  /** Missing unless it is an async function with just one signature. */
  readonly signature: () => Signature<Shape | Obstacle> | undefined;
  /** Missing unless it is a type. */
  readonly type: () => ExportedType | Obstacle | undefined;
}

export interface Endpoint extends Signature {
  /** The folders and the file under `services/`. */
  readonly file: readonly string[];
  readonly name: string;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function urlPathOf({ file, name }: Endpoint): string {
  return `/api/${[...file, name].map(encodeURIComponent).join("/")}`;
}

export function resolved(shape: Shape): Exclude<Shape, Definition> {
  return shape.kind === "definition" ? resolved(shape.shape) : shape;
}

/** The members of a union, or the shape itself. */
export function alternativesOf(shape: Shape): readonly Shape[] {
  const inner = resolved(shape);
  return inner.kind === "union" ? inner.members : [shape];
}

export function admits(shape: Shape, kind: "null" | "undefined"): boolean {
  return alternativesOf(shape).some((member) => [kind, "unknown"].includes(resolved(member).kind));
}

export function withoutUndefined(shape: Shape): Shape {
  const all = alternativesOf(shape);
  const members = all.filter(({ kind }) => kind !== "undefined");
  const [only = { kind: "never" }] = members;
  if (members.length === all.length) return shape;
  return members.length <= 1 ? only : { kind: "union", members };
}
