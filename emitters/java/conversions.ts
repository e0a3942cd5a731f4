/** Changes of representation. One that Java makes by itself is left unwritten, and one that can fail is checked. */
import { DYNAMIC, INT, NUMBER, type OptionalType, type Type } from "../../src/ir/typed/types.ts";
import type { Doc } from "../layout/document.ts";
import { type Code, cast, invoke, invokeOn } from "./code.ts";
import type { JavaFile } from "./file.ts";
import {
  isPrimitive,
  isSubtype,
  isWildcard,
  printClassName,
  printReferenceType,
  typeArgumentsOf,
  valueTypeOf,
} from "./types.ts";

const CHECKED_ACCESSORS: Partial<Record<Type["kind"], string>> = {
  number: "asNumber",
  boolean: "asBoolean",
  string: "asString",
};

/** An `int` that stands for a number must not be boxed, divided or negated as it is. */
export function widen(code: Code): Code {
  return code.type.kind === "int" ? (code.widened ?? cast("double", code, NUMBER)) : code;
}

/** As the value for a variable, a parameter or a result of type `target`. */
export function assignable(code: Code, target: Type, file: JavaFile): Doc {
  if (code.bare) return code.bare;
  if (!isPrimitive(target) && code.type.kind === "int") return widen(code).doc;
  if (code.infersArguments || typeArgumentsOf(target).every(isWildcard)) return code.doc;
  if (printReferenceType(code.type, file) === printReferenceType(target, file)) return code.doc;
  return invoke(`${printClassName(target, file)}.view`, [code.doc], target).doc;
}

export function convert(code: Code, from: Type, to: Type, file: JavaFile): Code {
  if (to.kind === "int") return truncate(code);
  if (to.kind === "number" && isPrimitive(from)) return code;
  const value = widen(code);
  if (to.kind === "optional") return convertToOptional(value, from, to, file);
  if (to.kind !== "dynamic") return convertToPresent(value, from, to, file);
  return from.kind === "optional" && from.absent === "null" ? shimCall("orNull", value, DYNAMIC, file) : value;
}

/** The same where the result is dereferenced at once, which is check enough that it is there. */
export function convertReceiver(code: Code, from: Type, to: Type, file: JavaFile): Code {
  const isObject = to.kind === "class" || to.kind === "runtime";
  return isObject ? castIfPresent(code, to, file) : convert(code, from, to, file);
}

function truncate(code: Code): Code {
  if (code.type.kind === "int") return code;
  return code.type.kind === "optional" ? invokeOn(code, "intValue", [], INT) : cast("int", code, INT);
}

function convertToOptional(code: Code, from: Type, to: OptionalType, file: JavaFile): Code {
  if (from.kind === "dynamic" && to.absent === "null") {
    return castIfPresent(shimCall("emptyIfNull", code, DYNAMIC, file), to, file);
  }
  if (from.kind === "optional" && from.absent !== to.absent) return convertToPresent(code, from, to.value, file);
  return castIfPresent(code, to, file);
}

function castIfPresent(code: Code, to: Type, file: JavaFile): Code {
  if (isSubtype(code.type, to)) return code;
  const className = printClassName(to, file);
  if (typeArgumentsOf(to).length > 0) return { ...invoke(`${className}.view`, [code.doc], to), infersArguments: true };
  const isDowncast = !code.isVague && isSubtype(to, code.type);
  return isDowncast ? cast(className, code, to) : invoke(`${className}.class.cast`, [code.doc], to);
}

function convertToPresent(code: Code, from: Type, to: Type, file: JavaFile): Code {
  const fits = isSubtype(code.type, to);
  if (fits && from.kind !== "optional" && code.type.kind !== "optional") return code;
  const accessor = CHECKED_ACCESSORS[to.kind];
  if (accessor) return shimCall(accessor, code, to, file);
  if (fits) return passThrough("present", code, [], file);
  const className = printClassName(to, file);
  if (typeArgumentsOf(to).length > 0) return { ...invoke(`${className}.cast`, [code.doc], to), infersArguments: true };
  return invoke(`${file.shim("Js")}.cast`, [code.doc, `${className}.class`], to);
}

/** Calls a generic method of `Js` that gives back its first argument, once it has found it present. */
export function passThrough(name: string, optional: Code, further: readonly Doc[], file: JavaFile): Code {
  const value = valueTypeOf(optional.type);
  const call = invoke(`${file.shim("Js")}.${name}`, [optional.doc, ...further], value);
  if (isPrimitive(value)) return invokeOn(call, value.kind === "boolean" ? "booleanValue" : "doubleValue", [], value);
  return { ...call, isVague: optional.isVague, infersArguments: optional.infersArguments };
}

function shimCall(name: string, code: Code, type: Type, file: JavaFile): Code {
  return invoke(`${file.shim("Js")}.${name}`, [code.bare ?? code.doc], type);
}
