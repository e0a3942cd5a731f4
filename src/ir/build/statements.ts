import type { ErrorTrapJunction, JumpToNextIteration, LoopBreak, Node, Statement as Syntax } from "../../syntax/ast.ts";
import type { Label, Statement, Try } from "../core/statements.ts";
import { commentsOf, NO_COMMENTS } from "./comments.ts";
import type { Context, JumpTarget } from "./context.ts";
import { emitDeclaration, hoistVariables, isHoisted } from "./declarations.ts";
import { isErased } from "./erasure.ts";
import { buildExpression, emitEffects } from "./expressions.ts";
import { emitIteration, emitLoop } from "./loops.ts";
import { awaited, block, evaluate, madeVariable, read } from "./nodes.ts";
import { emitBinding } from "./patterns.ts";
import { refuse } from "./refusals.ts";
import { emitSwitch } from "./switches.ts";
import { variableAt } from "./variables.ts";

/** The statements of a function, a module, a namespace or a static block: the places that `var`s belong to. */
export function emitScope(context: Context, statements: readonly Syntax[], out: Statement[]): void {
  const [first] = statements;
  if (first) hoistVariables(context, context.unit.scopes.scopeAround(first), out);
  emitStatements(context, statements, out);
}

export function emitStatements(context: Context, statements: readonly Syntax[], out: Statement[]): void {
  for (const node of statements) if (isHoisted(node)) emitCommented(context, node, out);
  for (const node of statements) if (!isHoisted(node)) emitCommented(context, node, out);
}

/** The body of an `if` or a loop, without its braces. */
export function buildBody(context: Context, node: Syntax | undefined, out: Statement[] = []): Statement[] {
  if (node) emitStatements(context, node.kind === "Block" ? node.statements : [node], out);
  return out;
}

function emitCommented(context: Context, node: Syntax, out: Statement[]): void {
  if (isErased(node)) return;
  const start = out.length;
  emitStatement(context, node, [], out);
  attachComments(node, out[start]);
}

export function attachComments(node: Node, statement: Statement | undefined): void {
  const comments = commentsOf(node);
  // In place, since a variable points to its declaration.
  if (statement && comments !== NO_COMMENTS && !statement.comments?.doc) Object.assign(statement, { comments });
}

/** `names` are the labels that the statement stands under. */
function emitStatement(context: Context, node: Syntax, names: readonly string[], out: Statement[]): void {
  const { origin } = node;
  switch (node.kind) {
    case "ExpressionStatement":
      emitEffects(context, node.expression, out);
      break;
    case "Block":
      out.push(block(buildBody(context, node), origin));
      break;
    case "PredicateJunction": {
      const condition = buildExpression(context, node.condition);
      const whenTrue = buildBody(context, node.whenTrue);
      out.push({ kind: "if", condition, whenTrue, whenFalse: buildBody(context, node.whenFalse), origin });
      break;
    }
    case "WhilePredicateLoop":
    case "DoWhilePredicateLoop":
    case "ForPredicateLoop":
      emitLoop(...entering(context, "loop", names), node, out);
      break;
    case "ForKeysLoop":
    case "ForMembersLoop":
      emitIteration(...entering(context, "loop", names), node, out);
      break;
    case "MatchJunction":
      emitSwitch(...entering(context, "switch", names), node, out);
      break;
    case "Label":
      emitLabelled(context, node.body, [...names, node.label.name], out);
      break;
    case "LoopBreak":
    case "JumpToNextIteration":
      out.push({ kind: node.kind === "LoopBreak" ? "break" : "continue", target: targetOf(context, node), origin });
      break;
    case "FunctionTermination": {
      const { isAsync, isGenerator } = context.callable;
      const value = node.value && buildExpression(context, node.value);
      out.push({ kind: "return", value: value && isAsync && isGenerator ? awaited(value) : value, origin });
      break;
    }
    case "RaiseError":
      out.push({ kind: "throw", value: buildExpression(context, node.value), origin });
      break;
    case "ErrorTrapJunction":
      out.push(buildTry(context, node));
      break;
    case "EmptyStatement":
    case "Breakpoint":
      break;
    case "PrioritySymbolResolutionContext":
      out.push(evaluate(refuse("with", node)));
      break;
    case "IfDirective":
    case "CompilerDirective":
    case "AssertDirective":
    case "InsertDirective":
      out.push(evaluate(refuse("directive", node)));
      break;
    default:
      emitDeclaration(context, node, out);
  }
}

function entering(context: Context, kind: JumpTarget["kind"], names: readonly string[]): [Context, Label] {
  const label = { name: names[0] };
  return [{ ...context, jumps: { kind, names, label, outer: context.jumps } }, label];
}

function emitLabelled(context: Context, node: Syntax, names: readonly string[], out: Statement[]): void {
  if (node.kind.endsWith("Loop") || node.kind === "MatchJunction" || node.kind === "Label") {
    emitStatement(context, node, names, out);
    return;
  }
  const [inner, label] = entering(context, "block", names);
  out.push({ kind: "block", label, body: buildBody(inner, node), origin: node.origin });
}

function targetOf({ jumps }: Context, { kind, label }: LoopBreak | JumpToNextIteration): Label {
  for (let target = jumps; target; target = target.outer) {
    const isImplied = target.kind === "loop" || (target.kind === "switch" && kind === "LoopBreak");
    if (label ? target.names.includes(label.name) : isImplied) return target.label;
  }
  throw new Error("The checker let a jump through that has no target");
}

function buildTry(context: Context, { body, handler, finalizer, origin }: ErrorTrapJunction): Try {
  const tried = buildBody(context, body);
  const binding = handler?.binding;
  const caught: Statement[] = [];
  let variable = binding?.kind === "Identifier" ? variableAt(context.unit, binding) : undefined;
  if (binding && !variable) {
    variable = madeVariable("error", context.callable, binding.origin);
    emitBinding(context, binding, read(variable, binding.origin), "declare", caught);
  }
  return {
    kind: "try",
    body: tried,
    handler: handler && { variable, body: buildBody(context, handler.body, caught) },
    finalizer: finalizer && buildBody(context, finalizer),
    origin,
  };
}
