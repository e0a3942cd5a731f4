/** The types of the API as Java writes them, and the codecs that convert their values. */
import type { ApiType, ConvertedType, FunctionType } from "../../../src/ir/api/declarations.ts";
import { absenceOf } from "../../../src/ir/api/types.ts";
import { type Doc, hug, line } from "../../layout/document.ts";
import { NameScope } from "../../layout/names.ts";
import { continued, list } from "../code.ts";
import { type ApiFile, entryName, nameOf, platformClass } from "./names.ts";

const BOXED_NUMBERS = { int: "Integer", long: "Long", float: "Float" } as const;

/** By the number of parameters: the interface without a result and with one. */
const FUNCTIONAL_INTERFACES = [
  ["Runnable", "Supplier"],
  ["Consumer", "Function"],
  ["BiConsumer", "BiFunction"],
] as const;

export function printApiType(type: ApiType, context: ApiFile): string {
  if (type.kind === "number") return type.native;
  return type.kind === "void" || type.kind === "boolean" ? type.kind : printBoxed(type, context);
}

function printBoxed(type: ApiType, context: ApiFile): string {
  const generic = (packageName: string, name: string, ...parts: ApiType[]): string =>
    platformClass(packageName, name, context) + printArguments(parts, context);
  switch (type.kind) {
    case "void":
      return generic("java.lang", "Void");
    case "boolean":
      return "Boolean";
    case "string":
      return "String";
    case "number":
      return type.native === "double" ? "Double" : generic("java.lang", BOXED_NUMBERS[type.native]);
    case "dynamic":
      return "Object";
    case "optional":
      return printBoxed(type.value, context);
    case "list":
      return generic("java.util", "List", type.element);
    case "set":
      return generic("java.util", "Set", type.element);
    case "map":
      return generic("java.util", "Map", type.key, type.element);
    case "dictionary":
      return generic("java.util", "Map", { kind: "string" }, type.element);
    case "promise":
      return generic("java.util.concurrent", "CompletableFuture", type.element);
    case "function":
      return printFunctionType(type, context);
    case "converted":
      if (type.form === "date") return generic("java.time", "Instant");
      if (type.form === "bigint") return context.file.imported("java.math", "BigInteger");
      return type.form === "bytes" ? "byte[]" : printBoxed(type.via, context);
    case "enum":
    case "object":
      return nameOf(type.declaration, context);
  }
}

function printArguments(types: readonly ApiType[], context: ApiFile): string {
  return types.length === 0 ? "" : `<${types.map((type) => printBoxed(type, context)).join(", ")}>`;
}

function printFunctionType({ parameters, result }: FunctionType, context: ApiFile): string {
  const hasResult = result.kind !== "void";
  const standard = FUNCTIONAL_INTERFACES[parameters.length]?.[Number(hasResult)];
  const name = standard
    ? platformClass(standard === "Runnable" ? "java.lang" : "java.util.function", standard, context)
    : `${context.file.shim("JsCallbackCodecs")}.${hasResult ? "Function" : "Consumer"}${parameters.length}`;
  return name + printArguments(hasResult ? [...parameters, result] : parameters, context);
}

/** `locals` has the variables in scope, which a lambda may not hide. */
export function printCodec(type: ApiType, context: ApiFile, locals: NameScope): Doc {
  const { file } = context;
  const boundary = nameOf(context.api.description, context);
  const of = (part: ApiType): Doc => printCodec(part, context, locals);
  const make = (owner: string, name: string, ...values: Doc[]): Doc => [`${file.shim(owner)}.${name}`, list(values)];
  const absent = (): string => `${file.shim("Js")}.${absenceOf(type)?.toUpperCase()}`;
  switch (type.kind) {
    case "void":
    case "boolean":
    case "string":
    case "number":
      return `${file.shim("JsCodecs")}.${(type.kind === "number" ? type.native : type.kind).toUpperCase()}`;
    case "dynamic":
      return make("JsCollectionCodecs", "dynamic", absent(), `${boundary}::recognize`);
    case "optional":
      return make("JsCodecs", "optional", of(type.value), absent());
    case "list":
      return make("JsCodecs", "list", of(type.element));
    case "set":
    case "dictionary":
      return make("JsCollectionCodecs", type.kind, of(type.element));
    case "map":
      return make("JsCollectionCodecs", "map", of(type.key), of(type.element));
    case "promise":
      return make("JsCallbackCodecs", "promise", of(type.element));
    case "function":
      return printFunctionCodec(type, context, locals.child());
    case "converted":
      return printConvertedCodec(type, context, of(type.via));
    case "enum":
    case "object":
      return `${boundary}.codecOf${nameOf(type.declaration, context)}()`;
  }
}

function printConvertedCodec({ form, inward, outward }: ConvertedType, context: ApiFile, via: Doc): Doc {
  const codecs = context.file.shim("JsCodecs");
  const converted = [
    `${codecs}.converted`,
    list([via, entryName(inward, context, "::"), entryName(outward, context, "::")]),
  ];
  return form === "numbers" ? converted : [`${codecs}.${form}`, list([converted])];
}

function printFunctionCodec(type: FunctionType, context: ApiFile, locals: NameScope): Doc {
  const { parameters, result } = type;
  const codecs = context.file.shim("JsCallbackCodecs");
  const [target, given] = [locals.allocate("function"), locals.allocate("arguments")];
  const named = parameters.map((each) => ({ type: each, name: locals.allocate("value") }));
  const convert = (each: ApiType, verb: string, value: Doc): Doc => [
    printCodec(each, context, locals),
    verb,
    list([value]),
  ];

  const hasResult = result.kind !== "void";
  const method = parameters.length === 0 ? (hasResult ? "get" : "run") : hasResult ? "apply" : "accept";
  const decoded = parameters.map((each, position) => convert(each, ".decode", `${given}[${position}]`));
  const called = [`${target}.${method}`, list(decoded)];
  const inward = hasResult ? convert(result, ".encode", called) : [`${codecs}.perform`, list([lambda("()", called)])];

  const encoded = named.map(({ type: each, name }) => convert(each, ".encode", name));
  const values = lambda("()", [`${codecs}.listOf`, list(encoded)]);
  const outward = [`${codecs}.call`, list([target, printCodec(result, context, locals), values])];
  return [
    `${codecs}.<${printBoxed(type, context)}>function`,
    list([
      String(parameters.length),
      lambda(`(${target}, ${given})`, inward),
      lambda(target, lambda(`(${named.map(({ name }) => name).join(", ")})`, outward)),
    ]),
  ];
}

export function lambda(parameters: string, body: Doc): Doc {
  return hug([parameters, " ->", continued([line, body])]);
}

export function newLocals({ file }: ApiFile): NameScope {
  return new NameScope(file.names.variableRules);
}
