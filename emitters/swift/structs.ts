/**
 * Chooses the classes that become structs: small ones whose instances never change and are never told apart. A struct
 * needs no allocation and lies in an array itself, but is put in a new box whenever it has to be a `JSValue`.
 */
import type { Class, Field, Program } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { declaredRoutines, operandsOf, visitBlock } from "../../src/ir/typed/traversal.ts";
import { FUNCTION, isSameType, OBJECT, type Type } from "../../src/ir/typed/types.ts";
import { arrayCall, elementTypeOf } from "./element-shortcuts.ts";
import type { FieldStorage } from "./field-storage.ts";

/** What it takes to copy a value. */
interface Weight {
  readonly words: number;
  readonly references: number;
}

/** Beyond this, passing a reference is cheaper. */
const HEAVIEST: Weight = { words: 8, references: 2 };
const REFERENCE: Weight = { words: 1, references: 1 };

export function markStructs(program: Program, fields: ReadonlyMap<Field, FieldStorage>): void {
  const classes = program.modules.flatMap((module) => (module.isPortableLibrary ? [] : module.classes));
  const candidates = new Set(classes.filter((declaration) => isPlainValue(declaration, fields)));
  for (const { parent } of classes) if (parent.kind === "class") candidates.delete(parent.declaration);
  if (candidates.size === 0) return;
  for (const [declaration, saved] of allocationsSaved(program, candidates))
    if (saved <= 0) candidates.delete(declaration);

  const weights = new Map<Class, Weight>();
  const open = new Set<Class>();
  const weighClass = (declaration: Class): Weight => {
    // A struct cannot contain itself.
    if (open.has(declaration)) candidates.delete(declaration);
    if (!candidates.has(declaration)) return REFERENCE;
    const known = weights.get(declaration);
    if (known) return known;
    open.add(declaration);
    const parts = declaration.fields.map(({ type }) => weigh(type, weighClass));
    open.delete(declaration);
    const total = (measure: keyof Weight): number => parts.reduce((sum, part) => sum + part[measure], 0);
    const weight = { words: total("words"), references: total("references") };
    if (weight.words > HEAVIEST.words || weight.references > HEAVIEST.references) candidates.delete(declaration);
    weights.set(declaration, weight);
    return candidates.has(declaration) ? weight : REFERENCE;
  };
  for (const declaration of candidates) weighClass(declaration);
  for (const declaration of candidates) declaration.isStruct = true;
}

function isPlainValue(declaration: Class, storage: ReadonlyMap<Field, FieldStorage>): boolean {
  const { isInterchangeable, isAbstract, parent, fields, methods } = declaration;
  if (!isInterchangeable || isAbstract || !isSameType(parent, OBJECT)) return false;
  const isConstant = fields.length > 0 && fields.every((field) => storage.get(field) === "constant");
  return isConstant && methods.every(({ overrides }) => overrides === undefined);
}

function weigh(type: Type, weighClass: (declaration: Class) => Weight): Weight {
  switch (type.kind) {
    case "number":
    case "int":
    case "boolean":
      return { words: 1, references: 0 };
    case "string":
    case "dynamic":
      return { words: 2, references: 1 };
    case "class":
      return weighClass(type.declaration);
    case "optional": {
      const { words, references } = weigh(type.value, weighClass);
      return { words: references > 0 ? words : words + 1, references };
    }
    default:
      return REFERENCE;
  }
}

function classOf(type: Type | undefined): Class | undefined {
  const present = type?.kind === "optional" ? type.value : type;
  return present?.kind === "class" ? present.declaration : undefined;
}

/** For each candidate, the places that make one, less the calls that would have to box one. */
function allocationsSaved(program: Program, candidates: ReadonlySet<Class>): Map<Class, number> {
  const saved = new Map([...candidates].map((declaration) => [declaration, 0]));
  const add = (declaration: Class | undefined, amount: number): void => {
    const before = declaration && saved.get(declaration);
    if (declaration && before !== undefined) saved.set(declaration, before + amount);
  };
  let hasNativeCode = false;
  const note = (expression: Expression): void => {
    if (expression.kind === "construct") add(expression.declaration, 1);
    else if (expression.kind === "verbatim") hasNativeCode = true;
    else if (expression.kind === "comparison") add(classOf(expression.left.type), -Infinity);
    else if (expression.kind === "assign" && expression.target.kind === "field" && expression.target.field.isWeak)
      add(classOf(expression.target.type), -Infinity);
    else if (callsProgram(expression)) for (const argument of operandsOf(expression)) add(boxedBy(argument), -1);
  };
  for (const { body, native } of declaredRoutines(program)) {
    hasNativeCode ||= native !== undefined;
    visitBlock(body ?? [], { entersClosures: true, expression: note });
  }
  // Swift that a person wrote may count on an object.
  if (hasNativeCode) for (const declaration of candidates) add(declaration, -Infinity);
  return saved;
}

function callsProgram(expression: Expression): boolean {
  if (expression.kind !== "runtimeCall") return expression.kind === "call" || expression.kind === "methodCall";
  const [receiver] = expression.operation.parameters;
  return receiver !== undefined && isSameType(receiver, FUNCTION);
}

function boxedBy(argument: Expression): Class | undefined {
  if (argument.type.kind !== "dynamic") return undefined;
  const array = arrayCall("get", argument)?.arguments[0];
  if (array) return classOf(elementTypeOf(array));
  return argument.kind === "convert" ? classOf(argument.value.type) : undefined;
}
