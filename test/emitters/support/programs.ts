/** Short ways to write a typed program by hand. */
import type { Class, Field, Global, Module, Routine, Variable } from "../../../src/ir/typed/declarations.ts";
import type { ArithmeticOperator, Expression } from "../../../src/ir/typed/expressions.ts";
import { Conversions } from "../../../src/ir/typed/runtime.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import { type ClassType, DYNAMIC, NUMBER, OBJECT, STRING, type Type, VOID } from "../../../src/ir/typed/types.ts";
import { constant, convert, evaluate, runtimeCall } from "../../../src/lower/nodes.ts";

export const number = (value: number): Expression => constant(value, NUMBER);
export const string = (value: string): Expression => constant(value, STRING);
export const variable = (name: string, type: Type): Variable => ({ name, type });
export const typeOf = (declaration: Class): ClassType => ({ kind: "class", declaration });
export const orUndefined = (value: Type): Type => ({ kind: "optional", value, absent: "undefined" });
export const orNull = (value: Type): Type => ({ kind: "optional", value, absent: "null" });

export function arithmetic(left: Expression, operator: ArithmeticOperator, right: Expression): Expression {
  return { kind: "arithmetic", type: left.type, operator, left, right };
}

export function call(routine: Routine, ...operands: Expression[]): Expression {
  return { kind: "call", type: routine.result, routine, arguments: operands };
}

export function construct(declaration: Class, ...operands: Expression[]): Expression {
  return { kind: "construct", type: typeOf(declaration), declaration, arguments: operands };
}

export function print(value: Expression): Statement {
  const printLine = {
    owner: "JsRuntime",
    name: "print",
    parameters: [STRING],
    result: VOID,
    effect: "writes",
  } as const;
  const text = value.type.kind === "string" ? value : runtimeCall(Conversions.toText, convert(value, DYNAMIC));
  return evaluate(runtimeCall(printLine, text));
}

export function newModule(path: string, isPortableLibrary: boolean = false): Module {
  return { path, isPortableLibrary, globals: [], functions: [], classes: [] };
}

export function addClass(module: Module, name: string, parent: Class["parent"] = OBJECT): Class {
  const members = { fields: [], globals: [], constructorRoutine: undefined, methods: [] };
  const declaration = { name, isPublic: false, comments: {}, module, parent, isAbstract: false, ...members };
  module.classes.push(declaration);
  return declaration;
}

export function addField(owner: Class, name: string, type: Type): Field {
  const field = { name, isPublic: false, comments: {}, type, owner, isWeak: false };
  owner.fields.push(field);
  return field;
}

export function addGlobal(module: Module, name: string, value: Expression): Global {
  const global = { name, isPublic: false, comments: {}, type: value.type, module, owner: undefined, constant: value };
  module.globals.push(global);
  return global;
}

export function newRoutine(module: Module, role: Routine["role"], details: Partial<Routine>): Routine {
  const missing = { owner: undefined, self: undefined, rest: undefined, overrides: undefined, origin: undefined };
  const empty = { parameters: [], result: VOID, body: [], comments: {} };
  return { name: role, isPublic: false, role, module, ...missing, ...empty, ...details };
}

export function addFunction(module: Module, details: Partial<Routine>): Routine {
  const routine = newRoutine(module, "function", details);
  module.functions.push(routine);
  return routine;
}

export function addMethod(owner: Class, details: Partial<Routine>): Routine {
  const routine = newRoutine(owner.module, "method", { owner, self: variable("this", typeOf(owner)), ...details });
  owner.methods.push(routine);
  return routine;
}
