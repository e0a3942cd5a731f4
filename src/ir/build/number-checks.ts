/**
 * A value that goes into a declaration written as `int`, `long` or `float` must fit. Arguments are checked at the call,
 * so that a function which takes an `int` need not be `throws` to Swift.
 *
 *   const half: int = n / 2   →   const half = toInt(n / 2)
 */
import { isAssignment, isFunctionLike, type Node, propertyKeyOf, type Expression as Syntax } from "../../syntax/ast.ts";
import { ancestorsOf, walk } from "../../syntax/traversal.ts";
import type { NativeNumber } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { fits } from "../native/code.ts";
import { numberDoesNotFit } from "../native/diagnostics.ts";
import type { Shape, ShapeFacts } from "../native/shapes.ts";
import { writtenResultOf } from "./annotations.ts";
import { constantOf } from "./constants.ts";
import type { Context, Unit } from "./context.ts";
import { bare } from "./erasure.ts";
import type { SourceModule } from "./input.ts";
import { nativeNumberOf } from "./native-numbers.ts";
import { call, implied, member, refused } from "./nodes.ts";

export interface NumberChecks {
  readonly shapes: ShapeFacts;
  /** The fields, functions, methods and classes with such a type or parameter: only these are worth asking about. */
  readonly names: ReadonlySet<string>;
}

const ALIAS = /^(?:int|long|float)$/;
const CHECKS: Partial<Record<NativeNumber, string>> = { int: "toInt", long: "toLong", float: "toFloat" };

/** Undefined for a program that uses none of the aliases. */
export function numberChecksFor(
  modules: readonly SourceModule[],
  shapes: ShapeFacts | undefined,
): NumberChecks | undefined {
  const names = new Set<string>();
  let isUsed = false;
  for (const { component } of modules.filter((each) =>
    /[:=]\s*(?:int|long|float)\b/.test(each.component.origin.source.text),
  )) {
    walk(component, (node) => {
      if (node.kind !== "NamedTypeReference" || node.name.kind !== "Identifier" || !ALIAS.test(node.name.name)) return;
      isUsed = true;
      for (const holder of ancestorsOf(node)) {
        if (holder.kind === "Block") break;
        if ("name" in holder && typeof holder.name === "object" && holder.name.kind === "Identifier")
          names.add(holder.name.name);
      }
    });
  }
  return isUsed && shapes ? { shapes, names } : undefined;
}

export function withNumberCheck({ unit }: Context, node: Syntax, value: Expression): Expression {
  const checks = unit.facts && unit.shared.numberChecks;
  const type = checks && declaredNumberFor(unit, checks, node);
  const check = type && CHECKS[type];
  if (!checks || !type || !check || value.kind === "refused") return value;
  const { origin } = node;
  const known = constantOf(unit, node)?.value;
  if (typeof known === "number")
    return fits(known, type) ? value : refused(numberDoesNotFit(origin, known, type), origin);
  const shape = checks.shapes.shapeAt(node);
  const isTrusted = shape.kind === "number" && shape.native === type && isDeclaredSo(unit, checks, bare(node), value);
  if (isTrusted || shape.kind !== "number" || shape.isOptional) return value;
  return call(member(implied("Runtime", origin), check), [value], origin);
}

/** An inferred `int` may have been assigned anything since. */
function isDeclaredSo(unit: Unit, { names }: NumberChecks, node: Node, value: Expression): boolean {
  if (node.kind === "Identifier") return writtenNumberOf(unit, node) !== undefined;
  const named = node.kind === "Invocation" ? node.callee : node;
  return value.kind === "native" || names.has(lastNameOf(named) ?? "");
}

function declaredNumberFor(unit: Unit, checks: NumberChecks, node: Syntax): NativeNumber | undefined {
  if (isAssignment(node) && node.kind !== "Assignment") return numberOfTarget(unit, checks, node.left);
  const { parent } = node;
  switch (parent?.kind) {
    case "DataValueDeclaration":
    case "FieldDeclaration":
    case "ParameterDeclaration":
      return parent.initializer === node ? nativeNumberOf(unit, parent.type) : undefined;
    case "Assignment":
      return parent.right === node ? numberOfTarget(unit, checks, parent.left) : undefined;
    case "LambdaDeclaration":
      return nativeNumberOf(unit, writtenResultOf(parent));
    case "FunctionTermination": {
      const owner = [...ancestorsOf(parent)].find(isFunctionLike);
      return owner && nativeNumberOf(unit, writtenResultOf(owner));
    }
    case "KeyValuePair":
      return parent.value === node && checks.names.has(propertyKeyOf(parent.name) ?? "")
        ? nativeOf(checks.shapes.shapeWantedAt(node))
        : undefined;
    case "Invocation":
    case "NamedTypeConstruction":
      return parent.callee !== node && checks.names.has(lastNameOf(parent.callee) ?? "")
        ? nativeOf(checks.shapes.shapeWantedAt(node))
        : undefined;
    default:
      return undefined;
  }
}

function numberOfTarget(unit: Unit, { names, shapes }: NumberChecks, target: Node): NativeNumber | undefined {
  if (target.kind === "Identifier") return writtenNumberOf(unit, target);
  return names.has(lastNameOf(target) ?? "") ? nativeOf(shapes.shapeAt(target)) : undefined;
}

function writtenNumberOf(unit: Unit, name: Node): NativeNumber | undefined {
  const declaration = unit.scopes.symbolOf(name)?.declarations[0]?.name.parent;
  const isTyped = declaration?.kind === "DataValueDeclaration" || declaration?.kind === "ParameterDeclaration";
  return isTyped ? nativeNumberOf(unit, declaration.type) : undefined;
}

function lastNameOf(node: Node): string | undefined {
  return node.kind === "Identifier" ? node.name : node.kind === "QualifiedAccess" ? node.member.name : undefined;
}

function nativeOf(shape: Shape): NativeNumber | undefined {
  return shape.kind === "number" ? shape.native : undefined;
}
