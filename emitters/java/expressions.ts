import type { Class, Module, Variable } from "../../src/ir/typed/declarations.ts";
import type { Assign, Expression, Target } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { BOOLEAN, type Type, VOID } from "../../src/ir/typed/types.ts";
import { type Doc, text } from "../layout/document.ts";
import { appendedBy } from "./builders.ts";
import { printArguments, printArray, printRuntimeCall } from "./calls.ts";
import { printClosure } from "./closures.ts";
import { assignment, type Code, invoke, invokeOn, operand, Precedence, primary } from "./code.ts";
import type { Context } from "./context.ts";
import { assignable, convert, convertReceiver, widen } from "./conversions.ts";
import { printConstant, printUnset } from "./literals.ts";
import { NativePrinter } from "./natives.ts";
import * as operators from "./operators.ts";
import { printCharacterOrder, printRecursiveText } from "./strings.ts";
import { asTypeTest } from "./type-tests.ts";
import { boxedTypeOf } from "./types.ts";
import { withoutBox } from "./unboxing.ts";

type Verbatim = Extract<Expression, { kind: "verbatim" }>;

export function printExpression(expression: Expression, context: Context): Code {
  const { file } = context;
  const { type } = expression;
  const print = (inner: Expression): Code => printExpression(inner, context);
  switch (expression.kind) {
    case "constant":
      return printConstant(expression.value, type, file);
    case "unset":
      return printUnset(type, file);
    case "local":
    case "global":
    case "field":
      return printTarget(expression, context);
    case "convert":
    case "runtimeCall": {
      const unboxed = withoutBox(expression);
      if (unboxed) return print(unboxed);
      if (expression.kind === "runtimeCall") return printRuntimeCall(expression, context);
      return convert(print(expression.value), expression.value.type, type, file);
    }
    case "arithmetic":
      return operators.arithmetic(print(expression.left), expression.operator, print(expression.right), type, file);
    case "comparison": {
      const typeTest = asTypeTest(expression);
      if (typeTest) return print(typeTest);
      const { left, operator, right } = expression;
      return (
        printCharacterOrder(expression, context) ??
        operators.comparison(print(left), operator, print(right), left.type, file)
      );
    }
    case "logical":
      return operators.binary(print(expression.left), expression.operator, print(expression.right), BOOLEAN);
    case "unary":
      return operators.unary(expression.operator, print(expression.operand), type);
    case "conditional": {
      const { condition, whenTrue, whenFalse } = expression;
      return operators.conditional(print(condition), print(whenTrue), print(whenFalse), type, file);
    }
    case "concatenate":
      return (
        printRecursiveText(expression.parts, context) ??
        operators.concatenation(withoutNeedlessText(expression.parts).map(print))
      );
    case "isAbsent":
      return operators.isAbsent(print(expression.value), file);
    case "isInstance":
      return operators.isInstance(print(expression.value), expression.of, file);
    case "call": {
      const { routine } = expression;
      const callee = qualify(routine.owner ?? routine.module, file.names.of(routine), false, context);
      return invoke(callee, printArguments(expression.arguments, routine, context), routine.result);
    }
    case "methodCall": {
      const { routine, object, isSuper } = expression;
      const receiver = isSuper ? primary("super", object.type) : printReceiver(object, context);
      const operands = printArguments(expression.arguments, routine, context);
      return invokeOn(receiver, file.names.of(routine), operands, routine.result);
    }
    case "construct": {
      const { declaration } = expression;
      const operands = printArguments(expression.arguments, declaration.constructorRoutine, context);
      return invoke(`new ${file.generated(declaration)}`, operands, { kind: "class", declaration });
    }
    case "array":
      return printArray(expression.elements, type, context);
    case "closure":
      return printClosure(expression.routine, context);
    case "assign":
      return { doc: printAssign(expression, context), precedence: Precedence.lowest, type: VOID };
    case "update":
      return primary([printTarget(expression.target, context).doc, expression.operator.repeat(2)], VOID);
    case "verbatim":
      return printVerbatimValue(expression, context);
    case "sequence":
    case "coroutine":
    case "suspend":
      throw new Error(`A \`${expression.kind}\` must be lowered before it is printed`);
  }
}

/** For a variable, a parameter or a result of type `target`. */
export function printValue(value: Expression, target: Type, context: Context): Doc {
  return assignable(printExpression(value, context), target, context.file);
}

/** For the left of a dot. */
export function printReceiver(object: Expression, context: Context): Code {
  if (object.kind !== "convert") return printExpression(object, context);
  return convertReceiver(printExpression(object.value, context), object.value.type, object.type, context.file);
}

function printAssign(assign: Assign, context: Context): Doc {
  const { target, operator, value } = assign;
  if (target.kind === "local" && context.method.builders.has(target.variable)) {
    const name = nameOfLocal(target.variable, context);
    const appended = appendedBy(assign);
    if (!appended) return assignment(name, "=", printNewBuilder(value, context));
    return invoke(`${name}.append`, [printExpression(appended, context).doc], VOID).doc;
  }
  const place = printTarget(target, context);
  const assigned = operator ? printExpression(value, context).doc : printValue(value, place.type, context);
  return assignment(place.doc, `${operator ?? ""}=`, assigned);
}

export function printNewBuilder(value: Expression, context: Context): Doc {
  const isEmpty = value.kind === "unset" || (value.kind === "constant" && value.value === "");
  return invoke("new StringBuilder", isEmpty ? [] : [printExpression(value, context).doc], VOID).doc;
}

function printTarget(target: Target, context: Context): Code {
  const { names } = context.file;
  switch (target.kind) {
    case "local":
      return printLocal(target.variable, context);
    case "global": {
      const { global } = target;
      const name = names.of(global);
      return primary(qualify(global.owner ?? global.module, name, context.locals.isTaken(name), context), global.type);
    }
    case "field": {
      const object = operand(printReceiver(target.object, context), Precedence.primary);
      return primary([object, ".", names.of(target.field)], target.field.type);
    }
  }
}

export function printLocal(variable: Variable, context: Context): Code {
  const { method } = context;
  const { type } = variable;
  if (variable === method.self) return primary("this", type);
  const name = nameOfLocal(variable, context);
  if (method.builders.has(variable)) return primary(`${name}.toString()`, type);
  if (variable.isShared) return primary(`${name}.value`, type);
  return primary(name, method.boxed.has(variable) ? boxedTypeOf(type) : type);
}

export function nameOfLocal(variable: Variable, { locals }: Context): string {
  const name = locals.nameOf(variable);
  if (name === undefined) throw new Error(`\`${variable.name}\` is used outside its scope`);
  return name;
}

function qualify(container: Class | Module, name: string, isHidden: boolean, { file }: Context): string {
  return container === file.container && !isHidden ? name : `${file.generated(container)}.${name}`;
}

/** After a string, Java writes an `int` or a boolean as JavaScript does. */
function withoutNeedlessText(parts: readonly Expression[]): Expression[] {
  return parts.map((part, index) => {
    if (index === 0 || part.kind !== "runtimeCall") return part;
    const isNeedless = part.operation === Conversions.intToText || part.operation === Conversions.booleanToText;
    return (isNeedless && part.arguments[0]) || part;
  });
}

export function printVerbatim({ texts, values, forms }: Verbatim, context: Context): Doc {
  return texts.map((written, index) => {
    const value = values[index];
    if (value === undefined) return text(written);
    const code = printExpression(value, context);
    const doc = operand(value.type.kind === "number" ? widen(code) : code, Precedence.primary);
    const form = value.type.kind === "string" ? undefined : forms?.[index];
    return [text(written), form ? new NativePrinter(context).outgoing(doc, form) : doc];
  });
}

/** Only javac knows the type of the text, which may be any of Java's kinds of number. */
function printVerbatimValue(verbatim: Verbatim, context: Context): Code {
  const { type } = verbatim;
  const doc = printVerbatim(verbatim, context);
  if (type.kind === "number") return invoke(`${context.file.shim("JsNative")}.number`, [doc], type);
  if (type.kind === "dynamic") return invoke(`${context.file.shim("JsNative")}.value`, [doc], type);
  return { doc, precedence: Precedence.lowest, type, isVague: true };
}
