import type { Class, Field, Global, Module } from "../../src/ir/typed/declarations.ts";
import { type Doc, hardline, join } from "../layout/document.ts";
import { braces, printComments } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { isObject } from "./conversions.ts";
import { printExpression } from "./expressions.ts";
import { printInitializer } from "./initializers.ts";
import { printFunction } from "./routines.ts";
import { printType, printUnsetStorage } from "./types.ts";

/** `parents` are the classes that another extends. */
export function printModule(module: Module, parents: ReadonlySet<Class>, context: Context): Doc[] {
  return paragraphs(
    [module.globals.map((global) => printGlobal(global, context))],
    module.classes.map((declaration) => printClass(declaration, parents.has(declaration), context)),
    module.functions.map((routine) => printFunction(routine, context)),
  );
}

/** Lines in which each list of `variables`, and each of the other declarations, stands apart. */
export function paragraphs(variables: readonly Doc[][], ...declarations: readonly Doc[][]): Doc[] {
  const lists = variables.filter((lines) => lines.length > 0).map((lines) => join(hardline, lines));
  return [...lists, ...declarations.flat()].flatMap((part, index) => (index === 0 ? [part] : ["", part]));
}

function printClass(declaration: Class, isExtended: boolean, context: Context): Doc {
  const { globals, fields, constructorRoutine, methods, parent } = declaration;
  const members = paragraphs(
    [globals.map((global) => printGlobal(global, context)), fields.map((field) => printField(field, context))],
    constructorRoutine ? [printInitializer(declaration, constructorRoutine, context)] : [],
    methods.map((method) => printFunction(method, context)),
  );
  const name = context.names.of(declaration);
  const header = declaration.isStruct
    ? `struct ${name}: ${shim("JSStruct", context)} `
    : `${isExtended ? "" : "final "}class ${name}: ${printType(parent, context)} `;
  return [printComments(declaration.comments), header, braces(members)];
}

function printGlobal(global: Global, context: Context): Doc {
  const { comments, owner, type, constant } = global;
  const name = context.names.of(global);
  const declaration = constant
    ? [`let ${name}: ${printType(type, context)} = `, printExpression(constant, context).doc]
    : `var ${name}: ${printUnsetStorage(type, context)}`;
  return [printComments(comments), owner ? "static " : "", declaration];
}

function printField(field: Field, context: Context): Doc {
  const { comments, type } = field;
  const isWeak = field.isWeak && isObject(type.kind === "optional" ? type.value : type);
  const storage = field.isWeak ? undefined : context.fields.get(field);
  const keywords = isWeak ? "weak var" : storage === "constant" ? "let" : "var";
  const annotation = storage ? printType(type, context) : printUnsetStorage(type, context);
  return [printComments(comments), `${keywords} ${context.names.of(field)}: ${annotation}`];
}
