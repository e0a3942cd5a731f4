/** What calls to native code need to know of TypeScript's types. */
import type { Node } from "../../syntax/ast.ts";
import type { NativeNumber } from "../core/declarations.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { ANY_OBJECT, type NativeForm, type NativeName } from "./code.ts";
import type { JavaClasses } from "./java-classes.ts";

export type PresentShape =
  /** `other` is any object of JavaScript's own. */
  | { readonly kind: "unknown" | "void" | "null" | "boolean" | "string" | "other" }
  | { readonly kind: "number"; readonly native: NativeNumber | undefined }
  /** `class` is the native class itself, as a value. */
  | { readonly kind: "class"; readonly type: NativeName }
  | { readonly kind: "instance"; readonly type: NativeName; readonly arguments: readonly Shape[] }
  /** An instance of a class of the program. */
  | { readonly kind: "declared"; readonly declaration: Node }
  | { readonly kind: "array"; readonly element: Shape }
  | { readonly kind: "function"; readonly arity: number; readonly result: Shape };

export type Shape = PresentShape & { readonly isOptional?: boolean };

export const UNKNOWN_SHAPE: Shape = { kind: "unknown" };

export interface ShapeFacts {
  shapeAt(node: Node): Shape;
  /** Of the type that the place where the expression stands asks for. */
  shapeWantedAt(node: Node): Shape;
  /** Whether the name refers to something that the project declares with `declare`. */
  isAmbient(name: Node): boolean;
}

/** Given only to an artifact that has native code. */
export interface NativeWorld extends ShapeFacts {
  readonly language: "java" | "swift";
  readonly javaClasses: JavaClasses;
}

/** The native form of a TypeScript type, where no native declaration says otherwise. */
export function formOfShape(shape: Shape): NativeForm {
  const form = presentFormOf(shape);
  return shape.isOptional && form.kind !== "function" ? { kind: "optional", value: form } : form;
}

function presentFormOf(shape: Shape): NativeForm {
  switch (shape.kind) {
    case "void":
    case "boolean":
    case "string":
      return { kind: shape.kind };
    case "number":
      return { kind: "number", type: shape.native };
    case "instance":
      return { kind: "object", type: shape.type };
    case "array":
      return { kind: "array", element: formOfShape(shape.element) };
    case "function":
      return { kind: "function", type: undefined, arity: shape.arity, result: formOfShape(shape.result) };
    case "unknown":
    case "null":
    case "other":
    case "class":
    case "declared":
      return ANY_OBJECT;
  }
}

export function kindsOfShape({ kind }: Shape): Kinds {
  if (kind === "unknown" || kind === "void" || kind === "null") return Kind.any;
  return kind === "boolean" || kind === "string" || kind === "number" ? Kind[kind] : Kind.object;
}
