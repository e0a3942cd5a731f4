/**
 * Prints every method that the standard library needs from the shims.
 *
 *   npx esbuild --bundle --platform=node scripts/list-shims.ts | node
 */
import { type ShimMethod, shimMethods } from "../src/ir/library/shim-methods.ts";
import type { Type } from "../src/ir/typed/types.ts";

function typeText(type: Type): string {
  if (type.kind === "optional") return `${typeText(type.value)}?`;
  return type.kind === "runtime" ? type.name : type.kind;
}

function methodText({ owner, name, isStatic, parameters, result, signature }: ShimMethod): string {
  const receivers = parameters.length - signature.parameters.length;
  const list = parameters.map((type, index) => {
    const { fallback, isRest } = signature.parameters[index - receivers] ?? {};
    const value = typeof fallback?.value === "string" ? JSON.stringify(fallback.value) : String(fallback?.value);
    return `${isRest ? "rest " : ""}${typeText(type)}${fallback ? ` = ${value}` : ""}`;
  });
  const throws = signature.effect === "throws" ? " throws" : "";
  const overload = signature.hasIntIndex ? ", also with an int index" : "";
  return `${owner}${isStatic ? " static " : " "}${name}(${list.join(", ")})${throws}: ${typeText(result)}${overload}`;
}

console.log([...new Set(shimMethods().map(methodText))].sort().join("\n"));
