/** Calls of the shims that the table of the standard library names. */
import { isSite } from "../flow/cells.ts";
import { portableVariable } from "../flow/library-values.ts";
import { ERROR_CLASSES, libraryClass } from "../flow/members.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { describe, instanceType } from "../library/shim-methods.ts";
import type { LibraryMember, LibraryParameter, Signature } from "../library/signatures.ts";
import type { Expression } from "../typed/expressions.ts";
import { DynamicOperators, Errors, indexed, Properties, type RuntimeOperation } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { DYNAMIC, isSameType, OBJECT, type Type } from "../typed/types.ts";
import { type Arguments, match, needsStatements, passTo } from "./arguments.ts";
import { asFunction, callVariable } from "./calls.ts";
import type { Context } from "./context.ts";
import {
  bare,
  box,
  convert,
  hold,
  isNullish,
  isOnly,
  type Operand,
  perform,
  toBoolean,
  toNumber,
  toText,
  without,
} from "./conversions.ts";
import { libraryFunctionValue } from "./function-values.ts";
import { after, choose, constant, never, runtime } from "./nodes.ts";
import { classType } from "./representations.ts";
import { readVariable } from "./variables.ts";

export interface LibraryReceiver {
  readonly owner: string;
  readonly value: Operand;
}

const KINDS: Partial<Record<string, Kinds>> = {
  number: Kind.number,
  boolean: Kind.boolean,
  string: Kind.string,
  bigint: Kind.bigint,
  symbol: Kind.symbol,
  callback: Kind.object,
};

const COERCIONS: Partial<Record<Type["kind"], (value: Operand) => Expression>> = {
  number: toNumber,
  string: toText,
  boolean: toBoolean,
};

export function libraryValue(context: Context, member: LibraryMember, path: string): Expression {
  if (member.kind === "constant") return constant(member.value);
  return member.kind === "portable"
    ? readVariable(context, portableVariable(context.flow, member))
    : libraryFunctionValue(context, member, path);
}

export function callLibraryMember(
  context: Context,
  member: LibraryMember,
  given: Arguments,
  receiver: LibraryReceiver | undefined,
): Expression {
  if (member.kind === "method" && member.signature.shim === "JsObjects.create")
    return createFromPrototype(context, member.signature, given);
  if (member.kind === "method") return callSignature(member.signature, given, receiver);
  if (member.kind !== "portable") return never(DYNAMIC);
  return callVariable(
    context,
    portableVariable(context.flow, member),
    receiver ? { ...given, leading: [receiver.value, ...given.leading] } : given,
  );
}

export function callLibraryClass(
  context: Context,
  name: string,
  how: "call" | "construct",
  given: Arguments,
): Expression {
  const isError = ERROR_CLASSES.includes(name);
  const member = libraryClass(name)?.[isError ? "construct" : how];
  if (member) return callLibraryMember(context, member, given, undefined);
  const [message, ...others] = given.leading;
  if (!isError)
    return after(
      [
        {
          kind: "throw",
          value: box(
            perform(Errors.withMessage, constant("TypeError"), constant(`${name} cannot be used in this way`)),
          ),
        },
      ],
      never(DYNAMIC),
    );
  if (message?.kinds === Kind.string && others.length === 0 && !given.trailing)
    return perform(Errors.withMessage, constant(name), message.code);
  return passTo([DYNAMIC, DYNAMIC], false, given, (values) => perform(Errors.create, constant(name), ...values));
}

function createFromPrototype(
  { reflection, representations }: Context,
  signature: Signature,
  given: Arguments,
): Expression {
  const { before, values } = match(given, 1, false);
  const prototype = hold(before, "prototype", values[0] ?? bare(constant(undefined)));
  const classes = prototype.values.flatMap((value) =>
    isSite(value) && value.kind === "prototype" && typeof value.of !== "string" ? [value.of] : [],
  );
  const made = classes.reduce(
    (otherwise, info) => {
      const declaration = representations.classOf(info);
      const own = perform(Properties.get, reflection.classObject(info), constant("prototype"));
      const instance = convert({ kind: "construct", type: classType(declaration), declaration, arguments: [] }, OBJECT);
      return choose(perform(DynamicOperators["==="], prototype.code, own), instance, otherwise);
    },
    callSignature(signature, { leading: [prototype] }, undefined),
  );
  return after(before, made);
}

function chooseSignature(general: Signature, { leading, trailing }: Arguments): Signature {
  if (trailing) return general;
  const fits = ({ parameters }: Signature): boolean =>
    parameters.length === leading.length &&
    leading.every((value, position) => {
      const kinds = KINDS[parameters[position]?.type.kind ?? ""];
      // Where the general form turns everything into a number, `undefined` may as well be NaN.
      const isConverted =
        kinds === Kind.number && general.parameters.every(({ type, isRest }) => isRest && type.kind === "converted");
      return kinds === undefined || isOnly(value, isConverted ? kinds | Kind.undefined : kinds);
    });
  const [digits] = leading;
  const count = digits ? (digits.code.kind === "constant" ? digits.code.value : undefined) : 0;
  if (general.shim === "JsNumbers.toFixed" && typeof count === "number" && count >= 0 && count <= 100)
    return { ...general, shim: "JsNumbers.toFixedUnchecked", effect: "none" };
  return general.shortcuts?.find(fits) ?? general;
}

export function callSignature(general: Signature, given: Arguments, receiver: LibraryReceiver | undefined): Expression {
  const signature = chooseSignature(general, given);
  const self = receiver && instanceType(receiver.owner);
  const shim = describe(signature, self);
  const types = shim.parameters.slice(shim.isStatic && self ? 1 : 0);
  const fixed = signature.parameters.filter(({ isRest }) => !isRest);
  const hasRest = fixed.length < signature.parameters.length;
  const before: Statement[] = [];
  const object =
    receiver &&
    (needsStatements(given, fixed.length, hasRest) ? hold(before, "receiver", receiver.value) : receiver.value);
  const { values, rest } = match(given, fixed.length, hasRest, before);
  const count = hasRest ? fixed.length : Math.max(values.length, fixed.findLastIndex(({ fallback }) => !fallback) + 1);
  const passed = fixed
    .slice(0, count)
    .map((parameter, position) =>
      passArgument(parameter, types[position] ?? DYNAMIC, values[position] ?? bare(constant(undefined))),
    );
  const first = object && self ? [passReceiver(object, self, signature)] : [];
  const all = [...first, ...passed, ...(rest ? [rest] : [])];
  const parameters = [...(self ? [self] : []), ...types.slice(0, all.length - first.length)];
  const operation: RuntimeOperation = {
    owner: shim.isStatic ? shim.owner : undefined,
    name: shim.name,
    parameters,
    result: shim.result,
    effect: signature.effect,
  };
  const result = signature.result.kind === "self" ? (first[0]?.type ?? shim.result) : shim.result;
  return after(before, runtime(signature.hasIntIndex ? indexed(operation) : operation, all, result));
}

function passReceiver({ code, values }: Operand, type: Type, signature: Signature): Expression {
  const object = isSameType(code.type, type) ? code : convert(code, type);
  const mayBeFrozen = values.length === 0 || values.some((value) => isSite(value) && value.properties.isFrozen);
  return signature.mutates && mayBeFrozen ? runtime(Properties.requireMutable, [object], object.type) : object;
}

function passArgument(parameter: LibraryParameter, type: Type, value: Operand): Expression {
  const { fallback } = parameter;
  // `then` ignores `null` as it does `undefined`.
  const absent = parameter.type.kind === "callback" ? Kind.nullish : Kind.undefined;
  const coerce = (present: Operand): Expression => {
    if (parameter.type.kind === "callback") return convert(asFunction(present, "the callback"), type);
    const conversion = COERCIONS[type.kind];
    return conversion
      ? conversion(present)
      : isSameType(present.code.type, type)
        ? present.code
        : convert(present.code, type);
  };
  // Nothing has checked a dynamic value against its type, so it may be absent whatever that says.
  const mayBeAbsent = value.kinds & absent || (value.code.type.kind === "dynamic" && value.code.kind !== "constant");
  if (!fallback || type.kind === "dynamic" || !mayBeAbsent) return coerce(value);
  const substitute = convert(constant(fallback.value), type);
  if (value.code.kind === "constant") return substitute;
  const statements: Statement[] = [];
  const held = hold(statements, "argument", value);
  return after(statements, choose(isNullish(held, absent), substitute, coerce(without(held, absent))));
}
