/** Values going into native code and coming back. What goes in as an object may come back out of any native call. */
import type { Expression, Native } from "../core/expressions.ts";
import { nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { NATIVE_OBJECT } from "../library/platform.ts";
import { ANY_OBJECT, type NativeForm, valuesIn } from "../native/code.ts";
import { nativeUseRefused } from "../native/diagnostics.ts";
import { callCell } from "./calls.ts";
import { Cell } from "./cells.ts";
import { evaluate } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { isLibrary, librarySite, typeArgument } from "./library-values.ts";
import { placeOf, type Scope } from "./scope.ts";

/** All that native code can give: its own objects, its exceptions, copies of its arrays, and what it was given. */
function fromNative(flow: Flow): Cell {
  const site = flow.singleton(NATIVE_OBJECT, () => {
    const [object, array] = [librarySite(NATIVE_OBJECT), librarySite("Array")];
    const anything = typeArgument(object, "T");
    flow.addKinds(anything, Kind.nullish | Kind.boolean | Kind.number | Kind.string);
    for (const each of [object, array, librarySite("Error")]) flow.add(anything, each);
    flow.each(anything, typeArgument(array, "T"));
    return object;
  });
  return typeArgument(site, "T");
}

export function evaluateNative(scope: Scope, native: Native, result: Cell): void {
  const place = placeOf(scope, native);
  for (const { value, form } of valuesIn(native.code)) give(scope.flow, place, evaluate(scope, value), form);
  receive(scope.flow, native.result, result);
}

export function evaluateVerbatim(scope: Scope, verbatim: Expression & { kind: "verbatim" }, result: Cell): void {
  const place = placeOf(scope, verbatim);
  verbatim.values.forEach((value, index) => {
    give(scope.flow, place, evaluate(scope, value), verbatim.forms?.[index] ?? ANY_OBJECT);
  });
  receive(scope.flow, ANY_OBJECT, result);
}

function receive(flow: Flow, form: NativeForm, result: Cell): void {
  if (form.kind === "void") flow.add(result, Kind.undefined);
  else if (form.kind === "number" || form.kind === "boolean") flow.addKinds(result, Kind[form.kind]);
  else if (form.kind === "char") flow.add(result, Kind.string);
  else if (form.kind === "string") flow.addKinds(result, Kind.string | Kind.nullish);
  else flow.each(fromNative(flow), result);
}

function give(flow: Flow, place: Place, values: Cell, form: NativeForm): void {
  flow.examined.add(values);
  switch (form.kind) {
    case "optional":
      flow.allow(values, Kind.nullish);
      give(flow, place, values, form.value);
      return;
    case "object":
      flow.admitUnchecked(values);
      flow.each(values, fromNative(flow));
      return;
    case "array":
      flow.each(values, (value) => {
        if (!isLibrary(value, "Array")) return;
        give(flow, place, typeArgument(value, "T"), form.element);
        // What Java writes into the copy is written back.
        if (form.element.kind === "string") flow.addKinds(typeArgument(value, "T"), Kind.string | Kind.null);
        else receive(flow, form.element, typeArgument(value, "T"));
      });
      return;
    case "function": {
      const parameters = Array.from({ length: form.arity }, () => {
        const cell = new Cell();
        flow.each(fromNative(flow), cell);
        return cell;
      });
      const invocation = new Invocation({ ...place, isRepeated: true }, parameters);
      callCell(flow, invocation, values);
      give(flow, place, invocation.result, form.result);
      return;
    }
    default:
      return;
  }
}

/** A member that only a native object could have is out of reach where its type is not known. */
export function checkUntypedMembers(flow: Flow): void {
  if (!flow.singletons.has(NATIVE_OBJECT)) return;
  for (const [expression, cell] of flow.expressions) {
    if (expression.kind !== "member" || flow.portableSources.has(expression.origin.source)) continue;
    const found = [...cell.values, ...(cell.turnedAway ?? [])];
    const isMissing = found.length > 0 && found.every((value) => value === Kind.undefined);
    if (!isMissing || !flow.of(expression.object).values.some((value) => isLibrary(value, NATIVE_OBJECT))) continue;
    const message = `\`${nameOfKey(expression.key)}\` is asked of a native value whose type is not known here`;
    flow.report(
      nativeUseRefused(expression.origin, message, "give the value its native type, with an annotation or `as`"),
    );
  }
}
