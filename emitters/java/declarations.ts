/** Classes and their members. */

import type { Class, Field, Global, Module, Program, Routine } from "../../src/ir/typed/declarations.ts";
import type { Type } from "../../src/ir/typed/types.ts";
import { type Doc, hardline, join } from "../layout/document.ts";
import { assignment, braces, list } from "./code.ts";
import { printDeclarationComments } from "./comments.ts";
import { declareLocal, memberContext } from "./context.ts";
import { printValue } from "./expressions.ts";
import { isNested, type JavaFile } from "./file.ts";
import { printConstant } from "./literals.ts";
import { functionsOf, type Member } from "./names.ts";
import { NATIVE_WARNINGS, printNativeBody } from "./natives.ts";
import { overridesObjectMethod } from "./reserved.ts";
import { printStatements } from "./statements.ts";
import { printClassName, printType } from "./types.ts";
import type { Visibility } from "./visibility.ts";

/** What a declaration needs to know of the rest of the program. */
export interface Surroundings {
  readonly program: Program;
  readonly visibility: Visibility;
  readonly extendedClasses: ReadonlySet<Class>;
  /** The root classes under which some class answers by name, and so may be given more properties. */
  readonly openClasses: ReadonlySet<Class>;
  readonly hasMain: boolean;
}

export function printModule(module: Module, file: JavaFile, surroundings: Surroundings): Doc {
  const { program, hasMain } = surroundings;
  const name = file.names.of(module);
  const nested = module.classes.filter(isNested).map((declaration) => [declaration, file.nest(declaration)] as const);
  const members = [
    ...printFields(module.globals, file, surroundings),
    `private ${name}() {}`,
    ...nested.map(([declaration, inside]) => printClass(declaration, inside, surroundings)),
    ...functionsOf(module, program).map((routine) => printRoutine(routine, file, surroundings)),
    ...(hasMain && program.start.module === module ? [printMain(program.start, file)] : []),
  ];
  return printBody(`public final class ${name}`, members);
}

export function printClass(declaration: Class, file: JavaFile, surroundings: Surroundings): Doc {
  const { globals, fields, constructorRoutine, methods, isAbstract, parent, comments } = declaration;
  const routines = constructorRoutine ? [constructorRoutine, ...methods] : methods;
  const members = [
    ...printFields(globals, file, surroundings),
    ...printFields(fields, file, surroundings),
    ...routines.map((routine) => printRoutine(routine, file, surroundings)),
  ];
  const modifier = isAbstract ? "abstract " : surroundings.extendedClasses.has(declaration) ? "" : "final ";
  const base = surroundings.openClasses.has(declaration) ? file.shim("JsOpenObject") : printClassName(parent, file);
  const nesting = isNested(declaration) ? "static " : "";
  const header = `public ${nesting}${modifier}class ${file.names.of(declaration)} extends ${base}`;
  return [printDeclarationComments(comments), printBody(header, members)];
}

export function printBody(header: string, members: readonly Doc[]): Doc {
  return [header, " ", braces(members.length > 0 ? [join([hardline, hardline], members)] : [])];
}

function printMain(start: Routine, file: JavaFile): Doc {
  const reference = `${file.names.of(start.module)}::${file.names.of(start)}`;
  return ["public static void main(String[] args) ", braces([`${file.shim("JsProgram")}.run(${reference});`])];
}

/** As one paragraph, or none. */
function printFields(fields: readonly (Field | Global)[], file: JavaFile, surroundings: Surroundings): Doc[] {
  const lines = fields.map((field, index) => {
    const { comments, type } = field;
    const isGlobal = "constant" in field;
    const constant = isGlobal ? field.constant : undefined;
    const modifiers = `${accessOf(field, surroundings)}${isGlobal ? "static " : ""}${constant ? "final " : ""}`;
    const target = `${modifiers}${printType(type, file)} ${file.names.of(field)}`;
    const value = constant ? printValue(constant, type, memberContext(file)) : printInitialValue(type, file);
    const standsApart = index > 0 && (comments.doc?.length || comments.blankLineBefore);
    return [
      standsApart ? hardline : "",
      printDeclarationComments(comments),
      value ? assignment(target, "=", value) : target,
      ";",
    ];
  });
  return lines.length > 0 ? [join(hardline, lines)] : [];
}

/** For the types whose empty value is not Java's default. */
function printInitialValue(type: Type, file: JavaFile): Doc | undefined {
  if (type.kind !== "string" && type.kind !== "bigint") return undefined;
  return printConstant(type.kind === "string" ? "" : 0n, type, file).doc;
}

function printRoutine(routine: Routine, file: JavaFile, surroundings: Surroundings): Doc {
  const context = memberContext(file, routine);
  const parameters = routine.parameters.map(
    (parameter) => `${printType(parameter.type, file)} ${declareLocal(parameter, context)}`,
  );
  const body = routine.native
    ? printNativeBody(routine, routine.native, context)
    : routine.body && braces(printStatements(routine.body, context));
  const keepsObjectName = overridesObjectMethod(routine) && file.names.of(routine) === routine.name;
  return [
    printDeclarationComments(routine.comments),
    routine.overrides || keepsObjectName ? ["@Override", hardline] : "",
    routine.native ? [NATIVE_WARNINGS, hardline] : "",
    context.method.hasJumpInFinally ? ['@SuppressWarnings("finally")', hardline] : "",
    accessOf(routine, surroundings),
    printRoutineHead(routine, file),
    list(parameters),
    body ? [" ", body] : ";",
  ];
}

function printRoutineHead(routine: Routine, file: JavaFile): string {
  if (routine.role === "constructor") return file.names.of(file.container);
  const modifier = routine.role !== "method" ? "static " : routine.body ? "" : "abstract ";
  return `${modifier}${printType(routine.result, file)} ${file.names.of(routine)}`;
}

function accessOf(member: Member, { visibility }: Surroundings): string {
  return visibility.isPublic(member) ? "public " : "";
}
