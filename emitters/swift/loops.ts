import type { Variable } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import type { ForEach, Label, Loop } from "../../src/ir/typed/statements.ts";
import { visitBlock, visitExpression } from "../../src/ir/typed/traversal.ts";
import { DYNAMIC, isSameType, NUMBER, OBJECT, type Type } from "../../src/ir/typed/types.ts";
import { literalElements } from "../../src/lower/integers/indexed-loops.ts";
import { convert as converted } from "../../src/lower/nodes.ts";
import { canThrow } from "../../src/lower/throws.ts";
import type { Doc } from "../layout/document.ts";
import { braces, member, operand, Precedence, primary } from "./code.ts";
import { type Context, declareVariable, inInnerScope, shimMember } from "./context.ts";
import { convert, isObject, isStruct } from "./conversions.ts";
import { bracketed, printExpression } from "./expressions.ts";
import { type BodyContext, canComplete, hasJump, type JumpTarget, printLabel } from "./jumps.ts";
import { printBlock, printCondition, printEffect, printHead, printStatements } from "./statements.ts";
import { printMetatype, printType } from "./types.ts";

/** `for (let counter = start; counter < end; counter++)`, where nothing else changes the counter or the end. */
interface Count {
  readonly counter: Variable;
  readonly start: Expression;
  readonly end: Expression;
  readonly includesEnd: boolean;
  readonly step: 1 | -1;
}

export function printLoop(loop: Loop, context: BodyContext): Doc[] {
  const count = countOf(loop);
  if (count) return [printCountedLoop(loop, count, context)];
  const { label, condition, testsFirst } = loop;
  const initializers = printStatements(loop.initializers, context);
  const test = condition ? printCondition(condition, context) : "true";
  const updates = loop.updates.flatMap((update) => printEffect(update, context));
  // Repeated before a `continue`, an update that throws could land in a handler within the body.
  const needsBlock = loop.updates.some(canThrow) && hasJump(loop.body, "continue", label);
  const bodyLabel: Label | undefined = needsBlock ? { name: "body" } : undefined;
  const target: JumpTarget = { label, kind: "loop", outer: context.target, updates, bodyLabel };
  const statements = bodyLabel ? [{ kind: "block", label: bodyLabel, body: loop.body } as const] : loop.body;
  const lines = printStatements(statements, inInnerScope({ ...context, target }));
  const body = braces(canComplete(statements) ? [...lines, ...updates] : lines);
  const printed = testsFirst ? ["while ", test, " ", body] : ["repeat ", body, " while ", test];
  return [...initializers, [printLabel(target), printed]];
}

function printCountedLoop({ label, body }: Loop, count: Count, outer: BodyContext): Doc {
  const range = printRange(count, outer);
  const target: JumpTarget = { label, kind: "loop", outer: outer.target };
  const context = inInnerScope({ ...outer, target });
  const name = uses(body, count.counter).isRead ? declareVariable(count.counter, context) : "_";
  const block = printBlock(body, context);
  return [printLabel(target), "for ", name, " in ", printHead(count.start, range), " ", block];
}

/** A range traps if it ends before it starts, where a stride is just empty. */
function printRange({ start, end, includesEnd, step }: Count, context: Context): Doc {
  const [from, to] = [printExpression(start, context), printExpression(end, context)];
  if (step === 1 && start.kind === "constant" && Number(start.value) <= leastValue(end)) {
    return [operand(from, Precedence.prefix), includesEnd ? "..." : "..<", operand(to, Precedence.postfix)];
  }
  return ["stride(from: ", from.doc, includesEnd ? ", through: " : ", to: ", to.doc, `, by: ${step})`];
}

function leastValue(expression: Expression): number {
  if (expression.kind === "constant") return Number(expression.value);
  if (expression.kind === "global" && expression.global.constant) return leastValue(expression.global.constant);
  return expression.kind === "runtimeCall" && expression.operation.name === "length" ? 0 : -Infinity;
}

function countOf({ initializers, condition, updates, body }: Loop): Count | undefined {
  const [[initializer], [update]] = [initializers, updates];
  if (initializer === undefined || initializers.length > 1 || updates.length > 1) return undefined;
  const counter = initializer.variable;
  const isCounter = (expression: Expression): boolean => expression.kind === "local" && expression.variable === counter;
  if (counter.type.kind !== "int" || update?.kind !== "update" || !isCounter(update.target)) return undefined;
  if (condition?.kind !== "comparison" || !isCounter(condition.left) || !isInvariant(condition.right)) return undefined;
  const step = update.operator === "+" ? 1 : -1;
  if (!condition.operator.startsWith(step === 1 ? "<" : ">") || uses(body, counter).isAssigned) return undefined;
  const includesEnd = condition.operator.endsWith("=");
  return { counter, start: initializer.value, end: condition.right, includesEnd, step };
}

function isInvariant(expression: Expression): boolean {
  let holds = true;
  visitExpression(expression, {
    expression: (part) => {
      if (part.kind === "local") holds &&= part.variable.isAssigned === false;
      else if (part.kind === "global") holds &&= part.global.constant !== undefined;
      else if (part.kind === "runtimeCall") holds &&= part.operation.effect === "none";
      else holds &&= ["constant", "arithmetic", "convert"].includes(part.kind);
    },
  });
  return holds;
}

function uses(body: Loop["body"], variable: Variable): { isRead: boolean; isAssigned: boolean } {
  const found = { isRead: false, isAssigned: false };
  const isVariable = (expression: Expression): boolean =>
    expression.kind === "local" && expression.variable === variable;
  visitBlock(body, {
    entersClosures: true,
    expression: (expression) => {
      found.isRead ||= isVariable(expression);
      found.isAssigned ||=
        (expression.kind === "assign" || expression.kind === "update") && isVariable(expression.target);
    },
  });
  return found;
}

export function printForEach({ label, variable, array, body }: ForEach, outer: BodyContext): Doc {
  const target: JumpTarget = { label, kind: "loop", outer: outer.target };
  const context = inInnerScope({ ...outer, target });
  const isRead = variable.isRead !== false;
  const isInt = variable.type.kind === "int";
  const literal = printPlainLiteral(array, variable.type, outer);
  const view = isRead && !literal ? typedView(isInt ? NUMBER : variable.type, context) : undefined;
  const elements = literal ?? member(printExpression(array, outer), view ?? shimMember("eachValue", context), context);
  const name = isRead ? declareVariable(variable, context) : "_";
  const given = literal ? variable.type : view === undefined ? DYNAMIC : isInt ? NUMBER : variable.type;
  const prologue =
    isRead && !isSameType(given, variable.type)
      ? [["let ", name, " = ", convert(primary(name, given), variable.type, context).doc]]
      : [];
  const block = braces([...prologue, ...printStatements(body, context)]);
  return [printLabel(target), "for ", name, " in ", printHead(array, elements), " ", block];
}

/** An array that only the loop can reach may be one of Swift's, which needs no allocation. */
function printPlainLiteral(array: Expression, type: Type, context: Context): Doc | undefined {
  const elements = literalElements(array);
  if (elements === undefined || type.kind === "optional") return undefined;
  const isNumeric = ({ kind }: Type): boolean => kind === "number" || kind === "int";
  const items = elements.map((element): Expression => {
    const item =
      element.kind === "convert" && (element.type.kind === "dynamic" || element.value.type.kind === "int")
        ? element.value
        : element;
    if (!isNumeric(type) || !isNumeric(item.type)) return item;
    return item.kind === "constant" ? { ...item, type } : converted(item, type);
  });
  if (!items.every((item) => isSameType(item.type, type))) return undefined;
  return [bracketed(items, context), ` as [${printType(type, context)}]`];
}

function typedView(type: Type, context: Context): string | undefined {
  if (isObject(type) && !isSameType(type, OBJECT))
    return `${shimMember("eachObject(", context)}${printMetatype(type, context)})`;
  if (isStruct(type)) return `${shimMember("eachStruct(", context)}${printMetatype(type, context)})`;
  if (type.kind === "number") return shimMember("eachNumber", context);
  return type.kind === "string" ? shimMember("eachString", context) : undefined;
}
