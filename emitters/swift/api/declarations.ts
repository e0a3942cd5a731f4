/** The file that holds the API. */
import type { ApiClass, ApiConstant, ApiEnum, ApiModule } from "../../../src/ir/api/declarations.ts";
import type { Routine, TypedApi } from "../../../src/ir/typed/declarations.ts";
import { MemberScopes } from "../../api-names.ts";
import { type Doc, join, line } from "../../layout/document.ts";
import { NameScope } from "../../layout/names.ts";
import { braces, list, printComments } from "../code.ts";
import { type Context, shim } from "../context.ts";
import { paragraphs } from "../declarations.ts";
import { doubleLiteral, stringLiteral } from "../literals.ts";
import { outsideShims, RESERVED_LOCALS } from "../reserved.ts";
import { printApiFunction, printApiInitializer, printApiProperty } from "./members.ts";
import { type ApiContext, type ApiDeclaration, BOUNDARY, entryOf, nameOf } from "./names.ts";
import { printApiType } from "./types.ts";

/** What the declarations of the API name without declaring it, apart from its own types. */
const USED = "Error Float Foundation String Swift UInt8 _Concurrency allCases hashValue jsValue".split(" ");

export function printApi(
  api: TypedApi,
  apiNames: ReadonlyMap<ApiDeclaration, string>,
  start: Routine,
  outer: Context,
): Doc[] {
  const { modules, classes, enums } = api.description;
  const types = [...classes, ...enums].flatMap((each) => apiNames.get(each) ?? []);
  const reserved = new Set([...RESERVED_LOCALS, ...USED, ...types, outer.names.of(api.owner)]);
  const context: ApiContext = { ...outer, api, apiNames, reserved, imports: new Set() };
  const scopes = new MemberScopes(reserved);
  const declarations = [
    ...modules.flatMap((each) => printModule(each, context)),
    ...enums.map((each) => printEnum(each, context)),
    ...classes.map((each) => printHandle(each, scopes.of(each), context)),
    printBoundary(start, context),
  ];
  return paragraphs([[...context.imports].map((name) => `import ${name}`)], declarations);
}

function printModule({ constants, properties, functions }: ApiModule, context: ApiContext): Doc[] {
  return [
    ...constants.map((each) => printConstant(each, context)),
    ...properties.flatMap((each) => printApiProperty(each, "public ", nameOf(each, context), context)),
    ...functions.map((each) => printApiFunction(each, "public ", nameOf(each, context), context)),
  ];
}

function printConstant(constant: ApiConstant, context: ApiContext): Doc {
  const { comments, type, value } = constant;
  const isDouble = typeof value === "number" && type.kind === "number" && type.native === "double";
  const text = typeof value === "string" ? stringLiteral(value) : isDouble ? doubleLiteral(value) : String(value);
  return [printComments(comments), `public let ${nameOf(constant, context)}: ${printApiType(type, context)} = ${text}`];
}

function printEnum(declaration: ApiEnum, context: ApiContext): Doc {
  const scope = new NameScope({ reserved: context.reserved });
  const cases = declaration.members.map(({ name, comments }) => [
    printComments(comments),
    `case ${scope.allocate(name)}`,
  ]);
  const header = `public enum ${nameOf(declaration, context)}: Swift.CaseIterable, Sendable `;
  return [printComments(declaration.comments), header, braces(cases)];
}

/** Its own designated initialiser keeps a class from inheriting its parent's constructor. */
function printHandle(declaration: ApiClass, scope: NameScope, context: ApiContext): Doc {
  const { comments, parent, children, construct, properties, functions } = declaration;
  const name = nameOf(declaration, context);
  const base = parent ? nameOf(parent, context) : shim("JSHandle", context);
  const modifiers = (isStatic: boolean): string => (isStatic ? "public static " : "public ");
  const allocate = (wish: string): string => scope.allocate(outsideShims(wish));
  const methods = functions.map((each) =>
    printApiFunction(each, modifiers(each.isStatic), allocate(each.name), context),
  );
  const members = paragraphs(
    [],
    [[`init(as${name} value: JSValue) `, braces([`super.init(as${base}: value)`])]],
    construct ? [printApiInitializer(construct, `as${name}`, context)] : [],
    properties.flatMap((each) => printApiProperty(each, modifiers(each.isStatic), allocate(each.name), context, scope)),
    methods,
  );
  const header = `public ${children.length > 0 ? "" : "final "}class ${name}: ${base}, @unchecked Sendable `;
  return [printComments(comments), header, braces(members)];
}

function printBoundary(start: Routine, context: ApiContext): Doc {
  const { api, names } = context;
  const { classes, enums } = api.description;
  const flag = (label: "hasStarted" | "isReady"): string =>
    `${label}: { ${names.of(api.owner)}.${names.of(api[label])} }`;
  const roots = classes.filter(({ parent }) => !parent);
  const members = paragraphs(
    [
      [
        [
          `static let library = ${shim("JSLibrary", context)}`,
          list([names.of(start), flag("hasStarted"), flag("isReady")]),
        ],
      ],
    ],
    [
      [
        `static func recognize(_ value: JSValue) -> ${shim("JSHandle", context)}? `,
        braces([...dispatch(roots, context), "return nil"]),
      ],
    ],
    classes.flatMap((each) => printWrapping(each, context)),
    enums.map((each) => {
      const values = each.members.map(({ value }) =>
        typeof value === "string" ? `.string(${stringLiteral(value)})` : `.number(${doubleLiteral(value)})`,
      );
      const all = [`${nameOf(each, context)}.allCases`, ["[", join([",", line], values), "]"]];
      return printCodecProperty(each, [shim("JSCodecs.enumeration", context), list(all)], context);
    }),
  );
  return [printComments({ doc: ["What the declarations of the API share."] }), `enum ${BOUNDARY} `, braces(members)];
}

function printWrapping(declaration: ApiClass, context: ApiContext): Doc[] {
  const name = nameOf(declaration, context);
  const body = braces([...dispatch(declaration.children, context), `return ${name}(as${name}: value)`]);
  return [
    printCodecProperty(declaration, `${shim("JSCodecs.handle", context)}(wrap${name})`, context),
    [`private static func wrap${name}(_ value: JSValue) -> ${name} `, body],
  ];
}

function dispatch(classes: readonly ApiClass[], context: ApiContext): Doc[] {
  return classes.flatMap((each) => {
    if (!each.test) return [];
    const { name, canThrow } = entryOf(each.test, context);
    const test = canThrow ? `(try? ${name}(value))?.asBoolean == true` : `${name}(value).asBoolean`;
    return `if ${test} { return wrap${nameOf(each, context)}(value) }`;
  });
}

function printCodecProperty(declaration: ApiClass | ApiEnum, codec: Doc, context: ApiContext): Doc {
  const name = nameOf(declaration, context);
  return [`static var codecOf${name}: JSCodec<${name}> `, braces([codec])];
}
