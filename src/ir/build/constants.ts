/** The constant expressions of enums, `case` clauses and keys. */
import {
  type BinaryKind,
  type EnumerationTypeDeclaration,
  isBinary,
  type Node,
  type PropertyName,
  propertyKeyOf,
} from "../../syntax/ast.ts";
import type { LexicalSymbol } from "../../syntax/scopes.ts";
import { type Key, symbolKey } from "../keys.ts";
import type { Constant } from "../kinds.ts";
import type { Known, Unit } from "./context.ts";
import { bare } from "./erasure.ts";
import { declaratorOf } from "./lifetimes.ts";
import { isGlobalPath, meaningOf } from "./meanings.ts";

export const GLOBAL_CONSTANTS: ReadonlyMap<string, Known> = new Map([
  ["undefined", { value: undefined }],
  ["NaN", { value: Number.NaN }],
  ["Infinity", { value: Number.POSITIVE_INFINITY }],
]);

const ARITHMETIC: Partial<Record<BinaryKind, (left: number, right: number) => number>> = {
  Addition: (left, right) => left + right,
  Subtraction: (left, right) => left - right,
  Multiplication: (left, right) => left * right,
  Division: (left, right) => left / right,
  Remainder: (left, right) => left % right,
  Exponentiation: (left, right) => left ** right,
  BitwiseAnd: (left, right) => left & right,
  BitwiseOr: (left, right) => left | right,
  BitwiseExclusiveOr: (left, right) => left ^ right,
  BitwiseLeftShift: (left, right) => left << right,
  BitwiseRightShift: (left, right) => left >> right,
  BitwiseUnsignedRightShift: (left, right) => left >>> right,
};

export function constantOf(unit: Unit, expression: Node): Known | undefined {
  const node = bare(expression);
  switch (node.kind) {
    case "StringConstant":
    case "NumericConstant":
    case "BigIntConstant":
    case "BooleanConstant":
      return { value: node.value };
    case "Null":
      return { value: null };
    case "InterpolatedString": {
      const parts = node.expressions.map((part) => constantOf(unit, part));
      if (parts.includes(undefined)) return undefined;
      const textAfter = (index: number): string => (index < parts.length ? String(parts[index]?.value) : "");
      return { value: node.texts.map(({ cooked }, index) => cooked + textAfter(index)).join("") };
    }
    case "Identity":
    case "ArithmeticNegation":
    case "BitwiseNegation": {
      const operand = constantOf(unit, node.operand)?.value;
      if (typeof operand !== "number") return undefined;
      return { value: { Identity: operand, ArithmeticNegation: -operand, BitwiseNegation: ~operand }[node.kind] };
    }
    default: {
      if (isBinary(node)) {
        const right = constantOf(unit, node.right);
        const left = right && constantOf(unit, node.left);
        return left && right && combine(node.kind, left.value, right.value);
      }
      const meaning = meaningOf(unit, node);
      if (meaning?.kind === "global") return GLOBAL_CONSTANTS.get(meaning.name);
      return meaning?.kind === "symbol" ? constantOfSymbol(meaning.unit, meaning.symbol) : undefined;
    }
  }
}

function combine(kind: BinaryKind, left: Constant, right: Constant): Known | undefined {
  const operate = ARITHMETIC[kind];
  if (operate && typeof left === "number" && typeof right === "number") return { value: operate(left, right) };
  const isJoin = kind === "Addition" && (typeof left === "string" || typeof right === "string");
  return isJoin ? { value: `${left}${right}` } : undefined;
}

export function constantOfSymbol(unit: Unit, symbol: LexicalSymbol): Known | undefined {
  if (unit.constants.has(symbol)) return unit.constants.get(symbol);
  const container = symbol.declarations[0]?.node.parent;
  if (container?.kind === "EnumerationTypeDeclaration") {
    evaluateEnum(unit, container);
  } else if (symbol.kind === "const") {
    // A definition that goes round in a circle finds this, and is no constant.
    unit.constants.set(symbol, undefined);
    const declarator = declaratorOf(symbol);
    const value = declarator?.name.kind === "Identifier" ? declarator.initializer : undefined;
    unit.constants.set(symbol, value && constantOf(unit, value));
  }
  return unit.constants.get(symbol);
}

function evaluateEnum(unit: Unit, { members }: EnumerationTypeDeclaration): void {
  const symbols = members.map(({ name }) => unit.scopes.symbolOf(name));
  for (const symbol of symbols) if (symbol) unit.constants.set(symbol, undefined);
  let next: Known | undefined = { value: 0 };
  members.forEach(({ initializer }, index) => {
    const known = initializer ? constantOf(unit, initializer) : next;
    const symbol = symbols[index];
    if (symbol) unit.constants.set(symbol, known);
    next = typeof known?.value === "number" ? { value: known.value + 1 } : undefined;
  });
}

/** The key that an expression in brackets always gives: a string or a well-known symbol. */
export function keyOfExpression(unit: Unit, expression: Node): Key | undefined {
  const node = bare(expression);
  if (node.kind === "QualifiedAccess" && isGlobalPath(unit, node.object, ["Symbol"]))
    return symbolKey(node.member.name);
  const value = constantOf(unit, node)?.value;
  // A key that starts with a NUL could be taken for a symbol's.
  return typeof value === "string" && !value.startsWith("\0") ? value : undefined;
}

/** For any name but a private one. */
export function keyOfName(unit: Unit, name: PropertyName): Key | undefined {
  if (name.kind !== "ComputedName") return propertyKeyOf(name);
  const value = constantOf(unit, name.expression)?.value;
  return typeof value === "number" ? String(value) : keyOfExpression(unit, name.expression);
}
