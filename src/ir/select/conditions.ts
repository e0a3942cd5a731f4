/** Expressions that are wanted for their truth, and comparisons. */
import type * as core from "../core/expressions.ts";
import { isSite } from "../flow/cells.ts";
import { namedClass, type Test, truthiness } from "../flow/guards.ts";
import { isMissingGlobal, libraryClass } from "../flow/members.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import type { ComparisonOperator, Expression } from "../typed/expressions.ts";
import { Classes, Conversions, DynamicOperators } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { ARRAY, BIGINT, BOOLEAN, isSameType, OBJECT, runtimeType, STRING, type Type } from "../typed/types.ts";
import type { Context } from "./context.ts";
import {
  bare,
  box,
  convert,
  hold,
  isNullish,
  isObjectType,
  isOnly,
  isSubtype,
  type Operand,
  perform,
  presentType,
  toBoolean,
  toNumber,
} from "./conversions.ts";
import { select } from "./expressions.ts";
import { after, compare, constant, evaluate, isAbsent, isInstance, never, not } from "./nodes.ts";
import { classType } from "./representations.ts";
import { deadZoneCheck } from "./variables.ts";

export function selectCondition(context: Context, condition: core.Expression): Expression {
  const { flow } = context;
  if (!flow.expressions.has(condition)) return never(BOOLEAN);
  if (condition.kind === "unary" && condition.operator === "!") return not(selectCondition(context, condition.operand));
  if (condition.kind === "logical" && condition.operator !== "??") {
    const left = selectCondition(context, condition.left);
    // A left side that is still tested may be what its type rules out, and then the right side must fail.
    const isDecided = (left.kind === "sequence" ? left.value : left).kind === "constant";
    return flow.expressions.has(condition.right) || !isDecided
      ? {
          kind: "logical",
          type: BOOLEAN,
          operator: condition.operator,
          left,
          right: selectCondition(context, condition.right),
        }
      : left;
  }
  const value = select(context, condition);
  const outcomes = value.values.reduce((all: Kinds, each) => all | truthiness(each), Kind.none);
  return decided(context, value, outcomes) ?? toBoolean(value);
}

/**
 * The answer, if the analysis found just one. In the user's code a dynamic value is still tested, since nothing else
 * checks that it is what its type says.
 */
function decided({ module }: Context, subject: Operand, outcomes: Kinds): Expression | undefined {
  if (outcomes !== Kind.true && outcomes !== Kind.false) return undefined;
  if (subject.code.type.kind === "dynamic" && !module.isPortableLibrary && subject.code.kind !== "constant")
    return undefined;
  return after([evaluate(subject.code)], constant(outcomes === Kind.true));
}

/** The operand of `typeof`, which may be a name that does not exist. */
export function selectTypeOfOperand(context: Context, operand: core.Expression): Operand {
  const isMissing = isMissingGlobal(operand);
  return isMissing ? { ...bare(constant(undefined)), values: [Kind.undefined] } : select(context, operand);
}

export function selectTest(context: Context, condition: core.Expression, test: Test): Expression {
  const tested = condition.kind === "instanceOf" ? condition.class : undefined;
  const checks = tested?.kind === "read" ? deadZoneCheck(context, tested.variable) : [];
  return after(checks, selectOutcome(context, condition, test));
}

function selectOutcome(context: Context, condition: core.Expression, test: Test): Expression {
  const { flow } = context;
  const outcomesOf = (values: Operand["values"]): Kinds =>
    values.reduce((all: Kinds, value) => all | test.outcome(value), Kind.none);
  const known = outcomesOf(flow.of(test.subject).values);
  const isBuiltIn = flow
    .of(test.subject)
    .values.every((value) => isSite(value) && value.kind.startsWith("library") && value.kind !== "library");
  if (isBuiltIn && (known === Kind.true || known === Kind.false) && test.subject.kind === "global")
    return constant(known === Kind.true);
  const subject = selectTypeOfOperand(context, test.subject);
  const answer = decided(context, subject, outcomesOf(subject.values));
  if (answer) return answer;
  const { type } = subject.code;
  const present = outcomesOf(subject.values.filter((value) => isSite(value) || (value & Kind.nullish) === 0));
  if (type.kind === "optional" && present !== Kind.boolean && present !== Kind.none)
    return present === Kind.true ? not(isAbsent(subject.code)) : isAbsent(subject.code);
  if (condition.kind === "instanceOf") return selectInstanceTest(context, subject, condition.class);
  if (condition.kind !== "comparison") return isInstance(asReference(subject), ARRAY);
  const other = [condition.right, condition.left].find((side) => side.kind === "constant");
  const expected = other?.kind === "constant" ? other.value : undefined;
  const equal =
    typeof expected === "string"
      ? compare("==", perform(Conversions.typeOf, subject.code), constant(expected))
      : isNullish(subject, condition.operator.length === 2 ? Kind.nullish : kindOf(expected));
  return condition.operator.startsWith("!") ? not(equal) : equal;
}

function asReference({ code }: Operand): Expression {
  return isObjectType(presentType(code.type)) ? code : box(code);
}

export function instanceTest(subject: Operand, type: Type): Expression {
  const reference = asReference(subject);
  const held = presentType(reference.type);
  const isPossible = held.kind === "dynamic" || isSubtype(type, held) || isSubtype(held, type);
  return isPossible ? isInstance(reference, type) : after([evaluate(reference)], constant(false));
}

function selectInstanceTest(context: Context, subject: Operand, written: core.Expression): Expression {
  const tested = namedClass(context.flow, written);
  // A prototype is not of its class in Java or Swift, so its chain is followed.
  const mayBePrototype = subject.values.some((value) => isSite(value) && value.kind === "prototype");
  if (typeof tested === "string") {
    if (isMissingGlobal(written)) return after([evaluate(subject.code)], constant(false));
    const shim = libraryClass(tested)?.shim;
    const isExtended = subject.values.some(
      (value) => isSite(value) && value.kind === "instance" && value.class.collectionBase() === tested,
    );
    if (shim && !isExtended && !mayBePrototype && (shim !== "JsError" || tested === "Error"))
      return instanceTest(subject, runtimeType(shim));
    for (const value of subject.values) context.reflection.needClassOf(value);
    return perform(Classes.instanceOf, subject.code, perform(Classes.builtin, constant(tested)));
  }
  const info = tested && context.flow.classes.get(tested);
  if (!info) return after([evaluate(subject.code)], constant(false));
  if (!mayBePrototype) return instanceTest(subject, classType(context.representations.classOf(info)));
  for (const value of subject.values) context.reflection.needClassOf(value);
  return perform(Classes.instanceOf, subject.code, context.reflection.classObject(info));
}

export function selectComparison(context: Context, { operator, left, right }: core.Comparison): Expression {
  const [a, b] = [select(context, left), select(context, right)];
  const isNegated = operator.startsWith("!");
  const isOfOneKind = [Kind.number, Kind.string, Kind.boolean, Kind.bigint, Kind.object].some(
    (kinds) => isOnly(a, kinds) && isOnly(b, kinds),
  );
  if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=") return order(operator, a, b);
  const equal =
    operator.length === 3 || isOfOneKind ? strictEquals(a, b) : perform(DynamicOperators["=="], a.code, b.code);
  return isNegated ? not(equal) : equal;
}

function order(operator: ComparisonOperator & keyof typeof DynamicOperators, a: Operand, b: Operand): Expression {
  const numeric = Kind.number | Kind.boolean | Kind.nullish;
  if (isOnly(a, numeric) && isOnly(b, numeric)) return compare(operator, toNumber(a), toNumber(b));
  const present = whenPresent(operator, a, b);
  if (present) return present;
  const type = a.kinds === b.kinds ? { [Kind.string]: STRING, [Kind.bigint]: BIGINT }[a.kinds] : undefined;
  return type
    ? compare(operator, convert(a.code, type), convert(b.code, type))
    : perform(DynamicOperators[operator], a.code, b.code);
}

/** A string that may be `undefined`, against one that may not: every comparison with `undefined` is false. */
function whenPresent(operator: ComparisonOperator, a: Operand, b: Operand): Expression | undefined {
  const isMaybeText = ({ code: { type } }: Operand): boolean =>
    type.kind === "optional" && type.absent === "undefined" && type.value.kind === "string";
  const [maybe, other] = isMaybeText(a) ? [a, b] : [b, a];
  if (!isMaybeText(maybe) || other.code.type.kind !== "string") return undefined;
  const statements: Statement[] = [];
  const isSimple = [a, b].every(({ code }) => code.kind === "local" || code.kind === "constant");
  const [left, right] = isSimple ? [a, b] : [hold(statements, "left", a), hold(statements, "right", b)];
  const isThere = not(isAbsent((maybe === a ? left : right).code));
  return after(statements, {
    kind: "logical",
    type: BOOLEAN,
    operator: "&&",
    left: isThere,
    right: compare(operator, convert(left.code, STRING), convert(right.code, STRING)),
  });
}

export function strictEquals(a: Operand, b: Operand): Expression {
  const [left, right] = [a.code.type, b.code.type];
  const maybeNumber = Kind.number | Kind.undefined;
  // As NaN, an `undefined` on one side alone equals nothing, which is right.
  if (isOnly(a, maybeNumber) && isOnly(b, maybeNumber) && (a.kinds & b.kinds & Kind.undefined) === 0)
    return compare("==", toNumber(a), toNumber(b));
  if (isSameType(left, right) && left.kind !== "dynamic" && left.kind !== "optional" && left.kind !== "void")
    return compare("==", a.code, convert(b.code, left));
  const present = whenPresent("==", a, b);
  if (present) return present;
  const absences = new Set([left, right].flatMap((type) => (type.kind === "optional" ? [type.absent] : [])));
  if (isObjectType(presentType(left)) && isObjectType(presentType(right)) && absences.size < 2) {
    const [first, second] = [presentType(left), presentType(right)];
    const value = isSubtype(first, second) ? second : isSubtype(second, first) ? first : OBJECT;
    const [absent] = absences;
    const common: Type = absent ? { kind: "optional", value, absent } : value;
    return compare("==", convert(a.code, common), convert(b.code, common));
  }
  return perform(DynamicOperators["==="], a.code, b.code);
}
