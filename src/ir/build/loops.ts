import type {
  DoWhilePredicateLoop,
  ForKeysLoop,
  ForMembersLoop,
  ForPredicateLoop,
  Expression as Syntax,
  WhilePredicateLoop,
} from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Label, Statement } from "../core/statements.ts";
import type { Context } from "./context.ts";
import { emitVariables } from "./declarations.ts";
import { buildExpression, emitEffects } from "./expressions.ts";
import { after, constant, evaluate, madeVariable, read } from "./nodes.ts";
import { emitBinding } from "./patterns.ts";
import { refuse } from "./refusals.ts";
import { buildBody } from "./statements.ts";
import { emitAwaitLoop } from "./suspensions.ts";
import { variableAt } from "./variables.ts";

export function emitLoop(
  context: Context,
  label: Label,
  node: WhilePredicateLoop | DoWhilePredicateLoop | ForPredicateLoop,
  out: Statement[],
): void {
  const { initializer, update } = node.kind === "ForPredicateLoop" ? node : {};
  const initializers: Statement[] = [];
  if (initializer?.kind === "VariableDeclarationList") emitVariables(context, initializer, initializers);
  else if (initializer) emitEffects(context, initializer, initializers);
  out.push({
    kind: "loop",
    label,
    initializers,
    condition: node.condition && buildExpression(context, node.condition),
    updates: update ? buildUpdates(context, update) : [],
    body: buildBody(context, node.body),
    testsFirst: node.kind !== "DoWhilePredicateLoop",
    origin: node.origin,
  });
}

function buildUpdates(context: Context, update: Syntax): Expression[] {
  const statements: Statement[] = [];
  emitEffects(context, update, statements);
  const values = statements.flatMap((statement) => (statement.kind === "evaluate" ? [statement.value] : []));
  return values.length === statements.length ? values : [after(statements, constant(undefined, update.origin))];
}

export function emitIteration(
  context: Context,
  label: Label,
  node: ForKeysLoop | ForMembersLoop,
  out: Statement[],
): void {
  const { target: head, origin } = node;
  const isDeclaration = head.kind === "VariableDeclarationList";
  const target = isDeclaration ? head.declarations[0]?.name : head;
  if (!target) throw new Error("The checker let a loop through that declares nothing");
  if (isDeclaration && head.keyword.endsWith("using")) out.push(evaluate(refuse("using", head)));
  const subject = buildExpression(context, node.subject);
  const emitTurn = (value: Expression, body: Statement[]): void => {
    emitBinding(context, target, value, isDeclaration ? "declare" : "assign", body);
    buildBody(context, node.body, body);
  };
  if (node.kind === "ForMembersLoop" && node.awaits) {
    emitAwaitLoop(context, label, subject, emitTurn, out);
    return;
  }

  const named = isDeclaration && target.kind === "Identifier" ? variableAt(context.unit, target) : undefined;
  const own = named?.binding === "const" || (named?.binding === "let" && !named.declaration) ? named : undefined;
  const isKeys = node.kind === "ForKeysLoop";
  const variable = own ?? madeVariable(isKeys ? "key" : "entry", context.callable, target.origin);
  const body: Statement[] = [];
  if (own) buildBody(context, node.body, body);
  else emitTurn(read(variable, target.origin), body);
  const iterable: Expression = isKeys ? { kind: "keysIn", object: subject, origin: subject.origin } : subject;
  out.push({ kind: "forOf", label, variable, iterable, body, origin });
}
