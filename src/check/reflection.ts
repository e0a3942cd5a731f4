import { isTypeNode } from "typescript/ast/is";
import { SymbolFlags, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Node } from "../syntax/ast.ts";
import type { OpenProgram } from "./open-program.ts";

export interface Reflection {
  /** A primitive's keyword, or `literal`, `array`, `tuple`, `union`, `function` or `object`. */
  readonly kind: string;
  readonly text: string;
  /** Missing where a type appears inside itself, and for the standard library's types, such as `Date`. */
  readonly properties?: readonly { readonly name: string; readonly optional: boolean; readonly type: Reflection }[];
  readonly element?: Reflection;
  readonly members?: readonly Reflection[];
  readonly value?: string | number | boolean;
}

const KEYWORDS: readonly (readonly [TypeFlags, string])[] = [
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.StringLike, "string"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.Undefined, "undefined"],
  [TypeFlags.Null, "null"],
  [TypeFlags.Void, "void"],
  [TypeFlags.Never, "never"],
  [TypeFlags.Any, "any"],
  [TypeFlags.Unknown | TypeFlags.Instantiable, "unknown"],
];

/** A generic type can grow without end, as `Nested<T[]>` does inside `Nested<T>`. */
const MAXIMUM_DEPTH = 12;

export function reflect(program: OpenProgram, node: Node): Reflection {
  const located = program.locate(node);
  const written = [located?.parent, located].find((each) => each?.pos === located?.pos && each?.end === located?.end);
  if (!written || !isTypeNode(written)) return { kind: "unknown", text: "unknown" };
  return describe(program, program.checker.getTypeFromTypeNode(written), []);
}

export function reflectName(program: OpenProgram, name: Node): Reflection {
  const [type] = program.typesAt([name]);
  return type ? describe(program, type, []) : { kind: "unknown", text: "unknown" };
}

function describe(program: OpenProgram, type: Type, enclosing: readonly Type[]): Reflection {
  const { checker } = program;
  const text = checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation);
  const isRepeat = enclosing.includes(type) || enclosing.length > MAXIMUM_DEPTH;
  const describePart = (part: Type): Reflection => describe(program, part, [...enclosing, type]);

  if (type.isLiteralType()) {
    return { kind: "literal", text, value: typeof type.value === "bigint" ? String(type.value) : type.value };
  }
  if (type.isUnionType() && !(type.flags & TypeFlags.Boolean)) {
    return isRepeat ? { kind: "union", text } : unionOf(text, type.getTypes().map(describePart));
  }
  const primitive = type.isIntersectionType() ? type.getTypes().find((part) => part.flags & TypeFlags.Primitive) : type;
  const keyword = primitive && KEYWORDS.find(([flags]) => primitive.flags & flags);
  if (keyword) return { kind: keyword[1], text };
  if (type.isTupleType()) {
    return { kind: "tuple", text, ...(!isRepeat && { members: checker.getTypeArguments(type).map(describePart) }) };
  }
  if (type.isTypeReference() && checker.isArrayType(type)) {
    const [element] = checker.getTypeArguments(type);
    return { kind: "array", text, ...(element && !isRepeat && { element: describePart(element) }) };
  }
  if (type.getCallSignatures().length > 0) return { kind: "function", text };
  if (isRepeat || isFromLibrary(program, type)) return { kind: "object", text };
  const properties = type.getProperties().map((property) => {
    const optional = (property.flags & SymbolFlags.Optional) !== 0;
    const described = describePart(checker.getTypeOfSymbol(property));
    return { name: property.name, optional, type: optional ? withoutUndefined(described) : described };
  });
  return { kind: "object", text, properties: properties.filter(({ name }) => !/^(?:#|__@)/.test(name)) };
}

/** TypeScript holds `boolean` in a union as `true | false`. */
function unionOf(text: string, parts: readonly Reflection[]): Reflection {
  const isBoolean = parts.filter((part) => typeof part.value === "boolean").length === 2;
  const members = parts.flatMap((part) => {
    if (!isBoolean || typeof part.value !== "boolean") return [part];
    return part.value ? [{ kind: "boolean", text: "boolean" }] : [];
  });
  return { kind: "union", text, members };
}

function withoutUndefined(type: Reflection): Reflection {
  if (type.kind !== "union" || !type.members) return type;
  const members = type.members.filter((member) => member.kind !== "undefined");
  const [only] = members;
  return only && members.length === 1 ? only : { ...type, text: type.text.replace(/ \| undefined$/, ""), members };
}

function isFromLibrary(program: OpenProgram, type: Type): boolean {
  const symbol = type.getSymbol();
  const path = symbol && symbol.flags & SymbolFlags.Interface ? symbol.declarations[0]?.path : undefined;
  return path !== undefined && program.remote.getSourceFileMetadataByPath(path)?.isDefaultLibrary === true;
}
