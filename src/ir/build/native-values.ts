/** Which expressions are native, and how a JavaScript value gets into a piece of native code. */

import { heritageOf, type Node, type Expression as Syntax } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Expression, Native } from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import { HTTP_GLOBAL } from "../library/platform.ts";
import { fits, type NativeCode, type NativeForm, type NativeName, valuesIn } from "../native/code.ts";
import { nativeUseRefused, numberDoesNotFit } from "../native/diagnostics.ts";
import { kindsOfShape, type NativeWorld } from "../native/shapes.ts";
import type { ClassSyntax } from "./classes.ts";
import type { Context, Unit } from "./context.ts";
import { bare } from "./erasure.ts";
import { declaratorOf } from "./lifetimes.ts";
import { type Meaning, meaningOf } from "./meanings.ts";
import { expecting, refused } from "./nodes.ts";

export type Code = NativeCode<Expression>;
export type NativeContext = Context & { readonly world: NativeWorld };

/** Undefined in a program without native code, and in the portable library. */
export function nativeContextOf(context: Context): NativeContext | undefined {
  const world = context.unit.facts && context.unit.shared.natives;
  return world && { ...context, world };
}

export function refuseNative(origin: Origin, message: string, help: string): Expression {
  return refused(nativeUseRefused(origin, message, help), origin);
}

export function nativeNameFor(world: NativeWorld, meaning: Meaning, node: Node): NativeName | undefined {
  if (meaning.kind === "untranslatable") {
    const prefix = `${world.language}:`;
    const isNative = meaning.name !== undefined && meaning.specifier.startsWith(prefix);
    return isNative ? { module: meaning.specifier.slice(prefix.length), name: meaning.name } : undefined;
  }
  if (meaning.kind !== "global" || meaning.name === HTTP_GLOBAL) return undefined;
  const shape = world.shapeAt(node);
  if (shape.kind === "class") return shape.type;
  return world.isAmbient(node) ? { module: undefined, name: meaning.name } : undefined;
}

/** Gives the JavaScript value of some code. `node` is the expression that it stands for. */
export function nativeExpression({ world }: NativeContext, code: Code, result: NativeForm, node: Node): Native {
  const absent = world.language === "java" ? Kind.null : Kind.undefined;
  const native: Native = { kind: "native", code, result, origin: node.origin };
  return expecting(native, kindsOfShape(world.shapeAt(node)) | absent);
}

export function isName(value: Expression): value is Native & { code: { kind: "name" } } {
  return value.kind === "native" && value.code.kind === "name";
}

/** Whether it makes no difference when the expression is evaluated. */
export function isInert(value: Expression): boolean {
  if (value.kind === "read") return !value.variable.isReassigned;
  if (value.kind === "native") return isFusible(value) && valuesIn(value.code).every((each) => isInert(each.value));
  return value.kind === "constant" || value.kind === "closure";
}

function isFusible({ code }: Native): boolean {
  return code.kind !== "inherited";
}

/**
 * The code of a native expression, to be used inside other native code with no conversion. All operands are evaluated
 * before any of that code runs, so `later` must hold nothing that could tell.
 */
export function fused(value: Expression, later: readonly Expression[]): Code | undefined {
  if (value.kind !== "native" || !isFusible(value)) return undefined;
  return value.code.kind === "name" || later.every(isInert) ? value.code : undefined;
}

export function passed(value: Expression, form: NativeForm): Code {
  if (value.kind !== "constant") return { kind: "value", value, form };
  const present = form.kind === "optional" ? form.value : form;
  if (typeof value.value === "number" && present.kind === "number") {
    if (present.type && !fits(value.value, present.type)) {
      return {
        kind: "value",
        value: refused(numberDoesNotFit(value.origin, value.value, present.type), value.origin),
        form,
      };
    }
    // A fraction of no known type is left to the shim, which prefers `Double` where Swift would find a literal ambiguous.
    const isPlain = present.type !== undefined || Number.isInteger(value.value);
    if (isPlain && Math.abs(value.value) < 2 ** 53 && !Object.is(value.value, -0))
      return { kind: "literal", value: value.value, form };
  }
  const isAbsent = value.value === null || value.value === undefined;
  return isAbsent && form.kind !== "number" && form.kind !== "boolean"
    ? { kind: "literal", value: null, form }
    : { kind: "value", value, form };
}

export function hasLabels(call: Node): boolean {
  const isLabels = (argument: Node): boolean =>
    argument.kind === "Spread" && argument.operand.kind === "DynamicTypeConstruction";
  return (call.kind === "Invocation" || call.kind === "NamedTypeConstruction") && call.arguments.some(isLabels);
}

/** Whether the expression comes from native code that TypeScript has no types for, so that its members are native too. */
export function isUntypedNative(world: NativeWorld, unit: Unit, node: Node, seen: readonly Node[] = []): boolean {
  if (world.shapeAt(node).kind !== "unknown" || seen.includes(node)) return false;
  const inner = bare(node);
  const meaning = meaningOf(unit, inner);
  if (meaning?.kind === "symbol") {
    const declarator = world.language === "swift" ? declaratorOf(meaning.symbol) : undefined;
    const value = declarator?.name.kind === "Identifier" && !declarator.type ? declarator.initializer : undefined;
    return value !== undefined && isUntypedNative(world, meaning.unit, value, [...seen, node]);
  }
  const source = inner.kind === "QualifiedAccess" ? inner.object : "callee" in inner ? inner.callee : undefined;
  if (!source) return false;
  return hasLabels(inner) || isPassedThrough(world, unit, source) || isUntypedNative(world, unit, source, seen);
}

function isPassedThrough(world: NativeWorld, unit: Unit, node: Node): boolean {
  const meaning = meaningOf(unit, node);
  const shape = world.shapeAt(node);
  const name = shape.kind === "instance" ? shape.type : meaning && nativeNameFor(world, meaning, node);
  return name !== undefined && !javaClassNameOf(world, name);
}

/** The binary name, if the class is on the class path. */
export function javaClassNameOf(
  { language, javaClasses }: NativeWorld,
  { module, name }: NativeName,
): string | undefined {
  return language === "java" && module ? javaClasses.find(`${module}.${name}`)?.name : undefined;
}

/** The native code that gave a value, through variables and optional chains. */
export function sourceOf(value: Expression | undefined): Code | undefined {
  switch (value?.kind) {
    case "native":
      return value.code;
    case "read":
      return sourceOf(value.variable.declaration?.kind === "declare" ? value.variable.declaration.value : undefined);
    case "sequence":
      return sourceOf(value.value);
    case "conditional":
      return sourceOf(value.whenFalse);
    default:
      return undefined;
  }
}

/** A class of the program, then those that it extends. */
export function lineageOf({ world }: NativeContext, declaration: Node): ClassSyntax[] {
  const lineage: ClassSyntax[] = [];
  for (let node: Node | undefined = declaration; node && isClassSyntax(node) && !lineage.includes(node); ) {
    lineage.push(node);
    const [parent]: Node[] = heritageOf(node, "extends");
    const shape: ReturnType<NativeWorld["shapeAt"]> | undefined = parent && world.shapeAt(parent);
    node = shape?.kind === "declared" ? shape.declaration : undefined;
  }
  return lineage;
}

function isClassSyntax(node: Node): node is ClassSyntax {
  return node.kind === "ObjectTypeDeclaration" || node.kind === "ClassExpression";
}

export function nativeHeritageOf(
  { world }: NativeContext,
  node: ClassSyntax,
  keyword: "extends" | "implements",
): NativeName[] {
  return heritageOf(node, keyword).flatMap((heritage) => {
    const shape = world.shapeAt(heritage);
    return shape.kind === "instance" || shape.kind === "class" ? [shape.type] : [];
  });
}

/** The native types that instances of a class of the program have. */
export function nativeTypesOf(context: NativeContext, declaration: Node): NativeName[] {
  return lineageOf(context, declaration).flatMap((node) => [
    ...nativeHeritageOf(context, node, "extends"),
    ...nativeHeritageOf(context, node, "implements"),
  ]);
}

export function withAssertion(code: Code, node: Syntax): Code {
  return node.kind === "NonNullAssertion" ? { kind: "present", code } : code;
}
