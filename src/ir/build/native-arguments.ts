/** The arguments of a call to native code that is not on the class path, whose forms come from TypeScript's types. */

import { type Argument as ArgumentSyntax, propertyKeyOf, type Expression as Syntax } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import { ANY_OBJECT, type NativeArgument, type NativeForm } from "../native/code.ts";
import { formOfShape, type Shape } from "../native/shapes.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import {
  type Code,
  fused,
  isUntypedNative,
  type NativeContext,
  nativeContextOf,
  nativeTypesOf,
  passed,
  refuseNative,
  sourceOf,
  withAssertion,
} from "./native-values.ts";

export interface Given {
  readonly label?: string | undefined;
  readonly node: Syntax;
  readonly value: Expression;
  readonly isSpread?: boolean;
}

/** `f(a, ...{ to: b })` has the arguments `a` and `to: b`. */
export function buildGiven(context: NativeContext, nodes: readonly ArgumentSyntax[]): Given[] {
  const give = (node: Syntax, label?: string): Given => ({ label, node, value: buildExpression(context, node) });
  return nodes.flatMap((node): Given[] => {
    if (node.kind !== "Spread") return [give(node)];
    const { operand } = node;
    if (operand.kind !== "DynamicTypeConstruction") return [{ ...give(operand), isSpread: true }];
    return operand.members.map((member) => {
      if (member.kind === "ShorthandProperty") return give(member.name, member.name.name);
      const label = member.kind === "KeyValuePair" ? propertyKeyOf(member.name) : undefined;
      if (member.kind === "KeyValuePair" && label && /^\p{ID_Continue}+$/u.test(label))
        return give(member.value, label);
      return {
        node: operand,
        value: refuseNative(member.origin, "an argument label must be a plain name", "write `label: value`"),
      };
    });
  });
}

export function passedThrough(context: NativeContext, given: readonly Given[]): NativeArgument<Expression>[] {
  return given.map(({ label, node, value, isSpread }, index) => {
    if (!isSpread)
      return {
        label,
        code: argumentCode(
          context,
          node,
          value,
          given.slice(index + 1).map((each) => each.value),
        ),
      };
    const refusal = refuseNative(
      node.origin,
      "an array cannot be spread into this native call",
      "write the arguments out",
    );
    return { code: passed(refusal, ANY_OBJECT) };
  });
}

export function argumentCode(
  context: NativeContext,
  node: Syntax,
  value: Expression,
  later: readonly Expression[],
): Code {
  const { world } = context;
  const own = world.shapeAt(node);
  const direct =
    own.kind === "unknown" || own.kind === "instance" || own.kind === "class" ? fused(value, later) : undefined;
  if (direct) return withAssertion(direct, node);
  const literal = bare(node);
  if (world.language === "swift" && literal.kind === "ArrayConstruction" && value.kind === "array") {
    const elements = value.elements.flatMap((element, index) => {
      const written = literal.elements[index];
      const isPlain =
        element.kind !== "spread" &&
        element.kind !== "hole" &&
        written &&
        written.kind !== "Spread" &&
        written.kind !== "Elision";
      return isPlain ? [{ node: written, value: element }] : [];
    });
    if (elements.length === value.elements.length) {
      return { kind: "array", element: ANY_OBJECT, elements: passedThrough(context, elements).map(({ code }) => code) };
    }
  }
  return passed(value, formFor(context, node, value, narrower(own, world.shapeWantedAt(node))));
}

/** A declaration knows best what number it takes, and how many arguments it gives to a function. */
function narrower(own: Shape, wanted: Shape): Shape {
  if (own.kind === "unknown") return wanted;
  const isAlike =
    own.kind === wanted.kind && (own.kind === "number" || own.kind === "function" || own.kind === "array");
  return isAlike ? { ...wanted, isOptional: own.isOptional ?? false } : own;
}

export function formFor(context: NativeContext, node: Syntax, value: Expression, shape: Shape): NativeForm {
  const { world, unit } = context;
  if (shape.kind === "declared") return { kind: "object", type: nativeTypesOf(context, shape.declaration)[0] };
  const isInferred =
    shape.kind === "instance" && !shape.isOptional && value.kind === "read" && !value.variable.isReassigned;
  if (world.language !== "swift" || !(isInferred || isUntypedNative(world, unit, node))) return formOfShape(shape);
  // A generic type has no name without its arguments, which only swiftc knows.
  return { kind: "object", type: shape.kind === "instance" ? shape.type : undefined, like: () => sourceOf(value) };
}

/** In `#emit` nothing is inferred, so a plain number is a `double`. */
export function emittedFormsOf(
  outer: Context,
  nodes: readonly Syntax[],
  values: readonly Expression[],
): NativeForm[] | undefined {
  const context = nativeContextOf(outer);
  return (
    context &&
    nodes.flatMap((node, index) => {
      const shape = context.world.shapeAt(node);
      const value = values[index];
      return value
        ? [
            formFor(
              context,
              node,
              value,
              shape.kind === "number" ? { ...shape, native: shape.native ?? "double" } : shape,
            ),
          ]
        : [];
    })
  );
}
