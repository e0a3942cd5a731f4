import { shimMethods } from "../../../src/ir/library/shim-methods.ts";
import * as runtime from "../../../src/ir/typed/runtime.ts";
import { indexed, type RuntimeOperation } from "../../../src/ir/typed/runtime.ts";
import { runtimeType } from "../../../src/ir/typed/types.ts";
import type { Features } from "../../../src/lower/features.ts";

/** Every form in which generated code may call a shim. */
export function allOperations({ copiesToAppend, hasIntArrays }: Features): RuntimeOperation[] {
  const ofLanguage = Object.values(runtime).flatMap((entry): RuntimeOperation[] => {
    if (typeof entry !== "object" || "kind" in entry || entry === runtime.RETURNED_VALUE) return [];
    if (entry === runtime.Texts && !copiesToAppend) return [];
    if (entry === runtime.IntArrays && !hasIntArrays) return [];
    return "effect" in entry ? [entry] : Object.values(entry);
  });
  const ofLibrary = shimMethods().flatMap(
    ({ owner, name, isStatic, parameters, result, signature }): RuntimeOperation[] => {
      const all = isStatic ? parameters : [runtimeType(owner), ...parameters];
      const whole = { owner: isStatic ? owner : undefined, name, parameters: all, result, effect: signature.effect };
      const optionalCount = signature.parameters.length - 1 - signature.parameters.findLastIndex((it) => !it.fallback);
      const shorter = Array.from({ length: optionalCount }, (_, i) => ({ ...whole, parameters: all.slice(0, -1 - i) }));
      return [signature.hasIntIndex ? indexed(whole) : whole, ...shorter];
    },
  );
  return [...ofLanguage, ...ofLibrary]
    .flatMap((it) => (it.withIntIndex ? [it, it.withIntIndex] : [it]))
    .flatMap(onEachReceiver);
}

/** The operations on elements say `JsArray`, and some are for typed arrays as well, or for those alone. */
function onEachReceiver(operation: RuntimeOperation): RuntimeOperation[] {
  if (operation.owner !== undefined || !Object.hasOwn(runtime.Elements, operation.name)) return [operation];
  if (["set", "get", "arrayOrNone", "isSameAt"].includes(operation.name)) return [operation];
  const onTyped = { ...operation, parameters: operation.parameters.with(0, runtimeType("JsUint8Array")) };
  return operation.name === "int32At" || operation.name === "setInt" ? [onTyped] : [operation, onTyped];
}
