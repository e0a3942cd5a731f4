import type { Identifier, Node } from "../../syntax/ast.ts";
import { apiNames, memberReadFrom } from "../build-logic.ts";

/** The globals that can learn nothing about the world. When a name is in doubt, it is not here. */
const closedGlobals: ReadonlySet<string> = new Set(
  `undefined NaN Infinity arguments console isFinite isNaN parseFloat parseInt atob btoa structuredClone queueMicrotask
  encodeURI encodeURIComponent decodeURI decodeURIComponent Array BigInt Boolean JSON Map Number Object Promise RegExp
  Set String Symbol WeakMap WeakSet Error AggregateError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float32Array Float64Array BigInt64Array BigUint64Array TextEncoder TextDecoder URLSearchParams`.split(/\s+/),
);

/** Whether this use of a global gives the same result every time, given the same answers from the compiler. */
export function isRepeatableUse(global: Identifier): boolean {
  const member = memberReadFrom(global);
  if (global.name === "Math") return member !== undefined && member !== "random";
  if (global.name !== "Date") return closedGlobals.has(global.name) || apiNames.has(global.name);
  const { parent } = global;
  if (parent?.kind === "TypeTest") return parent.right === global;
  if (parent?.kind !== "NamedTypeConstruction") return member === "UTC" || member === "parse";
  return parent.callee === global && parent.arguments.some(({ kind }) => kind !== "Spread");
}

/** `constructor` leads from any value to `Date` and `Function`, and so to everything. */
export function namesConstructor(node: Node): boolean {
  if (node.kind === "StringConstant") return node.value === "constructor";
  return node.kind === "Identifier" && node.name === "constructor";
}
