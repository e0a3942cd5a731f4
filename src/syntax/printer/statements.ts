import type {
  Component,
  Declaration,
  Directive,
  ForPredicateLoop,
  IfDirective,
  ModuleStatement,
  Node,
  PredicateJunction,
  Statement,
  StatementPart,
} from "../ast.ts";
import { Precedence } from "../precedence.ts";
import { keywordAt } from "../scanner/tokens.ts";
import { printVariables } from "./declarations.ts";
import { printHeld } from "./expressions.ts";
import { hasBareIn, looksLikeBlock, looksLikeDeclaration, operand, startsWith, value } from "./parentheses.ts";
import {
  bare,
  braced,
  governed,
  indented,
  lead,
  type Part,
  prefixed,
  realign,
  topLevel,
  verbatim,
  wrapped,
} from "./parts.ts";

export type PlainStatement = Exclude<Statement, Declaration | ModuleStatement | Directive> | StatementPart | Component;

export function printStatement(node: PlainStatement): Part {
  switch (node.kind) {
    case "Component":
      return printComponent(node);
    case "Block":
      return braced(node.statements, node);
    case "EmptyStatement":
      return ";";
    case "ExpressionStatement":
      return [wrapped(node.expression, startsWith(node.expression, cannotStartStatement)), ";"];
    case "PredicateJunction":
      return printIf(node);
    case "WhilePredicateLoop":
      return ["while (", node.condition, ")", governed(node.body)];
    case "DoWhilePredicateLoop":
      return ["do", governed(node.body), " while (", node.condition, ");"];
    case "ForPredicateLoop":
      return printFor(node);
    case "ForKeysLoop":
      return ["for (", printLoopHead(node.target), " in ", node.subject, ")", governed(node.body)];
    case "ForMembersLoop": {
      const keyword = node.awaits ? "for await (" : "for (";
      return [keyword, printLoopHead(node.target), " of ", value(node.subject), ")", governed(node.body)];
    }
    case "LoopBreak":
      return ["break", prefixed(" ", node.label), ";"];
    case "JumpToNextIteration":
      return ["continue", prefixed(" ", node.label), ";"];
    case "FunctionTermination":
      return ["return", printHeld(node.value, Precedence.Sequence), ";"];
    case "RaiseError":
      return ["throw", printHeld(node.value, Precedence.Sequence), ";"];
    case "MatchJunction":
      return ["switch (", node.subject, ") ", realign, braced(node.clauses, node)];
    case "MatchClause":
      return [node.test ? ["case ", node.test] : "default", ":", indented(node.statements)];
    case "ErrorTrapJunction":
      return ["try ", node.body, prefixed(" ", node.handler), prefixed(" finally ", node.finalizer)];
    case "ErrorHandlerClause":
      return ["catch ", node.binding && ["(", node.binding, prefixed(": ", node.type), ") "], node.body];
    case "Label":
      return [node.label, ":", governed(node.body)];
    case "PrioritySymbolResolutionContext":
      return ["with (", node.subject, ")", governed(node.body)];
    case "Breakpoint":
      return "debugger;";
  }
}

function printComponent({ shebang, comments, statements }: Component): Part {
  return [
    shebang !== undefined && verbatim(shebang),
    (writer) => {
      writer.breakLine(1, 0);
      for (const comment of comments?.leading ?? []) writer.comment(comment, 0);
    },
    topLevel(statements, comments?.closing),
  ];
}

function cannotStartStatement(node: Node): boolean {
  // `type as T` would start to declare a type named `as`.
  const cast = node.kind === "ForcedCast" || node.kind === "Satisfaction" ? node.operand : undefined;
  if (cast?.kind === "Identifier" && keywordAt(cast.name, 0, cast.name.length)) return true;
  return looksLikeBlock(node) || looksLikeDeclaration(node);
}

/** Whether an `else` after this statement would join an `if` inside it. */
function endsWithOpenIf(statement: Statement): boolean {
  for (let last: Node = statement; ; ) {
    if (last.kind === "IfDirective") return true;
    if (last.kind === "PredicateJunction") {
      if (!last.whenFalse) return true;
      last = last.whenFalse;
    } else if ("body" in last && last.body && last.kind !== "DoWhilePredicateLoop") {
      last = last.body;
    } else {
      return false;
    }
  }
}

function printIf({ condition, whenTrue, whenFalse }: PredicateJunction): Part {
  const head = ["if (", condition, ")"];
  if (!whenFalse) return [head, governed(whenTrue)];
  const branch = endsWithOpenIf(whenTrue) ? [" ", braced([whenTrue])] : governed(whenTrue);
  // What came before the `else` is kept with its branch. Only comments are worth a break after a `}`.
  const staysBeside = whenTrue.kind === "Block" && !whenFalse.comments?.leading.length;
  return [head, branch, !staysBeside && lead(whenFalse, 0), " else ", realign, bare(whenFalse)];
}

function printLoopHead(head: Node | undefined): Part {
  return head?.kind === "VariableDeclarationList" ? { ...bare(head), text: printVariables(head, true) } : head;
}

function printFor({ initializer, condition, update, body }: ForPredicateLoop): Part {
  const isExpression = initializer !== undefined && initializer.kind !== "VariableDeclarationList";
  const head = isExpression ? wrapped(initializer, hasBareIn(initializer)) : printLoopHead(initializer);
  return ["for (", head, ";", prefixed(" ", condition), ";", prefixed(" ", update), ")", governed(body)];
}

export function printDirective(node: Directive): Part {
  switch (node.kind) {
    case "RunDirective":
      return ["#run ", operand(node.operand, Precedence.Unary)];
    case "EmitDirective":
      return ["#emit", node.template];
    case "IfDirective":
      return ["#if (", node.condition, ") ", realign, braced(node.whenTrue), printElse(node)];
    case "CompilerDirective":
      // `#compiler if` would be read as `#if`.
      return ["#compiler ", node.statement.kind === "PredicateJunction" ? braced([node.statement]) : node.statement];
    case "AssertDirective":
      return ["#assert(", value(node.condition), prefixed(", ", value(node.message)), ");"];
    case "InsertDirective":
      if (node.position === "expression") return ["#insert ", operand(node.operand, Precedence.Unary)];
      return ["#insert ", value(node.operand), ";"];
  }
}

function printElse({ whenFalse }: IfDirective): Part {
  const [first, second] = whenFalse;
  if (!first) return undefined;
  return [" #else ", first.kind === "IfDirective" && !second && !first.comments ? bare(first) : braced(whenFalse)];
}
