/** Chooses the form in which each declared type crosses. */
import type { EnumerationTypeDeclaration, Node, Signature, TypeNode } from "../../../syntax/ast.ts";
import type { Origin } from "../../../syntax/origin.ts";
import { componentOf } from "../../../syntax/traversal.ts";
import type { ApiClass, ApiEnum, ApiMembers, ApiType } from "../../api/declarations.ts";
import { ANYTHING, BOOLEAN, isHashable, objectType, orAbsent, STRING, VOID } from "../../api/types.ts";
import type { Class, ExternalSignature, ExternalType } from "../../core/declarations.ts";
import { Kind, type Kinds } from "../../kinds.ts";
import { commentsOf } from "../comments.ts";
import { constantOfSymbol } from "../constants.ts";
import type { Shared, Unit } from "../context.ts";
import { withNativeNumbers } from "../native-numbers.ts";
import { call } from "../nodes.ts";
import { declaredTypesOf } from "../records.ts";
import { describeClass } from "./classes.ts";
import type { Access, ApiSignature, Entries, Subject } from "./entries.ts";
import { describeOpaque, describeRecord, describeUnion } from "./records.ts";

/** Where a type is used. */
export interface Usage {
  /** Names a class for a type that has no name. */
  readonly hint: string;
  readonly origin: Origin;
  readonly depth: number;
}

/** A type without a name can nest without end. */
const MAXIMUM_DEPTH = 6;

/** Java has an interface for each number of parameters. */
const MOST_CALLBACK_PARAMETERS = 4;

export class Describer {
  readonly shared: Shared;
  readonly entries: Entries;
  /** The classes that outside code may construct, by the names that they are exported under. */
  readonly exported = new Map<Class, string>();
  /** By what each stands for. */
  readonly classes = new Map<unknown, ApiClass>();
  readonly enums = new Map<Node, ApiEnum>();
  /** Whether an object can cross without a type. */
  hasUntypedObjects = false;

  constructor(shared: Shared, entries: Entries) {
    this.shared = shared;
    this.entries = entries;
  }

  unitOf(node: Node): Unit | undefined {
    const component = componentOf(node);
    return component && this.shared.units.get(component);
  }

  typeAt(node: Node): ExternalType {
    return this.unitOf(node)?.facts?.externalTypeAt(node, declaredTypesOf(this.shared)) ?? { kind: "unknown" };
  }

  /** A class is known before its members are described, so that they can name it. */
  addClass(key: unknown, details: Pick<ApiClass, "name" | "comments"> & Partial<ApiClass>): ApiClass {
    const blank = { source: undefined, parent: undefined, construct: undefined, test: undefined };
    const declaration: ApiClass = { ...blank, children: [], properties: [], functions: [], ...details };
    declaration.parent?.children.push(declaration);
    this.classes.set(key, declaration);
    return declaration;
  }

  /** Adds a function for each signature that the type has, or else a property. `written` is its declaration. */
  addMember(
    members: ApiMembers,
    subject: Subject,
    member: { type: ExternalType; written: Node | undefined; access: Access; isWritable: boolean },
    depth: number = 0,
  ): void {
    const { type, written, access, isWritable } = member;
    const usage = { hint: subject.name, origin: subject.origin, depth };
    if (type.kind !== "function") {
      const described = this.typeOf(type, usage, written && annotationOf(written));
      members.properties.push(this.entries.property(subject, described, access, isWritable));
      return;
    }
    const overloads = type.signatures();
    for (const overload of overloads) {
      const signature = this.signatureOf(overload, usage, overloads.length === 1 ? signatureIn(written) : undefined);
      members.functions.push(
        this.entries.function(subject, signature, (object, values) => call(access(object), values)),
      );
    }
  }

  signatureOf({ parameters, hasRest, result }: ExternalSignature, usage: Usage, written?: Signature): ApiSignature {
    const annotated = written?.parameters.filter(({ name }) => name.kind !== "Identifier" || name.name !== "this");
    const described = parameters.map(({ name, type }, position) => ({
      name,
      type: this.typeOf(type, { ...usage, hint: `${usage.hint} ${name}` }, annotated?.[position]?.type),
    }));
    const resultUsage = { ...usage, hint: `${usage.hint} result` };
    return { parameters: described, hasRest, result: this.#resultOf(result, resultUsage, written?.returnType) };
  }

  typeOf(declared: ExternalType, outer: Usage, written?: TypeNode): ApiType {
    const unit = written && this.unitOf(written);
    const type = unit ? withNativeNumbers(unit, declared, written) : declared;
    const usage = { ...outer, depth: outer.depth + 1 };
    if (type.kind === "primitive") return this.#ofPrimitive(type, usage);
    if (usage.depth > MAXIMUM_DEPTH) return this.anything();
    switch (type.kind) {
      case "unknown":
        return this.anything();
      case "union":
        return this.#ofUnion(type, usage);
      case "instance":
        return objectType(describeClass(this, type.declaration));
      case "record":
        return describeRecord(this, type, usage);
      case "dictionary":
        return { kind: "dictionary", element: this.typeOf(type.value, usage) };
      case "library":
        return this.#ofLibrary(type, usage);
      case "function":
        return this.#ofFunction(type.signatures(), usage, signatureIn(written));
    }
  }

  anything(): ApiType {
    this.hasUntypedObjects = true;
    return ANYTHING;
  }

  /** Undefined if the value of a member is not known at compile time. */
  enumOf(node: EnumerationTypeDeclaration): ApiEnum | undefined {
    const known = this.enums.get(node);
    const unit = this.unitOf(node);
    if (known || !unit) return known;
    const members = node.members.flatMap((member) => {
      const symbol = unit.scopes.symbolOf(member.name);
      const value = symbol && constantOfSymbol(unit, symbol)?.value;
      const isKnown = typeof value === "number" || typeof value === "string";
      return symbol && isKnown ? [{ name: symbol.name, comments: commentsOf(member), value }] : [];
    });
    if (members.length === 0 || members.length < node.members.length) return undefined;
    const declaration = { name: node.name.name, comments: commentsOf(node), members };
    this.enums.set(node, declaration);
    return declaration;
  }

  #resultOf(type: ExternalType, usage: Usage, written?: TypeNode): ApiType {
    return type.kind === "primitive" && (type.kinds & ~Kind.undefined) === 0 ? VOID : this.typeOf(type, usage, written);
  }

  #ofPrimitive({ kinds, native = "double", enumeration }: ExternalType & { kind: "primitive" }, usage: Usage): ApiType {
    const present = kinds & ~Kind.nullish;
    const declaration = enumeration && this.enumOf(enumeration);
    const value = (): ApiType | undefined => {
      if (declaration) return { kind: "enum", declaration };
      if (present === Kind.number) return { kind: "number", native };
      if (present === Kind.string) return STRING;
      if (present === Kind.bigint) return this.entries.conversion("BigInt", usage.origin);
      if (present & (Kind.bigint | Kind.symbol)) return this.anything();
      return present !== Kind.none && (present & ~Kind.boolean) === 0 ? BOOLEAN : undefined;
    };
    return orAbsent(value() ?? { kind: "dynamic", kinds }, kinds & Kind.nullish);
  }

  #ofUnion(union: ExternalType & { kind: "union" }, usage: Usage): ApiType {
    const members = [...new Set(membersOf(union))];
    const primitives = members.filter((member) => member.kind === "primitive");
    const objects = members.filter((member) => member.kind !== "primitive");
    const kinds = primitives.reduce((all: Kinds, member) => all | member.kinds, Kind.none);
    const [first, second] = objects;
    if (!first) {
      const [one, ...others] = primitives.filter((member) => member.kinds & ~Kind.nullish);
      const agree = others.every((other) => other.native === one?.native && other.enumeration === one?.enumeration);
      return this.#ofPrimitive({ ...(agree ? one : {}), kind: "primitive", kinds }, usage);
    }
    const type =
      kinds & ~Kind.nullish
        ? undefined
        : second
          ? describeUnion(this, objects, union.type, usage)
          : this.typeOf(first, { ...usage, depth: usage.depth - 1 });
    if (type && type.kind !== "dynamic") return orAbsent(type, kinds);
    this.hasUntypedObjects = true;
    return { kind: "dynamic", kinds: kinds | Kind.object };
  }

  #ofLibrary({ name, arguments: parts }: ExternalType & { kind: "library" }, usage: Usage): ApiType {
    const part = (position: number): ApiType => this.typeOf(parts[position] ?? { kind: "unknown" }, usage);
    if (name === "Array") return { kind: "list", element: part(0) };
    if (name === "Promise") return { kind: "promise", element: this.#resultOf(parts[0] ?? { kind: "unknown" }, usage) };
    const key = name === "Set" || name === "Map" ? part(0) : undefined;
    if (key && isHashable(key))
      return name === "Set" ? { kind: "set", element: key } : { kind: "map", key, element: part(1) };
    return this.entries.conversion(name, usage.origin) ?? describeOpaque(this, name);
  }

  #ofFunction([only, other]: readonly ExternalSignature[], usage: Usage, written?: Signature): ApiType {
    if (!only || other || only.hasRest || only.parameters.length > MOST_CALLBACK_PARAMETERS)
      return describeOpaque(this, "Function");
    const { parameters, result } = this.signatureOf(only, usage, written);
    return { kind: "function", parameters: parameters.map(({ type }) => type), result };
  }
}

function membersOf(type: ExternalType): ExternalType[] {
  return type.kind === "union" ? type.members.flatMap(membersOf) : [type];
}

export function annotationOf(node: Node): TypeNode | undefined {
  switch (node.kind) {
    case "DataValueDeclaration":
    case "FieldDeclaration":
    case "FieldSignature":
    case "ParameterDeclaration":
      return node.type;
    case "AccessorDeclaration":
      return node.returnType;
    default:
      return undefined;
  }
}

/** The parameters and result as they are written, for the aliases of `number` in them. */
function signatureIn(node: Node | undefined): Signature | undefined {
  if (!node || ("parameters" in node && "returnType" in node)) return node;
  return signatureIn(annotationOf(node) ?? ("initializer" in node ? node.initializer : undefined));
}
