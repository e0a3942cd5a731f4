/** Changes of representation, and JavaScript's conversions of value. */
import { type Cell, kindOfValue, type Value } from "../flow/cells.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { Conversions, Elements, type RuntimeOperation } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { DYNAMIC, isSameType, NUMBER, OBJECT, STRING, type Type } from "../typed/types.ts";
import { after, compare, constant, declare, evaluate, isAbsent, local, not, runtime, temporary } from "./nodes.ts";

/** A translated expression, with the values that it can have. */
export interface Operand {
  readonly code: Expression;
  readonly kinds: Kinds;
  readonly values: readonly Value[];
}

export function operand(code: Expression, cell: Cell): Operand {
  const kinds = cell.kinds & kindsOfType(code.type);
  return {
    code,
    kinds,
    values: kinds === cell.kinds ? cell.values : cell.values.filter((value) => kindOfValue(value) & kinds),
  };
}

/** An operand of which only the representation is known. */
export function bare(code: Expression): Operand {
  return { code, kinds: code.kind === "constant" ? kindOf(code.value) : kindsOfType(code.type), values: [] };
}

export function isOnly({ kinds }: Operand, allowed: Kinds): boolean {
  return kinds !== Kind.none && (kinds & ~allowed) === 0;
}

export function kindsOfType(type: Type): Kinds {
  switch (type.kind) {
    case "void":
      return Kind.undefined;
    case "int":
      return Kind.number;
    case "dynamic":
      return Kind.any;
    case "class":
    case "runtime":
      return Kind.object;
    case "optional":
      return kindsOfType(type.value) | Kind[type.absent];
    default:
      return Kind[type.kind];
  }
}

export function isObjectType(type: Type): boolean {
  return type.kind === "class" || type.kind === "runtime";
}

export function presentType(type: Type): Type {
  return type.kind === "optional" ? type.value : type;
}

/** The type itself, then those above it, up to `JsObject`. */
export function ancestry(type: Type): Type[] {
  if (type.kind === "class") return [type, ...ancestry(type.declaration.parent)];
  if (type.kind !== "runtime" || type.name === OBJECT.name) return [type];
  return type.name === "JsClass" ? [type, ...ancestry({ ...type, name: "JsFunction" })] : [type, OBJECT];
}

export function isSubtype(type: Type, of: Type): boolean {
  return ancestry(type).some((ancestor) => isSameType(ancestor, of));
}

function hasSameArguments(a: Type, b: Type): boolean {
  const [left, right] = [presentType(a), presentType(b)];
  if (left.kind !== "runtime" || right.kind !== "runtime") return true;
  const isAlike = (argument: Type, position: number): boolean => {
    const other = right.arguments[position];
    return other !== undefined && isSameType(argument, other) && hasSameArguments(argument, other);
  };
  return left.arguments.length === right.arguments.length && left.arguments.every(isAlike);
}

export function convert(value: Expression, type: Type): Expression {
  const from = value.type;
  if (from.kind === "void") return after([evaluate(value)], convert(constant(undefined), type));
  if (isSameType(from, type) && hasSameArguments(from, type)) return value;
  if (value.kind === "sequence") return after(value.statements, convert(value.value, type));
  if (value.kind === "constant" && type.kind === "optional" && kindOf(value.value) === Kind[type.absent])
    return { ...value, type };
  const step = (next: Type): Expression => ({ kind: "convert", type: next, value });
  if (from.kind === "int") return type.kind === "number" ? step(type) : convert(step(NUMBER), type);
  if (from.kind === "dynamic" || type.kind === "dynamic") return step(type);
  const [source, target] = [presentType(from), presentType(type)];
  const agreeOnAbsence = from.kind !== "optional" || type.kind !== "optional" || from.absent === type.absent;
  return agreeOnAbsence && (isSubtype(source, target) || isSubtype(target, source))
    ? step(type)
    : convert(step(DYNAMIC), type);
}

export const box = (value: Expression): Expression => convert(value, DYNAMIC);

/** Calls an operation, converting the arguments. A container is taken whatever its elements are said to be. */
export function perform(operation: RuntimeOperation, ...values: Expression[]): Expression {
  const fit = (value: Expression, position: number): Expression => {
    const type = operation.parameters[position] ?? operation.variadic ?? DYNAMIC;
    return isSameType(value.type, type) ? value : convert(value, type);
  };
  return runtime(operation, values.map(fit));
}

/** Evaluates a value now, into `statements`, so that it can be used later or twice. */
export function hold(statements: Statement[], name: string, held: Operand): Operand {
  if (held.code.kind === "constant") return held;
  const code = held.code.type.kind === "void" ? box(held.code) : held.code;
  const variable = temporary(name, code.type);
  statements.push(declare(variable, code));
  return { ...held, code: local(variable) };
}

/** `array.get(i)`, beneath any conversions, as a number that is NaN for `undefined`. */
function elementOrNaN(code: Expression): Expression | undefined {
  if (code.kind === "convert") return elementOrNaN(code.value);
  if (code.kind !== "runtimeCall" || code.operation !== Elements.get) return undefined;
  return runtime(Elements.numberOrNaN, code.arguments);
}

export function toNumber(value: Operand): Expression {
  const { code, kinds } = value;
  if (code.type.kind === "number" || code.type.kind === "int" || kinds === Kind.number) return convert(code, NUMBER);
  const element = kinds === (Kind.number | Kind.undefined) ? elementOrNaN(code) : undefined;
  if (element) return element;
  const mayThrow = kinds === Kind.none || kinds & (Kind.object | Kind.symbol | Kind.bigint);
  return perform(mayThrow ? Conversions.toNumber : Conversions.primitiveToNumber, code);
}

export function toText({ code, kinds }: Operand): Expression {
  if (code.kind === "constant") return constant(String(code.value));
  if (code.type.kind === "string" || kinds === Kind.string) return convert(code, STRING);
  if (code.type.kind === "number" || code.type.kind === "int") return perform(Conversions.numberToText, code);
  if (code.type.kind === "boolean") return perform(Conversions.booleanToText, code);
  const mayThrow = kinds === Kind.none || kinds & (Kind.object | Kind.symbol);
  return perform(mayThrow ? Conversions.toText : Conversions.primitiveToText, code);
}

export function toBoolean({ code }: Operand): Expression {
  const { type } = code;
  if (code.kind === "constant") return constant(Boolean(code.value));
  if (type.kind === "boolean") return code;
  if (type.kind === "number" || type.kind === "int") return perform(Conversions.truthyNumber, code);
  if (type.kind === "string") return compare("!=", code, constant(""));
  if (isObjectType(type)) return after([evaluate(code)], constant(true));
  return type.kind === "optional" && isObjectType(type.value) ? not(isAbsent(code)) : perform(Conversions.truthy, code);
}

export function isNullish({ code }: Operand, kinds: Kinds): Expression {
  const { type } = code;
  if ((kindsOfType(type) & kinds) === 0) return after([evaluate(code)], constant(false));
  if (type.kind === "optional") return isAbsent(code);
  return perform(
    kinds === Kind.null
      ? Conversions.isNull
      : kinds === Kind.undefined
        ? Conversions.isUndefined
        : Conversions.isNullish,
    code,
  );
}

/** The operand less `undefined` and `null`, for which it throws a TypeError that names `key`. */
export function required(value: Operand, key: string): Operand {
  if ((value.kinds & Kind.nullish) === 0) return value;
  const { code } = value;
  const checked =
    code.type.kind === "optional"
      ? runtime(Conversions.required, [code, constant(key)], code.type.value)
      : perform(Conversions.requireObject, code, constant(key));
  return without({ ...value, code: checked }, Kind.nullish);
}

export function without(value: Operand, kinds: Kinds): Operand {
  return {
    code: value.code,
    kinds: value.kinds & ~kinds,
    values: value.values.filter((each) => (kindOfValue(each) & kinds) === 0),
  };
}
