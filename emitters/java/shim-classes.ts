/** Java cannot spread a class over files, so what the IR asks of `Js` is shared among several, and shipped as needed. */
import { DynamicOperators, type RuntimeOperation } from "../../src/ir/typed/runtime.ts";

const OPERATOR_NAMES = Object.values(DynamicOperators).map(({ name }) => name);

const MOVED_FROM_JS: Readonly<Record<string, readonly string[]>> = {
  JsOperators: OPERATOR_NAMES.filter((name) => name !== "strictEquals"),
  JsProperties: ["get", "set", "has", "delete"],
  JsClass: ["construct", "instanceOf"],
  JsIterator: ["iterate", "keysIn"],
  JsAsyncIterator: ["iterateAsync"],
};

const CLASS_BY_METHOD: ReadonlyMap<string, string> = new Map(
  Object.entries(MOVED_FROM_JS).flatMap(([owner, names]) => names.map((name) => [name, owner] as const)),
);

/** The class that has the operation as a static method, if it is one. */
export function shimClassOf({ owner, name }: Pick<RuntimeOperation, "owner" | "name">): string | undefined {
  return (owner === "Js" && CLASS_BY_METHOD.get(name)) || owner;
}
