/** Each piece of native code becomes a function, so that its operands are plain parameters and its exceptions have one way out. */
import type * as core from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import { type NativeCode, type NativeForm, valuesIn } from "../native/code.ts";
import type { Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { BOOLEAN, DYNAMIC, NUMBER, type Type, VOID } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { convert } from "./conversions.ts";
import { select, selectAs } from "./expressions.ts";
import { call, capitalize, evaluate, giveBack, local, newRoutine } from "./nodes.ts";

function typeOfForm({ kind }: NativeForm): Type {
  return kind === "number" ? NUMBER : kind === "boolean" ? BOOLEAN : kind === "void" ? VOID : DYNAMIC;
}

export function selectNative(context: Context, { code, result, origin }: core.Native): Expression {
  const operands = valuesIn(code).map(({ value, form }) => {
    const parameter: Variable = { name: nameOfOperand(value), type: typeOfForm(form) };
    return { parameter, argument: selectAs(context, value, parameter.type) };
  });
  const parameters = operands.map(({ parameter }) => parameter);
  const type = code.kind === "inherited" ? DYNAMIC : typeOfForm(result);
  // What lowering sees in place of the native code: something that uses every parameter, and may do anything.
  const effect: Expression = { kind: "verbatim", type, texts: [], values: parameters.map(local), canThrow: true };
  const body = [type === VOID ? evaluate(effect) : giveBack(effect)];
  const routine = newRoutine(nameOfCode(code), context.module, {
    parameters,
    result: type,
    body,
    origin,
    native: { code, result },
  });
  context.module.functions.push(routine);
  return call(
    routine,
    operands.map(({ argument }) => argument),
  );
}

export function selectVerbatim(
  context: Context,
  verbatim: core.Expression & { kind: "verbatim" },
  type: Type,
): Expression {
  const { texts, forms } = verbatim;
  const values = verbatim.values.map((value, index) => {
    const { code, kinds } = select(context, value);
    const form = forms?.[index];
    return !form || (form.kind === "string" && kinds === Kind.string && code.type.kind === "string")
      ? code
      : convert(code, typeOfForm(form));
  });
  const checks = forms?.some(
    (form) => ["optional", "array"].includes(form.kind) || (form.kind === "number" && form.type !== "double"),
  );
  return {
    kind: "verbatim",
    type,
    texts,
    values,
    forms,
    canThrow: type === DYNAMIC || checks === true || texts.some((text) => /\btry\s/.test(text)),
  };
}

function nameOfOperand(value: core.Expression): string {
  if (value.kind === "closure") return "callback";
  return value.kind === "read" ? value.variable.name.replace(/^this$/, "instance") : "value";
}

/** It starts with `native`, so that it hides none of the names that the code uses. */
function nameOfCode(code: NativeCode<unknown>): string {
  switch (code.kind) {
    case "name":
      return `native${capitalize(code.name.name.replace(/\W/g, ""))}`;
    case "member":
      return `native${capitalize(code.name)}`;
    case "call":
      return nameOfCode(code.callee);
    case "construct":
      return nameOfCode(code.type);
    case "inherited":
      return nameOfCode(code.code);
    case "test":
      return `nativeIs${code.type.name.replace(/\W/g, "")}`;
    case "binary":
      return code.operator === "=" ? nameOfCode(code.left) : "nativeEquals";
    default:
      return `native${capitalize(code.kind)}`;
  }
}
