import type { Expression } from "../../src/ir/typed/expressions.ts";
import type { ForEach, Label, Loop } from "../../src/ir/typed/statements.ts";
import { DYNAMIC, type Type } from "../../src/ir/typed/types.ts";
import { type Doc, hardline, hug, join, line } from "../layout/document.ts";
import { assignment, braces, type Code, continued, invoke, invokeOn, primary } from "./code.ts";
import { type Context, declareLocal, innerScope } from "./context.ts";
import { assignable, convert } from "./conversions.ts";
import { withoutEntry } from "./entries.ts";
import { printExpression, printReceiver } from "./expressions.ts";
import type { JavaFile } from "./file.ts";
import { labelled } from "./jumps.ts";
import { printBlock, printDeclarator, printDeclare, printStatements } from "./statements.ts";
import { printClassName, printReferenceType, printType, typeArgumentsOf } from "./types.ts";

function insideLoop(label: Label, context: Context): Context {
  return { ...innerScope(context), bareTargets: { break: label, continue: label } };
}

export function printLoop(loop: Loop, outer: Context): Doc {
  // A `for` declares variables of one type; any others go before it.
  const types = loop.initializers.map(({ variable }) => printType(variable.type, outer.file));
  const headerStart = types.findLastIndex((type) => type !== types.at(-1)) + 1;
  const before = loop.initializers.slice(0, headerStart).map((declare) => [printDeclare(declare, outer), hardline]);

  const context = insideLoop(loop.label, outer);
  const declarators = loop.initializers.slice(headerStart).map((declare) => printDeclarator(declare, context));
  const condition = loop.condition && printCondition(loop.condition, context);
  const updates = loop.updates.map((update) => printExpression(update, context).doc);
  const body = printBlock(withoutEntry(loop.body), context);

  if (!loop.testsFirst) return labelled(loop.label, ["do ", body, " while (", condition ?? "true", ");"], context);
  const clauses = [
    declarators.length > 0 ? [types.at(-1) ?? "", " ", join(", ", declarators)] : "",
    condition ?? "",
    join(", ", updates),
  ];
  const header =
    declarators.length + updates.length === 0
      ? ["while (", condition ?? "true", ")"]
      : hug(["for (", continued(join([";", line], clauses)), ")"]);
  return [before, labelled(loop.label, [header, " ", body], context)];
}

/** javac folds constants, and would then find the body, or what follows the loop, out of reach. */
function printCondition(condition: Expression, context: Context): Doc {
  const code = printExpression(condition, context);
  return javacCanFold(condition) ? invoke("Boolean.valueOf", [code.doc], code.type).doc : code.doc;
}

function javacCanFold(expression: Expression): boolean {
  switch (expression.kind) {
    case "constant":
      return true;
    case "global":
      return expression.global.constant !== undefined;
    case "convert":
      return javacCanFold(expression.value);
    case "unary":
      return javacCanFold(expression.operand);
    case "arithmetic":
    case "comparison":
    case "logical":
      return javacCanFold(expression.left) && javacCanFold(expression.right);
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse].every(javacCanFold);
    default:
      return false;
  }
}

export function printForEach({ label, variable, array, body }: ForEach, outer: Context): Doc {
  const { file } = outer;
  const context = insideLoop(label, outer);
  const type = variable.isRead === false && !variable.isAssigned ? DYNAMIC : variable.type;
  const name = declareLocal(variable, context);
  const declaration = `${printType(type, file)} ${name}`;
  const source = printReceiver(array, context);

  const elements = printElements(source, type, file);
  if (elements)
    return labelled(label, ["for (", declaration, " : ", elements, ") ", printBlock(body, context)], context);

  const element = context.locals.allocate("element");
  const value = assignable(convert(primary(element, DYNAMIC), DYNAMIC, type, file), type, file);
  const lines = [[assignment(declaration, "=", value), ";"], ...printStatements(body, context)];
  const header = [`for (Object ${element} : `, invokeOn(source, "elements", [], DYNAMIC).doc, ") "];
  return labelled(label, [header, braces(lines)], context);
}

/** An `Iterable` of `type` itself, if the shim has one. */
function printElements(array: Code, type: Type, file: JavaFile): Doc | undefined {
  if (type.kind === "optional" || type.kind === "int") return undefined;
  if (type.kind === "number") return invokeOn(array, "numbers", [], type).doc;
  if (type.kind === "dynamic") return invokeOn(array, "elements", [], type).doc;
  const [documented = DYNAMIC] = array.infersArguments || array.isVague ? [] : typeArgumentsOf(array.type);
  if (printReferenceType(documented, file) === printReferenceType(type, file)) return array.doc;
  if (typeArgumentsOf(type).length > 0) return undefined;
  return invokeOn(array, "elements", [`${printClassName(type, file)}.class`], type).doc;
}
