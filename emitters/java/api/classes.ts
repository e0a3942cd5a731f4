/** The classes of the API: one for each module, handle and enum, and one that they share. */
import type { ApiClass, ApiConstant, ApiEnum, ApiModule } from "../../../src/ir/api/declarations.ts";
import type { Program, TypedApi } from "../../../src/ir/typed/declarations.ts";
import { BOOLEAN, DYNAMIC, INT, NUMBER, STRING } from "../../../src/ir/typed/types.ts";
import { MemberScopes } from "../../api-names.ts";
import { type Doc, hardline, join } from "../../layout/document.ts";
import type { NameScope } from "../../layout/names.ts";
import { assignment, braces, list } from "../code.ts";
import { printDeclarationComments } from "../comments.ts";
import { printBody } from "../declarations.ts";
import type { JavaFile } from "../file.ts";
import { printConstant } from "../literals.ts";
import { avoidShims } from "../names.ts";
import { KEYWORDS, OBJECT_METHODS } from "../reserved.ts";
import { printConstructors, printMembers } from "./members.ts";
import { type ApiContainer, type ApiFile, entryName, nameOf } from "./names.ts";
import { newLocals, printApiType } from "./types.ts";

export interface ApiSource {
  readonly name: string;
  readonly file: JavaFile;
  readonly declaration: Doc;
}

/** `newFile` gives an empty file in the program's package. */
export function printApi(
  { start }: Program,
  api: TypedApi,
  names: ReadonlyMap<ApiContainer, string>,
  newFile: () => JavaFile,
): ApiSource[] {
  const { description } = api;
  const inherited = [...OBJECT_METHODS].map((signature) => signature.replace(/\/\d+$/, ""));
  const scopes = new MemberScopes([...KEYWORDS, ...inherited, "targetOf"]);
  const source = (container: ApiContainer, print: (context: ApiFile) => Doc): ApiSource => {
    const context = { api, names, file: newFile() };
    return { name: nameOf(container, context), file: context.file, declaration: print(context) };
  };
  return [
    ...description.modules.map((each) => source(each, (context) => printModule(each, scopes.of(each), context))),
    ...description.classes.map((each) => source(each, (context) => printHandle(each, scopes.of(each), context))),
    ...description.enums.map((each) => source(each, (context) => printEnum(each, context))),
    source(description, (context) =>
      printBoundary(`${context.file.generated(start.module)}::${context.file.names.of(start)}`, context),
    ),
  ];
}

function printModule(module: ApiModule, scope: NameScope, context: ApiFile): Doc {
  const name = nameOf(module, context);
  const fields = newLocals(context);
  return printBody(`public final class ${name}`, [
    ...module.constants.map((each) => printConstantField(each, fields, context)),
    `private ${name}() {}`,
    ...printMembers(module, scope, context),
  ]);
}

function printConstantField({ name, comments, type, value }: ApiConstant, fields: NameScope, context: ApiFile): Doc {
  const held =
    type.kind === "number" ? (type.native === "int" ? INT : NUMBER) : type.kind === "string" ? STRING : BOOLEAN;
  const target = `public static final ${printApiType(type, context)} ${fields.allocate(avoidShims(name))}`;
  return [
    printDeclarationComments(comments),
    assignment(target, "=", printConstant(value, held, context.file).doc),
    ";",
  ];
}

/** Nothing else may extend it, since translated code would not see an override. */
function printHandle(declaration: ApiClass, scope: NameScope, context: ApiFile): Doc {
  const { comments, parent, children, construct } = declaration;
  const name = nameOf(declaration, context);
  const handle = context.file.shim("JsHandle");
  const permits = children.length > 0 ? ` permits ${children.map((each) => nameOf(each, context)).join(", ")}` : "";
  const base = parent ? nameOf(parent, context) : handle;
  return [
    printDeclarationComments(comments),
    printBody(`public ${permits ? "sealed" : "final"} class ${name} extends ${base}${permits}`, [
      [`${name}(${handle}.Target target) `, braces(["super(target);"])],
      ...(construct ? printConstructors(construct, name, context) : []),
      ...printMembers(declaration, scope, context),
    ]),
  ];
}

function printEnum(declaration: ApiEnum, context: ApiFile): Doc {
  const scope = newLocals(context);
  const members = declaration.members.map(({ name, comments }) => [
    printDeclarationComments(comments),
    scope.allocate(name),
  ]);
  const body = braces([join([",", hardline], members)]);
  return [printDeclarationComments(declaration.comments), `public enum ${nameOf(declaration, context)} `, body];
}

function printBoundary(start: string, context: ApiFile): Doc {
  const { api, file } = context;
  const { classes, enums } = api.description;
  const name = nameOf(api.description, context);
  const flags = [api.hasStarted, api.isReady].map(
    (flag) => `() -> ${file.generated(api.owner)}.${file.names.of(flag)}`,
  );
  const library = file.shim("JsLibrary");
  const roots = classes.filter(({ parent }) => !parent);
  const members = [
    [assignment(`static final ${library} LIBRARY`, "=", [`new ${library}`, list([start, ...flags])]), ";"],
    `private ${name}() {}`,
    [`static ${file.shim("JsHandle")} recognize(Object value) `, braces([...dispatch(roots, context), "return null;"])],
    ...classes.flatMap((each) => printWrapping(each, context)),
    ...enums.map((each) => {
      const values = each.members.map(({ value }) => printConstant(value, DYNAMIC, file).doc);
      return printCodecMethod(each, ["enumeration", list([`${nameOf(each, context)}.values()`, ...values])], context);
    }),
  ];
  return [
    printDeclarationComments({ doc: ["What the classes of the API share."] }),
    printBody(`final class ${name}`, members),
  ];
}

function printWrapping(declaration: ApiClass, context: ApiFile): Doc[] {
  const name = nameOf(declaration, context);
  const made = `return new ${name}(new ${context.file.shim("JsHandle")}.Target(value));`;
  return [
    printCodecMethod(declaration, `handle(${nameOf(context.api.description, context)}::wrap${name})`, context),
    [`private static ${name} wrap${name}(Object value) `, braces([...dispatch(declaration.children, context), made])],
  ];
}

function dispatch(classes: readonly ApiClass[], context: ApiFile): Doc[] {
  return classes.flatMap((each) => {
    const test = each.test && `${context.file.shim("Js")}.truthy(${entryName(each.test, context)}(value))`;
    return test ? [[`if (${test}) `, braces([`return wrap${nameOf(each, context)}(value);`])]] : [];
  });
}

function printCodecMethod(declaration: ApiClass | ApiEnum, made: Doc, context: ApiFile): Doc {
  const name = nameOf(declaration, context);
  const body = braces([[`return ${context.file.shim("JsCodecs")}.`, made, ";"]]);
  return [`static ${context.file.shim("JsCodec")}<${name}> codecOf${name}() `, body];
}
