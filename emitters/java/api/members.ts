/** The public methods of the API. Each takes the lock, converts its arguments, and calls an entry. */
import type { ApiFunction, ApiMembers, ApiParameter, ApiProperty } from "../../../src/ir/api/declarations.ts";
import { requiredCount, VOID } from "../../../src/ir/api/types.ts";
import { pascalCase } from "../../api-names.ts";
import { type Doc, hardline } from "../../layout/document.ts";
import type { NameScope } from "../../layout/names.ts";
import { braces, list } from "../code.ts";
import { printDeclarationComments } from "../comments.ts";
import { avoidShims } from "../names.ts";
import { type ApiFile, entryName, nameOf } from "./names.ts";
import { lambda, newLocals, printApiType, printCodec } from "./types.ts";

export function printMembers({ properties, functions }: ApiMembers, scope: NameScope, context: ApiFile): Doc[] {
  const isToString = ({ name, parameters, result, isStatic }: ApiFunction): boolean =>
    name === "toString" && parameters.length === 0 && result.kind === "string" && !isStatic;
  const methods = functions.map((each) =>
    isToString(each)
      ? printMethod(each, each.name, context, true)
      : printMethod(each, scope.allocate(each.name), context),
  );
  const accessors = properties
    .flatMap(accessorsOf)
    .map((each) => printMethod(each, scope.allocate(each.name), context));
  return [...accessors, ...methods].flat();
}

export function printConstructors(construct: ApiFunction, name: string, context: ApiFile): Doc[] {
  return overloadsOf(construct, context).map(({ parameters, call }) => {
    const target = [`new ${context.file.shim("JsHandle")}.Target`, list([inLibrary("call", call, context)])];
    const body = braces([["super", list([target]), ";"]]);
    return [printDeclarationComments(construct.comments), `public ${name}`, parameters, " ", body];
  });
}

function accessorsOf({ name, comments, isStatic, type, getter, setter }: ApiProperty): ApiFunction[] {
  const stem = pascalCase(/^[A-Z\d_]+$/.test(name) ? name.toLowerCase() : name);
  const common = { comments, isStatic };
  const get = { ...common, name: `get${stem}`, parameters: [], result: type, entry: getter };
  return setter
    ? [get, { ...common, name: `set${stem}`, parameters: [{ name, type }], result: VOID, entry: setter }]
    : [get];
}

function printMethod(method: ApiFunction, name: string, context: ApiFile, overrides: boolean = false): Doc[] {
  const { comments, isStatic, result } = method;
  return overloadsOf(method, context).map(({ parameters, call, locals }) => {
    const body =
      result.kind === "void"
        ? inLibrary("run", call, context)
        : ["return ", inLibrary("call", [printCodec(result, context, locals), ".decode", list([call])], context)];
    const head = `public ${isStatic ? "static " : ""}${printApiType(result, context)} ${name}`;
    const annotation = overrides ? ["@Override", hardline] : "";
    return [printDeclarationComments(comments), annotation, head, parameters, " ", braces([[body, ";"]])];
  });
}

function inLibrary(verb: string, body: Doc, context: ApiFile): Doc {
  return [`${nameOf(context.api.description, context)}.LIBRARY.${verb}`, list([lambda("()", body)])];
}

/** Java has no optional parameters, so there is one overload for each number of them. */
function overloadsOf(method: ApiFunction, context: ApiFile): { parameters: Doc; call: Doc; locals: NameScope }[] {
  const { parameters, entry, isStatic } = method;
  const required = requiredCount(parameters);
  return Array.from({ length: parameters.length - required + 1 }, (_, optional) => {
    const locals = newLocals(context);
    const given = parameters
      .slice(0, required + optional)
      .map(({ name, type }): ApiParameter => ({ name: locals.allocate(avoidShims(name)), type }));
    const values = [
      ...(isStatic ? [] : [`${context.file.shim("JsHandle")}.targetOf(this)`]),
      ...given.map(({ name, type }) => [printCodec(type, context, locals), `.encode(${name})`]),
      ...parameters.slice(given.length).map(() => `${context.file.shim("Js")}.UNDEFINED`),
    ];
    return {
      parameters: list(given.map(({ name, type }) => `${printApiType(type, context)} ${name}`)),
      call: [entryName(entry, context), list(values)],
      locals,
    };
  });
}
