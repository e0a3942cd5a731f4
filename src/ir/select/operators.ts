import type * as core from "../core/expressions.ts";
import { typeOfValue } from "../flow/guards.ts";
import { Kind, type Kinds } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { BigIntOperators, Conversions, DynamicOperators, Numbers } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { BOOLEAN, INT, NUMBER, STRING, type Type } from "../typed/types.ts";
import { selectCondition, selectTypeOfOperand } from "./conditions.ts";
import type { Context } from "./context.ts";
import { convert, hold, isNullish, isOnly, type Operand, perform, toBoolean, toNumber, toText } from "./conversions.ts";
import { select, selectAs } from "./expressions.ts";
import { after, choose, constant, evaluate, never, not } from "./nodes.ts";

const NUMBER_LIKE: Kinds = Kind.number | Kind.boolean | Kind.nullish;
const PLAIN: Kinds = NUMBER_LIKE | Kind.string;

export function concatenate(parts: readonly Expression[]): Expression {
  const flat = parts
    .flatMap((part) => (part.kind === "concatenate" ? part.parts : [part]))
    .filter((part) => part.kind !== "constant" || part.value !== "");
  const [first = constant(""), second] = flat;
  return second ? { kind: "concatenate", type: STRING, parts: flat } : first;
}

const toInt32 = (value: Operand): Expression => perform(Conversions.toInt32, toNumber(value));

export function applyOperator(operator: core.ArithmeticOperator, a: Operand, b: Operand): Expression {
  if (a.kinds === Kind.bigint && b.kinds === Kind.bigint && operator !== ">>>")
    return perform(BigIntOperators[operator], a.code, b.code);
  if (operator === "+") {
    const isText =
      (a.kinds === Kind.string || b.kinds === Kind.string) &&
      isOnly(a, PLAIN | Kind.bigint) &&
      isOnly(b, PLAIN | Kind.bigint);
    if (isText) return concatenate([toText(a), toText(b)]);
  }
  const allowed = operator === "+" ? NUMBER_LIKE : PLAIN;
  if (!isOnly(a, allowed) || !isOnly(b, allowed)) return perform(DynamicOperators[operator], a.code, b.code);
  switch (operator) {
    case "**":
      return perform(Numbers.power, toNumber(a), toNumber(b));
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return { kind: "arithmetic", type: NUMBER, operator, left: toNumber(a), right: toNumber(b) };
    default: {
      const bits: Expression = { kind: "arithmetic", type: INT, operator, left: toInt32(a), right: toInt32(b) };
      return operator === ">>>" ? perform(Conversions.unsigned, bits) : convert(bits, NUMBER);
    }
  }
}

export function selectUnary(context: Context, unary: core.Unary): Expression {
  const { operator, operand } = unary;
  if (operator === "!") return selectCondition(context, unary);
  if (operator === "typeof") return selectTypeOf(context, operand);
  const value = select(context, operand);
  if (operator === "+") return toNumber(value);
  const name = operator === "-" ? "negate" : "bitNot";
  if (value.code.kind === "constant" && typeof value.code.value === "number" && operator === "-")
    return constant(-value.code.value);
  if (!isOnly(value, PLAIN))
    return perform((value.kinds === Kind.bigint ? BigIntOperators : DynamicOperators)[name], value.code);
  return operator === "-"
    ? { kind: "unary", type: NUMBER, operator, operand: toNumber(value) }
    : convert({ kind: "unary", type: INT, operator, operand: toInt32(value) }, NUMBER);
}

function selectTypeOf(context: Context, operand: core.Expression): Expression {
  const [answer, other] = new Set(context.flow.of(operand).values.map(typeOfValue));
  if (operand.kind === "global" && answer) return constant(answer);
  const { code } = selectTypeOfOperand(context, operand);
  return answer && !other && code.type.kind !== "dynamic"
    ? after([evaluate(code)], constant(answer))
    : perform(Conversions.typeOf, code);
}

/** Whether the right operand runs. */
export function goesOn(operator: core.Logical["operator"], left: Operand): Expression {
  if (operator === "??") return isNullish(left, Kind.nullish);
  return operator === "&&" ? toBoolean(left) : not(toBoolean(left));
}

export function selectLogical(context: Context, logical: core.Logical, type: Type): Expression {
  const { flow } = context;
  const { operator, left, right } = logical;
  const isBoolean = [left, right].every((side) => (flow.of(side).kinds & ~Kind.boolean) === 0);
  if (operator !== "??" && isBoolean && type === BOOLEAN) return selectCondition(context, logical);
  const first = select(context, left);
  if (!flow.expressions.has(right) && first.code.type.kind !== "dynamic") return first.code;
  const statements: Statement[] = [];
  const held = first.code.kind === "local" ? first : hold(statements, "value", first);
  return after(statements, choose(goesOn(operator, held), selectAs(context, right, type), convert(held.code, type)));
}

export function selectConditional(
  context: Context,
  { condition, whenTrue, whenFalse }: core.Conditional,
  type: Type,
): Expression {
  const test = selectCondition(context, condition);
  const known = test.kind === "sequence" ? test.value : test;
  const branch = (value: core.Expression): Expression =>
    context.flow.expressions.has(value) ? selectAs(context, value, type) : never(type);
  if (known.kind === "constant")
    return after(test.kind === "sequence" ? test.statements : [], branch(known.value ? whenTrue : whenFalse));
  return choose(test, branch(whenTrue), branch(whenFalse));
}
