import type * as core from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import type { Expression, Target } from "../typed/expressions.ts";
import { Conversions, DynamicOperators } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { NUMBER } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { bare, convert, hold, isOnly, type Operand, perform, toNumber, toText } from "./conversions.ts";
import { selectParts, writeElement } from "./elements.ts";
import { select, settle } from "./expressions.ts";
import { directTarget, receiverOf, writeMember } from "./members.ts";
import { after, assign, constant, declare, evaluate, int, local, temporary, unset } from "./nodes.ts";
import { applyOperator } from "./operators.ts";
import { deadZoneCheck, selectStored, storageOf } from "./variables.ts";

/** Selects the target's parts, and only then the value, which is the order in which they run. */
function write(context: Context, target: core.Target, value: () => Operand): Statement[] {
  if (target.kind === "member")
    return writeMember(context, receiverOf(context, target.object, target.key), target.key, value());
  if (target.kind === "element") return [evaluate(writeElement(context, ...selectParts(context, target), value()))];
  const storage = storageOf(context, target.variable);
  return [...deadZoneCheck(context, target.variable), evaluate(assign(storage, convert(value().code, storage.type)))];
}

/** The variable or field that a target is, if it can be changed in place. */
function inPlace(context: Context, target: core.Target): Target | undefined {
  if (target.kind === "read")
    return context.flow.needsDeadZone.has(target.variable) ? undefined : storageOf(context, target.variable);
  return target.kind === "member"
    ? directTarget(context, receiverOf(context, target.object, target.key), target.key)
    : undefined;
}

function assignedValue(context: Context, node: core.Assign): Operand {
  if (!node.operator)
    return node.target.kind === "read"
      ? selectStored(context, node.target.variable, node.value)
      : select(context, node.value);
  return settle(
    context,
    applyOperator(node.operator, select(context, node.target), select(context, node.value)),
    context.flow.of(node),
  );
}

function compoundInPlace(context: Context, { target, operator, value }: core.Assign): Expression | undefined {
  if (operator !== "+" && operator !== "-" && operator !== "*" && operator !== "/") return undefined;
  const direct = inPlace(context, target);
  const { kinds } = context.flow.of(value);
  const isText = direct?.type.kind === "string" && operator === "+" && (kinds & (Kind.object | Kind.symbol)) === 0;
  const isNumber = direct?.type.kind === "number" && (kinds & ~(Kind.number | Kind.undefined)) === 0;
  if (!direct || !(isText || isNumber)) return undefined;
  return {
    kind: "assign",
    type: direct.type,
    target: direct,
    operator,
    value: (isText ? toText : toNumber)(select(context, value)),
  };
}

export function assignEffects(context: Context, node: core.Assign): Statement[] {
  const compound = compoundInPlace(context, node);
  return compound ? [evaluate(compound)] : write(context, node.target, () => assignedValue(context, node));
}

export function selectAssign(context: Context, node: core.Assign): Expression {
  const compound = compoundInPlace(context, node);
  if (compound) return compound;
  const direct = node.target.kind === "read" ? inPlace(context, node.target) : undefined;
  if (direct) return assign(direct, convert(assignedValue(context, node).code, direct.type));
  const result = temporary("assigned", context.representations.typeOf(context.flow.of(node)));
  const statements = write(context, node.target, () => {
    const value = assignedValue(context, node);
    return { ...value, code: assign(local(result), convert(value.code, result.type)) };
  });
  return after([declare(result, unset(result.type)), ...statements], local(result));
}

export function selectUpdate(
  context: Context,
  { target, operator, isPrefix }: core.Update,
  isUsed: boolean,
): Expression {
  const direct = inPlace(context, target);
  if (direct?.type.kind === "number") return { kind: "update", type: NUMBER, target: direct, operator, isPrefix };
  const statements: Statement[] = [];
  const current = select(context, target);
  const isNumber = isOnly(current, Kind.any & ~(Kind.bigint | Kind.object));
  const numeric = bare(
    isNumber
      ? toNumber(current)
      : current.kinds === Kind.bigint
        ? current.code
        : perform(Conversions.toNumeric, current.code),
  );
  const before = isUsed ? hold(statements, "before", numeric) : numeric;
  const one = bare(constant(isNumber ? 1 : 1n));
  const stepped = bare(
    before.code.type.kind === "dynamic"
      ? perform(DynamicOperators.step, before.code, int(operator === "+" ? 1 : -1))
      : applyOperator(operator, before, one),
  );
  const next = isUsed && isPrefix ? hold(statements, "next", stepped) : stepped;
  statements.push(...write(context, target, () => next));
  return after(statements, isUsed ? (isPrefix ? next : before).code : constant(undefined));
}
