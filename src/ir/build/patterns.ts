/** Gives values to names and patterns, in declarations, parameters, assignments and the heads of loops. */
import type {
  AssignmentTarget,
  CollectionDestructuring,
  DestructuredMember,
  Destructuring,
  EntityDestructuring,
  Node,
  Expression as Syntax,
} from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { privateKeyOf } from "./accesses.ts";
import { assignTo } from "./assignments.ts";
import { keyOfName } from "./constants.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { type Held, hold } from "./holding.ts";
import {
  after,
  assign,
  call,
  compare,
  conditional,
  constant,
  construct,
  declare,
  element,
  evaluate,
  expecting,
  member,
  property,
  read,
  unwrapSequence,
  when,
} from "./nodes.ts";
import { variableAt } from "./variables.ts";

export type BindingMode = "declare" | "assign";

export function isPattern(node: Node): node is Destructuring {
  return node.kind === "EntityDestructuring" || node.kind === "CollectionDestructuring";
}

export function emitBinding(
  context: Context,
  target: AssignmentTarget,
  value: Expression,
  mode: BindingMode,
  out: Statement[],
): void {
  if (target.kind === "EntityDestructuring") {
    emitObjectPattern(context, target, value, mode, out);
  } else if (target.kind === "CollectionDestructuring") {
    emitArrayPattern(context, target, value, mode, out);
  } else if (mode === "assign") {
    out.push(evaluate(assignTo(context, target, () => value)));
  } else {
    const variable = variableAt(context.unit, target);
    // A variable that was hoisted, or is also a parameter, exists already.
    const exists = variable.declaration !== undefined || variable.binding === "parameter";
    // A global keeps its temporaries inside its value, so that they go when it does.
    const simple = variable.isGlobal ? value : unwrapSequence(value, out);
    out.push(exists ? evaluate(assign(read(variable, target.origin), simple)) : declare(variable, simple));
  }
}

/** The same, from a value that is still syntax, so that `[a, b] = [b, a]` needs no array. */
export function emitBindingOf(
  context: Context,
  target: AssignmentTarget,
  value: Syntax,
  mode: BindingMode,
  out: Statement[],
): void {
  const pairs = pairUp(target, bare(value));
  if (!pairs) {
    emitBinding(context, target, buildExpression(context, value, inferredName(target)), mode, out);
    return;
  }
  const isDirect = mode === "declare" && pairs.every(([name]) => isFreshName(context, name));
  const values = pairs.map(([, each]): Held => {
    if (isDirect) return () => buildExpression(context, each);
    return hold(context, buildExpression(context, each), [value, target], out);
  });
  pairs.forEach(([each], index) => {
    const held = values[index];
    if (held) emitBinding(context, each, held(), mode, out);
  });
}

function isFreshName({ unit }: Context, name: Node): boolean {
  return name.kind === "Identifier" && variableAt(unit, name).declaration === undefined;
}

function pairUp(target: AssignmentTarget, value: Syntax): [AssignmentTarget, Syntax][] | undefined {
  if (target.kind !== "CollectionDestructuring" || value.kind !== "ArrayConstruction") return undefined;
  const pairs = target.elements.flatMap((part, index): [AssignmentTarget, Syntax][] => {
    const given = value.elements[index];
    if (part.kind === "Elision" || part.rest || part.initializer) return [];
    return given && given.kind !== "Spread" && given.kind !== "Elision" ? [[part.target, given]] : [];
  });
  return pairs.length === target.elements.length && pairs.length === value.elements.length ? pairs : undefined;
}

function inferredName(target: AssignmentTarget): string {
  return target.kind === "Identifier" ? target.name : "";
}

/** `value === undefined ? initializer : value` */
export function withDefault(
  context: Context,
  value: Expression,
  target: AssignmentTarget,
  initializer: Syntax | undefined,
): Expression {
  if (!initializer) return value;
  const statements: Statement[] = [];
  const held = hold(context, value, [], statements);
  const fallback = buildExpression(context, initializer, inferredName(target));
  const present = expecting(held(), Kind.any & ~Kind.undefined);
  return after(statements, conditional(compare(held(), "===", undefined), fallback, present));
}

function emitPart(
  context: Context,
  part: DestructuredMember,
  value: Expression,
  mode: BindingMode,
  out: Statement[],
): void {
  const { target, initializer } = part;
  const isTyped = mode === "declare" && target.kind === "Identifier" && !initializer;
  const typed = isTyped ? expecting(value, variableAt(context.unit, target).declared) : value;
  emitBinding(context, target, withDefault(context, typed, target, initializer), mode, out);
}

function emitObjectPattern(
  context: Context,
  pattern: EntityDestructuring,
  value: Expression,
  mode: BindingMode,
  out: Statement[],
): void {
  const source = hold(context, value, [pattern], out);
  // Any other pattern throws by reading its first property.
  if (pattern.members.every(({ rest }) => rest)) {
    const { origin } = pattern;
    const error = construct("TypeError", [constant("Cannot destructure null or undefined", origin)], origin);
    out.push(when(compare(source(), "==", null), [{ kind: "throw", value: error, origin }]));
  }
  const taken: Held[] = [];
  for (const part of pattern.members) {
    const { origin, target } = part;
    const name = part.key ?? (target.kind === "Identifier" ? target : undefined);
    if (part.rest || !name) {
      const properties = [{ kind: "spread" as const, value: source(), without: taken.map((key) => key()) }];
      const nameHint = inferredName(target);
      emitPart(
        context,
        part,
        { kind: "object", properties, type: undefined, nameHint, isDictionary: false, origin },
        mode,
        out,
      );
      continue;
    }
    const key = name.kind === "PrivateIdentifier" ? privateKeyOf(context, name) : keyOfName(context.unit, name);
    if (name.kind === "ComputedName" && (key === undefined || key.startsWith("\0"))) {
      const computed = hold(context, buildExpression(context, name.expression), [pattern], out, "key");
      taken.push(computed);
      emitPart(context, part, key ? member(source(), key, origin) : element(source(), computed(), origin), mode, out);
    } else {
      taken.push(() => constant(key, origin));
      emitPart(context, part, property(source(), key ?? "", origin), mode, out);
    }
  }
}

function emitArrayPattern(
  context: Context,
  pattern: CollectionDestructuring,
  iterable: Expression,
  mode: BindingMode,
  out: Statement[],
): void {
  const hasRest = pattern.elements.some((part) => part.kind !== "Elision" && part.rest);
  const count = hasRest ? undefined : pattern.elements.length;
  const items = hold(context, { kind: "take", iterable, count, origin: pattern.origin }, [], out, "items");
  pattern.elements.forEach((part, position) => {
    if (part.kind === "Elision") return;
    const { origin } = part;
    const index = constant(position, origin);
    const value = part.rest ? call(member(items(), "slice", origin), [index]) : element(items(), index, origin);
    emitPart(context, part, value, mode, out);
  });
}
