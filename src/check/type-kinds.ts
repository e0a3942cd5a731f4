import { ObjectFlags, type ObjectType, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { Kind, type Kinds } from "../ir/kinds.ts";
import type { OpenProgram, Query } from "./open-program.ts";

const KINDS_BY_FLAG: readonly (readonly [TypeFlags, Kinds])[] = [
  [TypeFlags.NumberLike, Kind.number],
  [TypeFlags.StringLike, Kind.string],
  [TypeFlags.BooleanLike, Kind.boolean],
  [TypeFlags.Undefined, Kind.undefined],
  [TypeFlags.Null, Kind.null],
  [TypeFlags.BigIntLike, Kind.bigint],
  [TypeFlags.ESSymbolLike, Kind.symbol],
  [TypeFlags.NonPrimitive, Kind.object],
  [TypeFlags.Index, Kind.string | Kind.number | Kind.symbol],
  [TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void | TypeFlags.Never, Kind.any],
];

/** The commonest generic types, which no primitive satisfies whatever their arguments. */
const ALWAYS_OBJECTS: ReadonlySet<string> = new Set(["Array", "ReadonlyArray", "Map", "Set", "Promise", "Uint8Array"]);

/** The kinds of a type that is not made of others. */
export function simpleKindsOf(type: Type): Kinds | undefined {
  if (type.isUnionType() && !(type.flags & TypeFlags.Boolean)) return undefined;
  return KINDS_BY_FLAG.find(([flags]) => type.flags & flags)?.[1];
}

/** Works out which kinds of value each type allows, erring on the side of more. */
export class TypeKinds {
  private readonly known = new Map<Type, Kinds>();
  private primitives: { readonly number: Type; readonly string: Type } | undefined;

  constructor(
    private readonly program: OpenProgram,
    private readonly hasStrictNulls: boolean,
  ) {}

  of(types: readonly (Type | undefined)[]): Kinds[] {
    this.learn(types.filter((type) => type !== undefined));
    const implied = this.hasStrictNulls ? Kind.none : Kind.nullish;
    return types.map((type) => (type ? this.recall(type) | implied : Kind.any));
  }

  private recall(type: Type): Kinds {
    return this.known.get(type) ?? Kind.any;
  }

  private learn(types: readonly Type[]): void {
    const objects: ObjectType[] = [];
    const composites: Type[] = [];
    for (const type of types) {
      if (this.known.has(type)) continue;
      const simple = simpleKindsOf(type);
      this.known.set(type, simple ?? Kind.any);
      if (type.isObjectType()) objects.push(type);
      else if (simple === undefined) composites.push(type);
    }
    this.program.runAll(objects.map((type) => this.learnObject(type)));
    if (composites.length === 0) return;
    const parts = this.program.runAll(composites.map((type) => this.partsOf(type)));
    this.learn(parts.flat());
    const pending = new Map(composites.map((type, index) => [type, parts[index] ?? []]));
    for (const type of composites) this.combine(type, pending);
  }

  private *partsOf(type: Type): Query<readonly Type[]> {
    if (type.isUnionType() || type.isIntersectionType()) return yield* type.getTypes.gen();
    const constraint = yield* this.program.checker.getBaseConstraintOfType.gen(type);
    return constraint ? [constraint] : [];
  }

  private combine(type: Type, pending: Map<Type, readonly Type[]>): Kinds {
    const parts = pending.get(type);
    pending.delete(type);
    if (!parts?.length) return this.recall(type);
    const each = parts.map((part) => this.combine(part, pending));
    const kinds = type.isIntersectionType() ? intersect(parts, each) : each.reduce((all, one) => all | one);
    this.known.set(type, kinds);
    return kinds;
  }

  private *learnObject(type: ObjectType): Query<void> {
    this.known.set(type, Kind.object | (yield* this.primitivesSatisfying(type)));
  }

  private *primitivesSatisfying(type: ObjectType): Query<Kinds> {
    const { checker } = this.program;
    if (type.isTupleType()) return Kind.none;
    const isNamed = type.objectFlags & (ObjectFlags.Reference | ObjectFlags.Interface);
    const name = isNamed ? (yield* type.getSymbol.gen())?.name : undefined;
    if (name !== undefined && ALWAYS_OBJECTS.has(name)) return Kind.none;
    if (name === "Boolean" || name === "BigInt" || name === "Symbol") return Kind.any;
    this.primitives ??= { number: checker.getNumberType(), string: checker.getStringType() };
    if (yield* checker.isTypeAssignableTo.gen(this.primitives.number, type)) return Kind.any;
    if (yield* checker.isTypeAssignableTo.gen(this.primitives.string, type)) return Kind.string;
    return (yield* this.mayStandForString(type)) ? Kind.string : Kind.none;
  }

  /** A string is not assignable to `Iterable<T>` or to `{ slice(): T }`, and is one all the same for some `T`. */
  private *mayStandForString(type: ObjectType): Query<boolean> {
    const { checker } = this.program;
    const isGeneric = type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Reference | ObjectFlags.Mapped);
    if (!isGeneric || type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.ObjectLiteral)) return false;
    const members = yield* checker.getPropertiesOfType.gen(type);
    const needed = members.filter(({ flags }) => !(flags & SymbolFlags.Optional));
    if (needed.length > 0)
      return needed.every(({ name }) => name in String.prototype || name.startsWith("__@iterator"));
    const indexes = yield* checker.getIndexInfosOfType.gen(type);
    return indexes.some(({ keyType }) => keyType.flags & TypeFlags.Number);
  }
}

/** The object types in an intersection say nothing against its other parts: `string & Brand` is a string. */
function intersect(parts: readonly Type[], each: readonly Kinds[]): Kinds {
  const others = each.filter((kinds, index) => !parts[index]?.isObjectType() && kinds !== Kind.any);
  const hasOnlyObjects = parts.every((part) => part.isObjectType());
  return (hasOnlyObjects ? each : others).reduce((all, one) => all & one, Kind.any) || Kind.any;
}
