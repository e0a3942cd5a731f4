import type { Global, Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Conversions, Errors } from "../../src/ir/typed/runtime.ts";
import { isSameType, STRING, type Type } from "../../src/ir/typed/types.ts";
import { canThrow } from "../../src/lower/throws.ts";
import { type Doc, fill, group, ifBreak, indent, join, line, softline, text } from "../layout/document.ts";
import { printClosure } from "./closures.ts";
import { type Code, call, member, operand, Precedence, primary, selfTyped } from "./code.ts";
import { printTypedSort } from "./comparators.ts";
import { type Context, shim, shimMember, variableName } from "./context.ts";
import { convert, isObject, isStruct, printInstanceTest } from "./conversions.ts";
import { printElementShortcut } from "./element-shortcuts.ts";
import { printConcatenation } from "./interpolation.ts";
import { printConstant } from "./literals.ts";
import { printOutgoing, useNativeShim } from "./natives.ts";
import { infix, printOperation } from "./operators.ts";
import { isReference, printType, staticOwner, zeroOf } from "./types.ts";

const STRUCTS = "structs: ";

/** A whole expression, under the one `try` that covers it. */
export function printWhole(expression: Expression, context: Context): Doc {
  return [tryFor(expression), printExpression(expression, context).doc];
}

export function tryFor(...expressions: readonly Expression[]): string {
  return expressions.some(canThrow) ? "try " : "";
}

export function printExpression(expression: Expression, context: Context): Code {
  const print = (part: Expression): Code => printExpression(part, context);
  const { type } = expression;
  const shortcut =
    printStringLength(expression, context) ??
    printElementShortcut(expression, context) ??
    printTypedSort(expression, context);
  if (shortcut) return shortcut;
  switch (expression.kind) {
    case "constant":
      return printConstant(expression.value, type, context);
    case "unset":
      return primary(zeroOf(type), type, zeroOf(type) === "nil" ? "coercible" : "exact");
    case "local":
      return storage(variableName(expression.variable, context), type, context.unsetVariables.has(expression.variable));
    case "global":
      return storage(qualifiedName(expression.global, context), type, expression.global.constant === undefined);
    case "field": {
      const { object, field } = expression;
      const doc = member(print(object), context.names.of(field), context);
      return storage(doc, type, field.isWeak || !context.fields.has(field));
    }
    case "convert": {
      const { value } = expression;
      const isWholeNumber = value.kind === "constant" && value.type.kind === "int";
      return isWholeNumber ? printConstant(value.value, type, context) : convert(print(value), type, context);
    }
    case "arithmetic":
    case "comparison":
    case "logical":
    case "conditional":
      return printOperation(expression, context);
    case "unary": {
      const { operator, operand: negated } = expression;
      if (operator === "!" && negated.kind === "isAbsent")
        return compareWithNil(print(negated.value), "!=", type, context);
      return printOperation(expression, context);
    }
    case "concatenate":
      return printConcatenation(expression.parts, context);
    case "isAbsent":
      return compareWithNil(print(expression.value), "==", type, context);
    case "isInstance":
      return printInstanceTest(print(expression.value), expression.of, context);
    case "call":
      return call(qualifiedName(expression.routine, context), expression.arguments.map(print), type);
    case "methodCall": {
      const receiver = expression.isSuper ? primary("super", type) : print(expression.object);
      return call(
        member(receiver, context.names.of(expression.routine), context),
        expression.arguments.map(print),
        type,
      );
    }
    case "runtimeCall":
      return printRuntimeCall(expression, context);
    case "construct":
      return call(context.names.of(expression.declaration), expression.arguments.map(print), type);
    case "array":
      return printArray(expression.elements, type, context);
    case "closure":
      return printClosure(expression.routine, context);
    case "verbatim":
      return printVerbatim(expression, context);
    case "assign":
    case "update":
    case "sequence":
    case "coroutine":
    case "suspend":
      throw new Error(`Lowering left a ${expression.kind} inside an expression`);
  }
}

function printStringLength(expression: Expression, context: Context): Code | undefined {
  if (expression.kind !== "runtimeCall") return undefined;
  const { operation, arguments: operands, type } = expression;
  const text = operation.owner === "JsStrings" && operation.name === "length" ? operands[0] : undefined;
  return text && primary(member(printExpression(text, context), "count", context), type);
}

function storage(doc: Doc, type: Type, startsUnset: boolean): Code {
  return primary(doc, type, startsUnset && isReference(type) ? "implicitlyUnwrapped" : "exact");
}

function qualifiedName(declaration: Global | Routine, { names }: Context): string {
  return declaration.owner ? `${names.of(declaration.owner)}.${names.of(declaration)}` : names.of(declaration);
}

function compareWithNil(value: Code, operator: string, type: Type, context: Context): Code {
  return infix(selfTyped(value, context), operator, primary("nil", value.type), Precedence.comparison, type);
}

function printRuntimeCall({ operation, arguments: given, type }: RuntimeCall, context: Context): Code {
  const values = given.map((argument) => printExpression(argument, context));
  if (operation.owner !== undefined) {
    const callee = shim(`${staticOwner(operation.owner)}.${operation.name}`, context);
    const isGeneric = operation === Conversions.required;
    return call(callee, isGeneric ? values.map((value) => selfTyped(value, context)) : values, type);
  }
  const [receiver, ...others] = values;
  if (receiver === undefined) throw new Error(`\`${operation.name}\` is called without a receiver`);
  // A member is shipped with its receiver's type, which the code may never spell.
  printType(receiver.type, context);
  // Every error class inherits this one, and `initialize` is too good a name to take from them.
  const name = operation.name === Errors.initialize.name ? "setUpError" : operation.name;
  shimMember(`${name}(`, context);
  return call(member(receiver, name, context), others, type);
}

function printArray(elements: readonly Expression[], type: Type, context: Context): Code {
  const name = printType(type, context);
  if (elements.length === 0) return primary([name, "()"], type);
  const { label, items } = unboxedElements(elements);
  if (label === STRUCTS) shimMember("pushStruct(", context);
  return { ...primary([name, "(", label, bracketed(items, context), ")"], type), isHuggable: true };
}

export function bracketed(items: readonly Expression[], context: Context): Doc {
  const docs = items.map((item) => printExpression(item, context).doc);
  const laidOut = items.every(({ kind }) => kind === "constant") ? fill([",", line], docs) : join([",", line], docs);
  return group(["[", indent([softline, laidOut, ifBreak(",")]), softline, "]"]);
}

/** Elements that are all boxed in one way are printed without their boxes. */
function unboxedElements(elements: readonly Expression[]): { label: string; items: readonly Expression[] } {
  const items = elements.map((element): Expression => {
    if (element.kind === "constant" && typeof element.value === "string") return { ...element, type: STRING };
    return element.kind === "convert" && element.type.kind === "dynamic" ? element.value : element;
  });
  const areAll = (...kinds: Type["kind"][]): boolean => items.every(({ type }) => kinds.includes(type.kind));
  if (areAll("number")) return { label: "numbers: ", items };
  if (areAll("string")) return { label: "strings: ", items };
  const first = items[0]?.type;
  if (first && isStruct(first) && items.every(({ type }) => isSameType(type, first))) return { label: STRUCTS, items };
  return items.every(({ type }) => isObject(type)) ? { label: "objects: ", items } : { label: "", items: elements };
}

/** Only swiftc knows the type of the text. */
function printVerbatim({ texts, values, forms, type }: Expression & { kind: "verbatim" }, context: Context): Code {
  const docs = values.map((value, index) => {
    const doc = operand(selfTyped(printExpression(value, context), context), Precedence.postfix);
    const form = forms?.[index];
    if (!form) return doc;
    useNativeShim(context);
    return value.type.kind === "string" ? [doc, ".native"] : printOutgoing(doc, form);
  });
  const doc = texts.map((part, index) => [text(part), docs[index] ?? ""]);
  if (type.kind === "dynamic") return primary([useNativeShim(context), ".value(", doc, ")"], type);
  return { doc, type, precedence: Precedence.ternary, inference: "coercible" };
}
