/**
 * Java cannot spread a class over files, so some static methods live in another class than the IR names. That keeps
 * them out of an artifact that does not use them, and their names free for the subclasses of `JsError`.
 */
import { DynamicOperators, type RuntimeOperation } from "../../src/ir/typed/runtime.ts";

const OPERATORS = Object.values(DynamicOperators)
  .map(({ name }) => name)
  .filter((name) => name !== "strictEquals");

const MOVES: readonly (readonly [from: string, to: string, methods: readonly string[]])[] = [
  ["Js", "JsOperators", OPERATORS],
  ["Js", "JsProperties", ["get", "set", "has", "delete"]],
  ["Js", "JsClass", ["construct", "instanceOf"]],
  ["Js", "JsIterator", ["iterate", "keysIn"]],
  ["Js", "JsAsyncIterator", ["iterateAsync"]],
  ["JsError", "JsErrors", ["aggregate", "captureStackTrace", "errorsOf", "text"]],
  ["JsEventLoop", "JsTimers", ["clearTimer", "queueMicrotask", "setImmediate", "setInterval", "setTimeout"]],
  ["JsRuntime", "JsPromise", ["promiseResult", "promiseState"]],
];

const CLASS_BY_METHOD: ReadonlyMap<string, string> = new Map(
  MOVES.flatMap(([from, to, methods]) => methods.map((name) => [`${from}.${name}`, to] as const)),
);

/** The class that has the operation as a static method, if it is one. */
export function shimClassOf({ owner, name }: Pick<RuntimeOperation, "owner" | "name">): string | undefined {
  return CLASS_BY_METHOD.get(`${owner}.${name}`) ?? owner;
}
