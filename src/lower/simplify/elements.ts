/**
 * Operations on arrays and strings that have a way round making values which are thrown away at once.
 *
 *   new Array(n).fill(0)   →   JsArray.filled(n, 0)          a[i] === b[j]   →   a.isSameAt(i, b, j)
 */
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { Arrays, DynamicOperators, Elements, Strings } from "../../ir/typed/runtime.ts";
import { ARRAY, BOOLEAN, isSameType } from "../../ir/typed/types.ts";
import { hasEffects } from "../effects.ts";
import { pathOf } from "../integers/operations.ts";
import { compare, constant, runtimeCall } from "../nodes.ts";
import { placeRead } from "../stores.ts";

export function simplifyElementCall(call: RuntimeCall): Expression | undefined {
  const [first, second, further] = call.arguments;
  if (first === undefined || second === undefined) return undefined;
  if (call.operation === DynamicOperators["==="]) return sameElements(first, second);
  const descends = pathOf(call) === ".sort" && isSameType(first.type, ARRAY) ? descendsByDifference(second) : undefined;
  if (descends !== undefined)
    return { ...runtimeCall(Arrays.sortByDifference, first, second, constant(descends, BOOLEAN)), type: call.type };
  const isFill = pathOf(call) === ".fill" && further === undefined && !hasEffects(second);
  const length = isFill ? operandsOfCall("JsArray.ofLength", first) : undefined;
  return length && { ...runtimeCall(Arrays.filled, ...length, second), type: call.type };
}

/** False for `(a, b) => a - b`, true for `(a, b) => b - a`, and nothing for any other comparator. */
function descendsByDifference(comparator: Expression): boolean | undefined {
  if (comparator.kind !== "closure") return undefined;
  const [[only], [a, b]] = [comparator.routine.body ?? [], comparator.routine.parameters];
  const result = only?.kind === "return" && only.value?.kind === "convert" ? only.value.value : undefined;
  if (result?.kind !== "arithmetic" || result.operator !== "-" || !a || !b) return undefined;
  const [left, right] = [result.left, result.right].map(placeRead);
  if (left === a && right === b) return false;
  return left === b && right === a ? true : undefined;
}

function sameElements(left: Expression, right: Expression): Expression | undefined {
  const [leftUnit, rightUnit] = [left, right].map((side) => readByInt("JsStrings.get", side));
  if (leftUnit && rightUnit)
    return compare(runtimeCall(Strings.unitOrNone, ...leftUnit), "==", runtimeCall(Strings.unitOrNone, ...rightUnit));
  const [first, second] = [left, right].map((side) => readByInt(".get", side));
  const isPlain = (read: readonly Expression[]): boolean => read[0] !== undefined && isSameType(read[0].type, ARRAY);
  return first && second && isPlain(first) && isPlain(second) && !hasEffects(right)
    ? runtimeCall(Elements.isSameAt, ...first, ...second)
    : undefined;
}

function readByInt(path: string, value: Expression): readonly Expression[] | undefined {
  const operands = operandsOfCall(
    path,
    value.kind === "convert" && value.value.type.kind !== "dynamic" ? value.value : value,
  );
  return operands?.[1]?.type.kind === "int" ? operands : undefined;
}

function operandsOfCall(path: string, value: Expression): readonly Expression[] | undefined {
  return value.kind === "runtimeCall" && pathOf(value) === path ? value.arguments : undefined;
}
