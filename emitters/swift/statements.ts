import type { Expression } from "../../src/ir/typed/expressions.ts";
import type { Declare, If, Statement, Switch, Try } from "../../src/ir/typed/statements.ts";
import { type Block, operandsOf } from "../../src/ir/typed/traversal.ts";
import { type Doc, fill, hardline, indent, join, line, marker } from "../layout/document.ts";
import { braces, type Code, call, printComments } from "./code.ts";
import { type Context, declareVariable, inInnerScope, shim } from "./context.ts";
import { printExpression, printWhole, tryFor } from "./expressions.ts";
import { type BodyContext, type JumpTarget, printJump, printLabel } from "./jumps.ts";
import { printConstant } from "./literals.ts";
import { printForEach, printLoop } from "./loops.ts";
import { isReference, printType, printUnsetStorage } from "./types.ts";

/** The shims' methods that are marked `@discardableResult`. */
const DISCARDABLE_METHODS: ReadonlySet<string> = new Set(
  "add call callWith delete fill pop push pushNumber pushOne reverse set shift sort splice unshift".split(" "),
);

/** The lines of a routine, in the scope of its parameters. */
export function printBody(block: Block, context: Context, bareReturn: string = "return"): Doc[] {
  return printStatements(block, { ...context, target: undefined, bareReturn });
}

export function printStatements(block: Block, context: BodyContext): Doc[] {
  return block.flatMap((statement, index) => {
    const { comments, origin } = statement;
    const [first, ...others] = printStatement(statement, context);
    if (first === undefined) return [];
    const gap = index > 0 && comments?.blankLineBefore ? hardline : "";
    return [[gap, printComments(comments), origin ? marker(origin) : "", first], ...others];
  });
}

export function printBlock(block: Block, context: BodyContext): Doc {
  return braces(printStatements(block, inInnerScope(context)));
}

function printStatement(statement: Statement, context: BodyContext): Doc[] {
  switch (statement.kind) {
    case "declare":
      return [printDeclare(statement, context)];
    case "evaluate":
      return printEffect(statement.value, context);
    case "if":
      return [printIf(statement, context)];
    case "loop":
      return printLoop(statement, context);
    case "forEach":
      return [printForEach(statement, context)];
    case "switch":
      return [printSwitch(statement, context)];
    case "block": {
      const target: JumpTarget = { label: statement.label, kind: "block", outer: context.target };
      const body = printBlock(statement.body, { ...context, target });
      return [[printLabel(target), "do ", body]];
    }
    case "break":
    case "continue":
      return printJump(statement.kind, statement.target, context);
    case "return":
      return [statement.value ? ["return ", printWhole(statement.value, context)] : context.bareReturn];
    case "throw": {
      const { value } = statement;
      const exception = call(shim("JSException", context), [printExpression(value, context)], value.type);
      return [["throw ", tryFor(value), exception.doc]];
    }
    case "try":
      return [printTry(statement, context)];
    case "unreachable":
      return [`${shim("JS.unreachable", context)}()`];
    case "superConstruct":
      throw new Error("`super(…)` is not the first statement of a constructor");
  }
}

function printDeclare({ variable, value }: Declare, context: Context): Doc {
  const name = declareVariable(variable, context);
  const keyword = variable.isAssigned === false ? "let " : "var ";
  if (value.kind === "unset") {
    context.unsetVariables.add(variable);
    const needsNil = keyword === "let " && (isReference(variable.type) || variable.type.kind === "optional");
    return [keyword, name, ": ", printUnsetStorage(variable.type, context), needsNil ? " = nil" : ""];
  }
  const code = printExpression(value, context);
  const annotation = code.inference === "exact" ? "" : `: ${printType(variable.type, context)}`;
  return [keyword, name, annotation, " = ", tryFor(value), code.doc];
}

/** An expression that stands as a statement. */
export function printEffect(expression: Expression, context: Context): Doc[] {
  if (expression.kind === "verbatim") return [printWhole(expression, context)];
  if (expression.kind !== "assign" && expression.kind !== "update") {
    return [[isDiscardable(expression) ? "" : "_ = ", printWhole(expression, context)]];
  }
  const { target, operator = "" } = expression;
  const place = [tryFor(target), printExpression(target, context).doc, ` ${operator}= `];
  if (expression.kind === "update") return [[place, "1"]];
  const { value } = expression;
  if (value.kind === "unset" && isReference(value.type)) return [];
  const code = printExpression(value, context);
  // Swift rejects `x = x`.
  const doc =
    operator === "" && isSamePlace(target, value) ? [shim("JS.itself", context), "(", code.doc, ")"] : code.doc;
  return [[place, tryFor(target) ? "" : tryFor(value), doc]];
}

function isDiscardable(expression: Expression): boolean {
  if (expression.type.kind === "void") return true;
  const operation = expression.kind === "runtimeCall" ? expression.operation : undefined;
  return operation !== undefined && operation.owner === undefined && DISCARDABLE_METHODS.has(operation.name);
}

function isSamePlace(a: Expression, b: Expression): boolean {
  if (a.kind === "local") return b.kind === "local" && a.variable === b.variable;
  if (a.kind === "global") return b.kind === "global" && a.global === b.global;
  return a.kind === "field" && b.kind === "field" && a.field === b.field && isSamePlace(a.object, b.object);
}

/** What comes between a keyword and its brace, where Swift would take a trailing closure for the body. */
export function printHead(expression: Expression, doc: Doc): Doc {
  return [tryFor(expression), exposesClosure(expression) ? ["(", doc, ")"] : doc];
}

export function printCondition(condition: Expression, context: Context): Doc {
  return printHead(condition, printExpression(condition, context).doc);
}

function exposesClosure(expression: Expression): boolean {
  switch (expression.kind) {
    case "closure":
      return true;
    case "call":
    case "construct":
    case "array":
      return false;
    case "methodCall":
      return exposesClosure(expression.object);
    case "runtimeCall":
      return expression.operation.owner === undefined && expression.arguments.slice(0, 1).some(exposesClosure);
    default:
      return operandsOf(expression).some(exposesClosure);
  }
}

function printIf({ condition, whenTrue, whenFalse }: If, context: BodyContext): Doc {
  const head = ["if ", printCondition(condition, context), " ", printBlock(whenTrue, context)];
  const [only, second] = whenFalse;
  if (only === undefined) return head;
  const chains = only.kind === "if" && second === undefined && !only.comments?.leading?.length;
  return [head, " else ", chains ? printIf(only, context) : printBlock(whenFalse, context)];
}

function printSwitch({ label, subject, clauses, otherwise }: Switch, outer: BodyContext): Doc {
  const target: JumpTarget = { label, kind: "switch", outer: outer.target };
  const context = { ...outer, target };
  const printClause = (head: Doc, body: Block): Doc => {
    const lines = printStatements(body, inInnerScope(context));
    return [head, ":", indent([hardline, lines.length === 0 ? "break" : join(hardline, lines)]), hardline];
  };
  const printTest = (test: string | number): Doc => printConstant(test, subject.type, context).doc;
  const code: Code = printExpression(subject, context);
  const value = code.inference === "exact" ? code.doc : ["(", code.doc, ") as ", printType(subject.type, context)];
  const cases = clauses.map(({ tests, body }) =>
    printClause(["case ", indent(fill([",", line], tests.map(printTest)))], body),
  );
  const fallback = printClause("default", otherwise);
  return [printLabel(target), "switch ", printHead(subject, value), " {", hardline, cases, fallback, "}"];
}

function printTry({ body, handler }: Try, outer: BodyContext): Doc {
  const attempt = ["do ", printBlock(body, outer)];
  if (handler === undefined) return attempt;
  const context = inInnerScope(outer);
  // A bare `catch` declares `error`, which must not hide a name that the handler uses.
  const hidesName = context.scope.isTaken("error");
  if (handler.variable === undefined) {
    return [attempt, hidesName ? " catch _ " : " catch ", printBlock(handler.body, context)];
  }
  const name = declareVariable(handler.variable, context);
  const thrown = hidesName ? context.scope.allocate("thrown") : "error";
  const binding = `let ${name} = ${shim("JS.caught", context)}(${thrown})`;
  const head = hidesName ? ` catch let ${thrown} ` : " catch ";
  return [attempt, head, braces([binding, ...printStatements(handler.body, context)])];
}
