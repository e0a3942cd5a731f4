/** The types of the API as Swift writes them, and the codecs that convert their values. */
import type { ApiType, ConvertedType, FunctionType } from "../../../src/ir/api/declarations.ts";
import { absenceOf } from "../../../src/ir/api/types.ts";
import type { Doc } from "../../layout/document.ts";
import { braces, list } from "../code.ts";
import { shim } from "../context.ts";
import { type ApiContext, BOUNDARY, entryOf, nameOf } from "./names.ts";

/** What a program may well declare for itself is written with its module. */
const NUMBERS = { double: "Double", float: "Float", int: "Int", long: "Swift.Int64" } as const;
const DATE = "Foundation.Date";

export function printApiType(type: ApiType, context: ApiContext): string {
  const of = (part: ApiType): string => printApiType(part, context);
  switch (type.kind) {
    case "void":
      return "Void";
    case "boolean":
      return "Bool";
    case "string":
      return "String";
    case "number":
      return NUMBERS[type.native];
    case "dynamic":
      return "Any?";
    case "optional":
      return type.value.kind === "function" ? `(${of(type.value)})?` : `${of(type.value)}?`;
    case "list":
      return `[${of(type.element)}]`;
    case "set":
      return `Swift.Set<${of(type.element)}>`;
    case "map":
      return `[${of(type.key)}: ${of(type.element)}]`;
    case "dictionary":
      return `[String: ${of(type.element)}]`;
    case "promise":
      return `_Concurrency.Task<${of(type.element)}, Error>`;
    case "function":
      return `(${type.parameters.map((each) => printParameterType(each, context)).join(", ")}) throws -> ${of(type.result)}`;
    case "converted":
      if (type.form !== "date") return type.form === "bytes" ? "[UInt8]" : of(type.via);
      context.imports.add("Foundation");
      return DATE;
    case "enum":
    case "object":
      return nameOf(type.declaration, context);
  }
}

export function printParameterType(type: ApiType, context: ApiContext): string {
  return `${type.kind === "function" ? "@escaping " : ""}${printApiType(type, context)}`;
}

export function printCodec(type: ApiType, context: ApiContext): Doc {
  const of = (part: ApiType): Doc => printCodec(part, context);
  const make = (name: string, ...values: Doc[]): Doc => [shim(`JSCodecs.${name}`, context), list(values)];
  switch (type.kind) {
    case "void":
    case "boolean":
    case "string":
    case "number":
      return shim(`JSCodecs.${type.kind === "number" ? type.native : type.kind}`, context);
    case "dynamic":
      return make("dynamic", `.${absenceOf(type)}`, `${BOUNDARY}.recognize`);
    case "optional":
      return make("optional", of(type.value), `.${type.absent}`);
    case "list":
    case "set":
    case "dictionary":
    case "promise":
      return make(type.kind, of(type.element));
    case "map":
      return make("map", of(type.key), of(type.element));
    case "function":
      return printFunctionCodec(type, context);
    case "converted":
      return printConvertedCodec(type, context);
    case "enum":
    case "object":
      return `${BOUNDARY}.codecOf${nameOf(type.declaration, context)}`;
  }
}

function printConvertedCodec({ form, via, inward, outward }: ConvertedType, context: ApiContext): Doc {
  const steps = [inward, outward].map((entry) => entryOf(entry, context).name);
  const converted = [shim("JSCodecs.converted", context), list([printCodec(via, context), ...steps])];
  if (form !== "date") return form === "bytes" ? [shim("JSCodecs.bytes", context), list([converted])] : converted;
  context.imports.add("Foundation");
  const toMilliseconds = `{ (date: ${DATE}) -> Double in (date.timeIntervalSince1970 * 1000).rounded() }`;
  const toDate = `{ (time: Double) in ${DATE}(timeIntervalSince1970: time / 1000) }`;
  return [converted, ".through", list([toMilliseconds, toDate])];
}

/** Every closure has its types written out, so that swiftc has nothing to search for. */
function printFunctionCodec(type: FunctionType, context: ApiContext): Doc {
  const { parameters, result } = type;
  const closure = printApiType(type, context);
  const decoded = parameters.map((each, position) => [printCodec(each, context), `.decode(jsGiven.get(${position}))`]);
  const inward = braces(
    [[printCodec(result, context), ".encode", list([["try jsFunction", list(decoded)]])]],
    ` (jsFunction: ${closure}, jsGiven: AnyJSArray) throws -> JSValue in`,
  );
  const encoded = parameters.map((each, position) => [printCodec(each, context), `.encode(jsValue${position})`]);
  const values = ["[", encoded.map((each, position) => (position > 0 ? [", ", each] : each)), "]"];
  const typed = parameters.map((each, position) => `jsValue${position}: ${printParameterType(each, context)}`);
  const forward = braces(
    [[`try ${shim("JSCodecs.call", context)}`, list(["jsFunction", printCodec(result, context), values])]],
    ` (${typed.join(", ")}) throws -> ${printApiType(result, context)} in`,
  );
  const outward = braces([forward], ` (jsFunction: JSHandle) -> ${closure} in`);
  return [shim("JSCodecs.function", context), list([inward, outward])];
}
