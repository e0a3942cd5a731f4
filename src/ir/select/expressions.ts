import type * as core from "../core/expressions.ts";
import type { Cell } from "../flow/cells.ts";
import { classInfo } from "../flow/classes.ts";
import { testOf } from "../flow/guards.ts";
import { libraryGlobal } from "../flow/members.ts";
import { Kind } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { Arrays, Classes, Iteration, Properties, RETURNED_VALUE } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { ARRAY, DYNAMIC, isSameType, NUMBER, runtimeType, type Type, VOID } from "../typed/types.ts";
import { arrayOf, selectItems, splitItems } from "./arguments.ts";
import { assignEffects, selectAssign, selectUpdate } from "./assignments.ts";
import { selectCall, selectSuper } from "./calls.ts";
import { instanceTest, selectComparison, selectCondition, selectTest } from "./conditions.ts";
import { selectConstruct, selectRevive, selectSuperConstruct } from "./constructions.ts";
import type { Context } from "./context.ts";
import {
  bare,
  box,
  convert,
  hold,
  isObjectType,
  type Operand,
  operand,
  perform,
  presentType,
  toText,
} from "./conversions.ts";
import { exposeInherited, indexedClass, readElement, selectParts } from "./elements.ts";
import { libraryClassValue } from "./function-values.ts";
import { libraryValue } from "./library-calls.ts";
import { keyValue, readMember, receiverOf } from "./members.ts";
import { selectNative, selectVerbatim } from "./natives.ts";
import { after, branch, choose, constant, evaluate, int, never, not, UNREACHABLE } from "./nodes.ts";
import { applyOperator, concatenate, goesOn, selectConditional, selectLogical, selectUnary } from "./operators.ts";
import { defineMethod } from "./prototypes.ts";
import { selectObject } from "./records.ts";
import { classType } from "./representations.ts";
import { selectClosure } from "./routines.ts";
import { selectBlock } from "./statements.ts";
import { selectTuple } from "./tuples.ts";
import { readVariable } from "./variables.ts";

export function select(context: Context, expression: core.Expression): Operand {
  const cell = context.flow.of(expression);
  return settle(
    context,
    context.flow.expressions.has(expression) ? translate(context, expression, cell) : never(DYNAMIC),
    cell,
  );
}

export function selectAs(context: Context, expression: core.Expression, type: Type): Expression {
  return convert(select(context, expression).code, type);
}

/** Gives a value the representation that the analysis found for it, unless it has a better one already. */
export function settle({ representations }: Context, code: Expression, cell: Cell): Operand {
  const natural = code.type.kind === "void" ? box(code) : code.type.kind === "int" ? convert(code, NUMBER) : code;
  const found = representations.typeOf(cell);
  const { type } = natural;
  if (found.kind === "dynamic") return operand(natural, cell);
  if (type.kind === "dynamic") return operand(convert(natural, found), cell);
  const [held, wanted] = [presentType(type), presentType(found)];
  // The shims do not know what their containers hold.
  const isRelabelled =
    natural.kind === "runtimeCall" && isSameType(type, found) && held.kind === "runtime" && !isChained(natural);
  if (isRelabelled) return operand({ ...natural, type: found }, cell);
  if (!isSameType(held, wanted) && !(isObjectType(held) && isObjectType(wanted)))
    return operand(convert(natural, found), cell);
  return operand(
    type.kind === "optional" && (found.kind !== "optional" || found.absent !== type.absent)
      ? convert(natural, held)
      : natural,
    cell,
  );
}

function isChained({ type, arguments: [first] }: Expression & { kind: "runtimeCall" }): boolean {
  return first !== undefined && presentType(first.type) === type;
}

function translate(context: Context, expression: core.Expression, cell: Cell): Expression {
  const test = testOf(context.flow, expression);
  if (test) return selectTest(context, expression, test);
  const tuple = selectTuple(context, expression);
  if (tuple) return tuple;
  switch (expression.kind) {
    case "constant":
      return constant(expression.value);
    case "read":
      return readVariable(context, expression.variable);
    case "global": {
      const global = libraryGlobal(expression.name);
      return !global
        ? never(DYNAMIC)
        : global.kind === "class"
          ? libraryClassValue(context, expression.name)
          : libraryValue(context, global, expression.name);
    }
    case "member":
      return readMember(
        context,
        receiverOf(context, expression.object, expression.key),
        expression.key,
        cell.has(Kind.undefined),
      );
    case "element":
      return readElement(context, ...selectParts(context, expression), cell);
    case "call":
      return selectCall(context, expression);
    case "construct":
      return selectConstruct(context, expression);
    case "superConstruct":
      return after(selectSuperConstruct(context, expression), constant(undefined));
    case "superMember":
      return selectSuper(context, expression, undefined);
    case "nameMethod":
      return defineMethod(
        context,
        classInfo(context.flow, expression.home),
        expression.method,
        select(context, expression.key).code,
      );
    case "revive":
      return selectRevive(context, expression);
    case "object":
      return selectObject(context, expression);
    case "array":
      return arrayOf(splitItems(selectItems(context, expression.elements)), context.representations.typeOf(cell));
    case "closure":
      return selectClosure(context, expression.callable);
    case "binary":
      return applyOperator(expression.operator, select(context, expression.left), select(context, expression.right));
    case "comparison":
      return selectComparison(context, expression);
    case "logical":
      return selectLogical(context, expression, context.representations.typeOf(cell));
    case "unary":
      return selectUnary(context, expression);
    case "conditional":
      return selectConditional(context, expression, context.representations.typeOf(cell));
    case "assign":
      return selectAssign(context, expression);
    case "update":
      return selectUpdate(context, expression, true);
    case "template":
      return concatenate(expression.parts.map((part) => toText(select(context, part))));
    case "sequence": {
      const statements = selectBlock(context, expression.statements);
      return after(statements, select(context, expression.value).code);
    }
    case "await":
    case "yield":
      return {
        kind: "suspend",
        type: DYNAMIC,
        reason: expression.kind,
        value: selectAs(context, expression.value, DYNAMIC),
      };
    case "returnedValue":
      return perform(RETURNED_VALUE);
    case "verbatim":
      return selectVerbatim(context, expression, DYNAMIC);
    case "native":
      return selectNative(context, expression);
    case "refused":
      return never(DYNAMIC);
    default:
      return translateByName(context, expression);
  }
}

type ByName = core.Expression & {
  kind: "instanceOf" | "has" | "hasPrivate" | "delete" | "take" | "keysIn" | "iterator";
};

/** What asks an object about itself. */
function translateByName(context: Context, expression: ByName): Expression {
  const { reflection, flow, representations } = context;
  const reflected = (object: core.Expression): Expression => {
    const { code, values } = select(context, object);
    for (const value of values) reflection.reflect(value);
    return code;
  };
  switch (expression.kind) {
    case "instanceOf": {
      const value = select(context, expression.value);
      for (const each of value.values) reflection.needClassOf(each);
      return perform(Classes.instanceOf, value.code, select(context, expression.class).code);
    }
    case "has": {
      // The key runs first, and the shim takes it second.
      const statements: Statement[] = [];
      const key = hold(statements, "key", select(context, expression.key));
      const object = reflected(expression.object);
      exposeInherited(context, operand(object, flow.of(expression.object)), key);
      const asksForStack = key.code.kind === "constant" && key.code.value === "stack";
      if (!asksForStack) return after(statements, perform(Properties.has, object, key.code));
      // An error has a `stack`, though none is stored.
      const held = hold(statements, "object", bare(object));
      const isError = instanceTest(held, runtimeType("JsError"));
      return after(statements, choose(isError, constant(true), perform(Properties.has, held.code, key.code)));
    }
    case "hasPrivate": {
      const info = flow.classes.get(expression.home);
      return info
        ? instanceTest(select(context, expression.object), classType(representations.classOf(info)))
        : never(DYNAMIC);
    }
    case "delete": {
      const { target } = expression;
      return perform(
        Properties.delete,
        reflected(target.object),
        target.kind === "member" ? keyValue(target.key) : select(context, target.index).code,
      );
    }
    case "take": {
      const iterable = select(context, expression.iterable);
      const isArray = iterable.kinds === Kind.object && indexedClass(iterable) === "Array";
      return isArray
        ? convert(iterable.code, isSameType(iterable.code.type, ARRAY) ? iterable.code.type : ARRAY)
        : perform(Arrays.take, iterable.code, int(expression.count ?? -1));
    }
    case "keysIn":
      return perform(Iteration.keysIn, reflected(expression.object));
    case "iterator":
      return perform(
        expression.isAsync ? Iteration.iterateAsync : Iteration.iterate,
        select(context, expression.iterable).code,
      );
  }
}

/** An expression whose value is not wanted. */
export function selectEffects(context: Context, expression: core.Expression): Statement[] {
  if (!context.flow.expressions.has(expression)) return [UNREACHABLE];
  switch (expression.kind) {
    case "assign":
      return assignEffects(context, expression);
    case "update":
      return [evaluate(selectUpdate(context, expression, false))];
    case "superConstruct":
      return selectSuperConstruct(context, expression);
    case "sequence":
      return [...selectBlock(context, expression.statements), ...selectEffects(context, expression.value)];
    case "conditional":
      return [
        branch(
          selectCondition(context, expression.condition),
          selectEffects(context, expression.whenTrue),
          selectEffects(context, expression.whenFalse),
        ),
      ];
    case "logical": {
      const { operator, left, right } = expression;
      const test = operator === "??" ? goesOn(operator, select(context, left)) : selectCondition(context, left);
      return [branch(operator === "||" ? not(test) : test, selectEffects(context, right))];
    }
    case "verbatim":
      return [evaluate(selectVerbatim(context, expression, VOID))];
    default:
      return [evaluate(translate(context, expression, context.flow.of(expression)))];
  }
}
