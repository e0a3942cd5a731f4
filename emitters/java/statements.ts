import type { Variable } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import type { Declare, If, Statement, Try } from "../../src/ir/typed/statements.ts";
import { type Block, visitBlock } from "../../src/ir/typed/traversal.ts";
import { DYNAMIC, type Type, VOID } from "../../src/ir/typed/types.ts";
import { type Doc, hardline, marker } from "../layout/document.ts";
import { printArguments } from "./calls.ts";
import { withCapacities } from "./capacities.ts";
import { assignment, braces, invoke } from "./code.ts";
import { printStatementComments } from "./comments.ts";
import { type Context, declareLocal, innerScope } from "./context.ts";
import { printExpression, printNewBuilder, printValue, printVerbatim } from "./expressions.ts";
import { labelled, printJump } from "./jumps.ts";
import { printForEach, printLoop } from "./loops.ts";
import { not } from "./operators.ts";
import { printSwitch } from "./switches.ts";
import { printType } from "./types.ts";

const PRIMITIVE_CELLS: Partial<Record<Type["kind"], string>> = {
  number: "OfDouble",
  int: "OfInt",
  boolean: "OfBoolean",
};

const JUMP_KINDS: ReadonlySet<Statement["kind"]> = new Set(["return", "throw", "break", "continue", "unreachable"]);

/** Declares into the scope of `context`. */
export function printStatements(statements: Block, context: Context): Doc[] {
  return withCapacities(statements).map((statement, index) => [
    index > 0 && statement.comments?.blankLineBefore ? hardline : "",
    printStatementComments(statement.comments),
    statement.origin ? marker(statement.origin) : "",
    printStatement(statement, context),
  ]);
}

export function printBlock(statements: Block, context: Context): Doc {
  return braces(printStatements(statements, innerScope(context)));
}

function printStatement(statement: Statement, context: Context): Doc {
  const { file, routine } = context;
  switch (statement.kind) {
    case "declare":
      return printDeclare(statement, context);
    case "evaluate":
      return printEvaluate(statement.value, context);
    case "if":
      return printIf(statement, context);
    case "loop":
      return printLoop(statement, context);
    case "forEach":
      return printForEach(statement, context);
    case "switch":
      return printSwitch(statement, context);
    case "block":
      return labelled(statement.label, printBlock(statement.body, context), context);
    case "break":
    case "continue":
      return printJump(statement.kind, statement.target, context);
    case "return":
      if (!statement.value) return "return;";
      return ["return ", printValue(statement.value, routine?.result ?? DYNAMIC, context), ";"];
    case "throw": {
      const thrown = printExpression(statement.value, context).doc;
      return ["throw ", invoke(`new ${file.shim("JsException")}`, [thrown], VOID).doc, ";"];
    }
    case "try":
      return printTry(statement, context);
    case "superConstruct": {
      const parent = routine?.owner?.parent;
      const callee = parent?.kind === "class" ? parent.declaration.constructorRoutine : undefined;
      return [invoke("super", printArguments(statement.arguments, callee, context), VOID).doc, ";"];
    }
    case "unreachable":
      return `throw ${file.shim("JsFault")}.unreachable();`;
  }
}

export function printDeclare(declare: Declare, context: Context): Doc {
  const { variable, value } = declare;
  const type = printType(variable.type, context.file);
  if (context.method.builders.has(variable)) {
    return [assignment(`StringBuilder ${declareLocal(variable, context)}`, "=", printNewBuilder(value, context)), ";"];
  }
  if (!variable.isShared) return [type, " ", printDeclarator(declare, context), ";"];

  const cell = context.file.shim("JsCell");
  const primitive = PRIMITIVE_CELLS[variable.type.kind];
  const [declared, created] = primitive ? [`.${primitive}`, `.${primitive}`] : [`<${type}>`, "<>"];
  const target = `${cell}${declared} ${declareLocal(variable, context)}`;
  const creation = invoke(`new ${cell}${created}`, [printValue(value, variable.type, context)], VOID);
  return [assignment(target, "=", creation.doc), ";"];
}

/** The name comes first, since in Java it is already in scope in its own initializer. */
export function printDeclarator({ variable, value }: Declare, context: Context): Doc {
  const name = declareLocal(variable, context);
  return assignment(name, "=", printValue(value, variable.type, context));
}

function printEvaluate(value: Expression, context: Context): Doc {
  if (value.kind !== "verbatim") return [printExpression(value, context).doc, ";"];
  return [printVerbatim(value, context), /[;}]\s*$/.test(value.texts.at(-1) ?? "") ? "" : ";"];
}

function printIf(statement: If, context: Context): Doc {
  const links: Doc[] = [];
  for (let link = statement; ; ) {
    const { whenTrue, whenFalse } = link;
    const condition = printExpression(link.condition, context);
    if (whenTrue.length === 0 && whenFalse.length > 0) {
      return [links, "if (", not(condition).doc, ") ", printBlock(whenFalse, context)];
    }
    links.push(["if (", condition.doc, ") ", printBlock(whenTrue, context)]);
    const [next, further] = whenFalse;
    if (next === undefined) return links;
    links.push(" else ");
    if (next.kind !== "if" || further || next.comments?.leading?.length) return [links, printBlock(whenFalse, context)];
    link = next;
  }
}

function printTry({ body, handler, finalizer }: Try, context: Context): Doc {
  if (!handler && !finalizer) return printBlock(body, context);
  visitBlock(finalizer ?? [], {
    statement: ({ kind }) => {
      context.method.hasJumpInFinally ||= JUMP_KINDS.has(kind);
    },
  });
  return [
    ["try ", printBlock(body, context)],
    handler ? printHandler(handler.variable, handler.body, innerScope(context)) : "",
    finalizer ? [" finally ", printBlock(finalizer, context)] : "",
  ];
}

/** To JavaScript a stack overflow is a `RangeError` like any other. */
function printHandler(variable: Variable | undefined, body: Block, context: Context): Doc {
  const exception = context.file.shim("JsException");
  const name = variable && declareLocal(variable, context);
  const thrown = context.locals.allocate(variable ? "thrown" : "ignored");
  const binding = name ? [`Object ${name} = ${exception}.valueOf(${thrown});`] : [];
  return [
    ` catch (${exception} | StackOverflowError ${thrown}) `,
    braces([...binding, ...printStatements(body, context)]),
  ];
}
