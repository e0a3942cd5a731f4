import { ElementFlags, type Symbol as RemoteSymbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import {
  capitalized,
  type Enumeration,
  type Keyword,
  type Obstacle,
  type Property,
  type Shape,
} from "../services/contract.ts";
import type { OpenProgram } from "./open-program.ts";

const KEYWORDS: readonly (readonly [TypeFlags, Keyword])[] = [
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.Number, "number"],
  [TypeFlags.String, "string"],
  [TypeFlags.BigInt, "bigint"],
  [TypeFlags.Undefined | TypeFlags.Void, "undefined"],
  [TypeFlags.Null, "null"],
  [TypeFlags.Never, "never"],
  [TypeFlags.Any | TypeFlags.Unknown, "unknown"],
];

const WHAT_TRAVELS = "use strings, numbers, booleans, bigints, dates, arrays, maps, sets and plain objects of those";

/** A generic type can grow without end, as `Nested<T[]>` does inside `Nested<T>`. */
const MAXIMUM_DEPTH = 64;

/** Where a type was met. */
interface Place {
  readonly path: string;
  /** For a type that has no name of its own. */
  readonly name: string;
  readonly depth: number;
  /** Within a generic declaration nothing is defined apart, since it may mention the type parameters. */
  readonly isGeneric: boolean;
}

class Obstructed extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle.problem);
  }
}

/** Describes types as they travel between a server and its clients. */
export class Shapes {
  private readonly definitions = new Map<Type, Shape>();
  private readonly enumerations = new Map<RemoteSymbol, Enumeration>();

  constructor(private readonly program: OpenProgram) {}

  of(type: Type, name: string, isGeneric = false): Shape | Obstacle {
    const known = this.definitions.size;
    try {
      return this.describe(type, { path: "", name, depth: 0, isGeneric });
    } catch (error) {
      if (!(error instanceof Obstructed)) throw error;
      for (const unfinished of [...this.definitions.keys()].slice(known)) this.definitions.delete(unfinished);
      return error.obstacle;
    }
  }

  enumerationOf(symbol: RemoteSymbol): Enumeration {
    const known = this.enumerations.get(symbol);
    if (known) return known;
    const members = new Map<string, string | number>();
    for (const member of symbol.getExports().values()) {
      const type = member.flags & SymbolFlags.EnumMember ? this.program.checker.getTypeOfSymbol(member) : undefined;
      if (type?.isStringLiteralType() || type?.isNumberLiteralType()) members.set(member.name, type.value);
    }
    const enumeration = { name: symbol.name, members };
    this.enumerations.set(symbol, enumeration);
    return enumeration;
  }

  private describe(type: Type, place: Place): Shape {
    const simple = this.simpleShapeOf(type, place);
    if (simple) return simple;
    if (place.depth > MAXIMUM_DEPTH) this.refuse(type, { ...place, path: "" }, "a type that grows without end");
    if (place.isGeneric) return this.compoundShapeOf(type, place);
    const known = this.definitions.get(type);
    if (known) return known;

    const isEnum = (type.flags & TypeFlags.EnumLiteral) !== 0;
    const isCollection = type.isTupleType() || this.libraryNameOf(type) !== undefined;
    const isUnnamed = type.getAliasSymbol() === undefined && (isCollection || type.isUnionType());
    if (isEnum || isUnnamed) return this.compoundShapeOf(type, place);
    const ownName = this.ownNameOf(type);
    const definition: { kind: "definition"; name: string; shape: Shape } = {
      kind: "definition",
      name: ownName ?? place.name,
      shape: { kind: "never" },
    };
    this.definitions.set(type, definition);
    definition.shape = this.compoundShapeOf(type, { ...place, name: definition.name });
    if (ownName === undefined) definition.name += tagIn(definition.shape);
    return definition;
  }

  /** The name of a generic type is not that of any one of its instances. */
  private ownNameOf(type: Type): string | undefined {
    const alias = type.getAliasSymbol();
    if (alias) return type.getAliasTypeArguments().length === 0 ? alias.name : undefined;
    const name = type.getSymbol()?.name;
    const isInstance = type.isTypeReference() && !type.isClassOrInterface();
    return isInstance || name?.startsWith("__") ? undefined : name;
  }

  private simpleShapeOf(type: Type, place: Place): Shape | undefined {
    if (type.isLiteralType() && typeof type.value !== "bigint") return this.literalOf(type, type.value);
    const keyword = KEYWORDS.find(([flags]) => type.flags & flags);
    if (keyword) return { kind: keyword[1] };
    if (place.isGeneric && type.isTypeParameter()) return { kind: "variable", name: type.getSymbol()?.name ?? "T" };
    // A brand exists only in the types.
    const branded = type.isIntersectionType() && type.getTypes().find((part) => part.flags & TypeFlags.Primitive);
    if (branded) return this.describe(branded, place);
    if (!(type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection))) this.refuse(type, place);
    return this.libraryNameOf(type) === "Date" ? { kind: "date" } : undefined;
  }

  private literalOf(type: Type, value: string | number | boolean): Shape {
    const symbol = type.flags & TypeFlags.EnumLiteral ? type.getSymbol() : undefined;
    const owner = symbol && symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : symbol;
    const of = owner && this.enumerationOf(owner);
    const [name] = [...(of?.members ?? [])].find(([, each]) => each === value) ?? [];
    return { kind: "literal", value, ...(of && name !== undefined && { member: { of, name } }) };
  }

  private compoundShapeOf(type: Type, place: Place): Shape {
    const { checker } = this.program;
    const part = (inner: Type, step: string, name: string): Shape =>
      this.describe(inner, { ...place, path: place.path + step, name: place.name + name, depth: place.depth + 1 });

    if (type.isUnionType()) return unionOf(type.getTypes().map((member) => part(member, "", "")));
    if (type.isTupleType()) {
      const { elementFlags, readonly: isReadonly } = type.getTarget();
      if (elementFlags.some((flags) => flags !== ElementFlags.Required)) {
        this.refuse(
          type,
          place,
          "a tuple of no fixed length",
          "use an array, or a tuple whose elements are all required",
        );
      }
      const elements = checker.getTypeArguments(type).map((element, index) => part(element, `[${index}]`, "Item"));
      return { kind: "tuple", elements, isReadonly };
    }
    const library = this.libraryNameOf(type);
    if (library !== undefined) {
      const [, readonly, kind] = /^(Readonly)?(Array|Set|Map)$/.exec(library) ?? [];
      const parts = kind && type.isTypeReference() ? checker.getTypeArguments(type) : [];
      const [element, value] = parts.map((each) => part(each, "[]", "Item"));
      const isReadonly = readonly !== undefined;
      if (element === undefined) this.refuse(type, place);
      if (kind === "Map" && value) return { kind: "map", key: element, value, isReadonly };
      return { kind: kind === "Set" ? "set" : "array", element, isReadonly };
    }
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) {
      this.refuse(type, place, "a function", "send the data that it works on");
    }
    if ((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class) {
      this.refuse(type, place, "an instance of a class", "describe its data with an interface, and send that");
    }
    const [index, ...otherIndexes] = type.getIndexInfos();
    const symbols = type.getProperties();
    if (index) {
      const isPlain = index.keyType.flags & (TypeFlags.String | TypeFlags.Number);
      if (!isPlain || otherIndexes.length + symbols.length > 0) this.refuse(type, place);
      const key = index.keyType.flags & TypeFlags.String ? "string" : "number";
      return { kind: "record", key, value: part(index.valueType, "[]", "Item") };
    }
    const properties = symbols.map((symbol): Property => {
      const { name, flags } = symbol;
      if (name.startsWith("__@") || name === "__proto__") this.refuse(type, place);
      const shape = part(checker.getTypeOfSymbol(symbol), `.${name}`, capitalized(name));
      return { name, isOptional: (flags & SymbolFlags.Optional) !== 0, shape };
    });
    return { kind: "object", properties };
  }

  private libraryNameOf(type: Type): string | undefined {
    const symbol = type.getSymbol();
    return symbol && symbol.flags & SymbolFlags.Interface && this.isFromLibrary(symbol) ? symbol.name : undefined;
  }

  private isFromLibrary({ declarations }: RemoteSymbol): boolean {
    return declarations.some(({ path }) => this.program.remote.getSourceFileMetadataByPath(path)?.isDefaultLibrary);
  }

  private refuse(type: Type, { path }: Place, what?: string, help = WHAT_TRAVELS): never {
    const problem = `is ${what ?? `of the type \`${this.program.checker.typeToString(type)}\``}`;
    throw new Obstructed({ kind: "obstacle", path, problem, help });
  }
}

/** `Circle` for `{ kind: "circle" }`, which sets its name apart from those of the other members of a union. */
function tagIn(shape: Shape): string {
  const first = shape.kind === "object" ? shape.properties[0]?.shape : undefined;
  return first?.kind === "literal" && typeof first.value === "string" ? capitalized(first.value) : "";
}

/** TypeScript holds `boolean` in a union as `true | false`, may hold both `void` and `undefined`, and puts those first. */
function unionOf(parts: readonly Shape[]): Shape {
  const booleans = parts.filter((part) => part.kind === "literal" && typeof part.value === "boolean");
  const absent = (["null", "undefined"] as const).filter((kind) => parts.some((part) => part.kind === kind));
  const others = parts.filter((part) => !booleans.includes(part) && !absent.some((kind) => kind === part.kind));
  const members: Shape[] = [
    ...others,
    ...(booleans.length === 2 ? [{ kind: "boolean" } as const] : booleans),
    ...absent.map((kind) => ({ kind })),
  ];
  const [only] = members;
  return only && members.length === 1 ? only : { kind: "union", members };
}
