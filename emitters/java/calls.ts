/** Arguments, and calls to the shims. */
import type { Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Conversions, Properties, type RuntimeOperation } from "../../src/ir/typed/runtime.ts";
import { OBJECT, type Type } from "../../src/ir/typed/types.ts";
import type { Doc } from "../layout/document.ts";
import { measuredBy } from "./builders.ts";
import { type Code, invoke, invokeOn, list, packedList, primary } from "./code.ts";
import type { Context } from "./context.ts";
import { passThrough } from "./conversions.ts";
import { nameOfLocal, printExpression, printReceiver, printValue } from "./expressions.ts";
import { shimClassOf } from "./shim-classes.ts";
import { typeArgumentsOf } from "./types.ts";

/** As `name/arity`: those that Java's `String` has with the same meaning. */
const PLAIN_STRING_METHODS: ReadonlySet<string> = new Set([
  "length/0",
  "startsWith/1",
  "endsWith/1",
  "indexOf/1",
  "lastIndexOf/1",
]);

export function printArguments(values: readonly Expression[], callee: Routine | undefined, context: Context): Doc[] {
  return values.map((value, index) => printValue(value, callee?.parameters[index]?.type ?? value.type, context));
}

export function printRuntimeCall(expression: RuntimeCall, context: Context): Code {
  const { operation, arguments: values, type } = expression;
  const { file } = context;
  const print = (value: Expression): Doc => printExpression(value, context).doc;
  const [first, ...others] = values;
  // A static `create` would take that name from every class.
  if (isSameMethod(operation, Properties.create)) return primary(`new ${file.shim("JsOpenObject")}()`, OBJECT);
  if (first && isSameMethod(operation, Conversions.required)) {
    return passThrough(operation.name, printExpression(first, context), others.map(print), file);
  }
  const measured = measuredBy(expression);
  if (measured && context.method.builders.has(measured))
    return primary(`${nameOfLocal(measured, context)}.length()`, type);

  const owner = shimClassOf(operation);
  if (owner === "JsStrings" && first && isPlainStringMethod(operation.name, others.length)) {
    return invokeOn(printExpression(first, context), operation.name, others.map(print), type);
  }
  const call =
    owner === undefined && first
      ? invokeOn(printReceiver(first, context), operation.name, others.map(print), type)
      : invoke(`${file.shim(owner ?? "Js")}.${operation.name}`, values.map(print), type);
  // A shim may declare a subclass of the type that the operation promises.
  return { ...call, infersArguments: typeArgumentsOf(type).length > 0, isVague: type.kind === "runtime" };
}

function isPlainStringMethod(name: string, arity: number): boolean {
  return PLAIN_STRING_METHODS.has(`${name}/${arity}`);
}

function isSameMethod(a: RuntimeOperation, b: RuntimeOperation): boolean {
  return a.owner === b.owner && a.name === b.name;
}

export function printArray(elements: readonly Expression[], type: Type, context: Context): Code {
  const className = context.file.shim("JsArray");
  const items = elements.map((element) => printExpression(element, context).doc);
  const factory = elements[0]?.type.kind === "number" ? "ofNumbers" : "of";
  const layout = items.every((item) => typeof item === "string") ? packedList : list;
  const doc = items.length === 0 ? `new ${className}<>()` : [`${className}.${factory}`, layout(items)];
  return { ...primary(doc, type), infersArguments: true };
}
