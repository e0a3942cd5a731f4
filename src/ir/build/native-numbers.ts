/** `int`, `long`, `float` and `double`. To TypeScript they are plain `number`, so they are read from the text. */
import type { Node, TypeNode } from "../../syntax/ast.ts";
import type { ExternalType, NativeNumber } from "../core/declarations.ts";
import { Kind } from "../kinds.ts";
import type { Unit } from "./context.ts";

const NATIVE_NUMBERS: readonly NativeNumber[] = ["int", "long", "float", "double"];

/** The alias that an annotation names, alone, with `null` or `undefined`, or through a type alias of its module. */
export function nativeNumberOf(
  unit: Unit,
  type: Node | undefined,
  seen: readonly Node[] = [],
): NativeNumber | undefined {
  if (type?.kind === "UnionTypeReference") {
    const present = type.types.filter((member) => !isNullish(member));
    return present.length === 1 ? nativeNumberOf(unit, present[0], seen) : undefined;
  }
  if (type?.kind !== "NamedTypeReference" || type.name.kind !== "Identifier" || seen.includes(type)) return undefined;
  const { name } = type;
  const symbol = unit.scopes.symbolOf(name);
  if (!symbol) return NATIVE_NUMBERS.find((alias) => alias === name.name);
  const alias = symbol.declarations.map(({ node }) => node).find((node) => node.kind === "TypeAliasDeclaration");
  return nativeNumberOf(unit, alias?.type, [...seen, type]);
}

function isNullish(type: TypeNode): boolean {
  return type.kind === "IntrinsicTypeReference" && (type.name === "null" || type.name === "undefined");
}

/** Marks the numbers in a type that its annotation writes as one of the aliases, as in `int[]` or `Map<string, long>`. */
export function withNativeNumbers(unit: Unit, type: ExternalType, written: TypeNode | undefined): ExternalType {
  if (!written) return type;
  if (type.kind === "primitive") {
    const native = type.kinds & Kind.number ? nativeNumberOf(unit, written) : undefined;
    return native ? { ...type, native } : type;
  }
  if (written.kind === "TypeOperation") return withNativeNumbers(unit, type, written.operand);
  if (type.kind === "union") {
    const [only, other] =
      written.kind === "UnionTypeReference" ? written.types.filter((each) => !isNullish(each)) : [written];
    return other ? type : { ...type, members: type.members.map((member) => withNativeNumbers(unit, member, only)) };
  }
  if (type.kind !== "library") return type;
  const parts =
    written.kind === "ArrayTypeReference"
      ? [written.element]
      : written.kind === "NamedTypeReference"
        ? written.typeArguments
        : [];
  return { ...type, arguments: type.arguments.map((part, index) => withNativeNumbers(unit, part, parts[index])) };
}
