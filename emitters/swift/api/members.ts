/** The public functions and properties of the API. Each takes the lock, converts its arguments, and calls an entry. */
import type { ApiFunction, ApiProperty, ApiType, Entry } from "../../../src/ir/api/declarations.ts";
import { absenceOf, VOID } from "../../../src/ir/api/types.ts";
import { pascalCase } from "../../api-names.ts";
import type { Doc } from "../../layout/document.ts";
import { NameScope } from "../../layout/names.ts";
import { braces, list, printComments } from "../code.ts";
import { outsideShims } from "../reserved.ts";
import { type ApiContext, BOUNDARY, entryOf } from "./names.ts";
import { printApiType, printCodec, printParameterType } from "./types.ts";

/** `modifiers` ends in a space. */
export function printApiFunction(declared: ApiFunction, modifiers: string, name: string, context: ApiContext): Doc {
  const { comments, result, entry } = declared;
  const { parameters, values } = printParameters(declared, context);
  const isAsync = result.kind === "promise";
  const given = isAsync ? result.element : result;
  const canThrow = isAsync || entryOf(entry, context).canThrow;
  const call = printCall(entry, values, result, context, canThrow);
  return [
    printComments(comments),
    `${modifiers}func ${name}`,
    parameters,
    `${isAsync ? " async" : ""}${canThrow ? " throws" : ""}`,
    given.kind === "void" ? " " : ` -> ${printApiType(given, context)} `,
    braces([isAsync ? ["try await ", call, ".value"] : [canThrow ? "try " : "", call]]),
  ];
}

export function printApiInitializer(construct: ApiFunction, label: string, context: ApiContext): Doc {
  const { parameters, values } = printParameters(construct, context);
  const { canThrow } = entryOf(construct.entry, context);
  const made = [canThrow ? "try " : "", printCall(construct.entry, values, undefined, context, canThrow)];
  const body = braces([["self.init", list([[`${label}: `, made]], true)]]);
  return [printComments(construct.comments), "public convenience init", parameters, canThrow ? " throws " : " ", body];
}

/** A setter cannot throw, nor stand beside a getter that does, so such a one becomes a method. */
export function printApiProperty(
  { comments, type, getter, setter, isStatic }: ApiProperty,
  modifiers: string,
  name: string,
  context: ApiContext,
  scope?: NameScope,
): Doc[] {
  const target = isStatic ? [] : ["jsValue"];
  const { canThrow } = entryOf(getter, context);
  const read = printCall(getter, target, type, context, canThrow);
  const head = [printComments(comments), `${modifiers}var ${name}: ${printApiType(type, context)} `];
  if (setter && !canThrow && !entryOf(setter, context).canThrow) {
    const write = printCall(
      setter,
      [...target, [printCodec(type, context), ".encode(newValue)"]],
      VOID,
      context,
      false,
    );
    return [
      [
        head,
        braces([
          ["get ", braces([read])],
          ["set ", braces([write])],
        ]),
      ],
    ];
  }
  const property = [head, braces([canThrow ? ["get throws ", braces([["try ", read]])] : read])];
  if (!setter || !scope) return [property];
  const method = { name, comments, isStatic, parameters: [{ name: "value", type }], result: VOID, entry: setter };
  return [property, printApiFunction(method, modifiers, scope.allocate(`set${pascalCase(name)}`), context)];
}

function printParameters(
  { parameters, isStatic }: ApiFunction,
  context: ApiContext,
): { parameters: Doc; values: Doc[] } {
  const scope = new NameScope({ reserved: context.reserved });
  const named = parameters.map(({ name, type }) => ({ name: scope.allocate(outsideShims(name)), type }));
  const declared = named.map(
    ({ name, type }) =>
      `_ ${name}: ${printParameterType(type, context)}${absenceOf(type) === "undefined" ? " = nil" : ""}`,
  );
  const values = named.map(({ name, type }) => [printCodec(type, context), `.encode(${name})`]);
  return { parameters: list(declared), values: isStatic ? values : ["jsValue", ...values] };
}

/** Without a `result`, it gives the value as translated code holds it. */
function printCall(
  entry: Entry,
  values: readonly Doc[],
  result: ApiType | undefined,
  context: ApiContext,
  mayThrow: boolean,
): Doc {
  const { name, canThrow } = entryOf(entry, context);
  const call = [canThrow ? "try " : "", name, list(values)];
  const value = result && result.kind !== "void" ? [printCodec(result, context), ".decode", list([call])] : call;
  return [`${BOUNDARY}.library.${mayThrow ? "attempt" : "call"} `, braces([value])];
}
