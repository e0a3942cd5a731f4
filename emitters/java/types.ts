/** The types of the IR as javac sees them. */
import type { Class } from "../../src/ir/typed/declarations.ts";
import { DYNAMIC, isSameType, type RuntimeType, type Type } from "../../src/ir/typed/types.ts";
import type { JavaFile } from "./file.ts";

const TYPE_PARAMETER_COUNTS: ReadonlyMap<string, number> = new Map([
  ["JsArray", 1],
  ["JsMap", 2],
  ["JsPromise", 1],
  ["JsSet", 1],
]);

export function isPrimitive({ kind }: Type): boolean {
  return kind === "number" || kind === "int" || kind === "boolean";
}

export function valueTypeOf(type: Type): Type {
  return type.kind === "optional" ? type.value : type;
}

/** `Double` for `double`, and so on. */
export function boxedTypeOf(type: Type): Type {
  return isPrimitive(type) ? { kind: "optional", value: type, absent: "undefined" } : type;
}

export function shimAncestorOf({ parent }: Class): RuntimeType {
  return parent.kind === "class" ? shimAncestorOf(parent.declaration) : parent;
}

/** Empty unless the type is a generic shim. */
export function typeArgumentsOf(type: Type): Type[] {
  const value = valueTypeOf(type);
  if (value.kind !== "runtime") return [];
  return Array.from({ length: TYPE_PARAMETER_COUNTS.get(value.name) ?? 0 }, (_, i) => value.arguments[i] ?? DYNAMIC);
}

export function isWildcard({ kind }: Type): boolean {
  return kind === "dynamic" || kind === "void";
}

/** Whether Java assigns `type` to `parent` as it is, type arguments and absence aside. */
export function isSubtype(type: Type, parent: Type): boolean {
  const [from, to] = [valueTypeOf(type), valueTypeOf(parent)];
  if (to.kind === "dynamic" || isSameType(from, to)) return true;
  if (from.kind === "class") return isSubtype(from.declaration.parent, to);
  if (from.kind !== "runtime" || to.kind !== "runtime") return false;
  return to.name === "JsObject" || (from.name === "JsClass" && to.name === "JsFunction");
}

export function printType(type: Type, file: JavaFile): string {
  if (type.kind === "number") return "double";
  if (type.kind === "int" || type.kind === "boolean" || type.kind === "void") return type.kind;
  return printReferenceType(type, file);
}

export function printReferenceType(type: Type, file: JavaFile): string {
  const typeArguments = typeArgumentsOf(type).map((each) => (isWildcard(each) ? "?" : printReferenceType(each, file)));
  return printClassName(type, file) + (typeArguments.length > 0 ? `<${typeArguments.join(", ")}>` : "");
}

/** As `instanceof` takes it. */
export function printReifiableType(type: Type, file: JavaFile): string {
  const wildcards = typeArgumentsOf(type).map(() => "?");
  return printClassName(type, file) + (wildcards.length > 0 ? `<${wildcards.join(", ")}>` : "");
}

export function printClassName(type: Type, file: JavaFile): string {
  switch (type.kind) {
    case "void":
    case "dynamic":
      return "Object";
    case "number":
    case "int":
      return "Double";
    case "boolean":
      return "Boolean";
    case "string":
      return "String";
    case "bigint":
      return file.imported("java.math", "BigInteger");
    case "symbol":
      return file.shim("JsSymbol");
    case "class":
      return file.generated(type.declaration);
    case "runtime":
      return file.shim(type.name);
    case "optional":
      return printClassName(type.value, file);
  }
}
