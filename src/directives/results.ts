import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { AssertDirective, Expression, IfDirective, InsertDirective, Node, RunDirective } from "../syntax/ast.ts";
import { parseFragment } from "../syntax/parse.ts";
import { print } from "../syntax/print.ts";
import { replaceNode } from "../syntax/traversal.ts";
import { type Evaluated, isStructural, replaceKeepingOperand } from "./build-logic.ts";
import { assertionFailed, insertNeedsString, malformedMessage, valueCannotCross } from "./diagnostics.ts";
import type { Answer } from "./host/messages.ts";
import { type Module, staticSpecifierOf } from "./modules/module.ts";
import type { BuildTimeProgram } from "./slicing/program.ts";
import { operandsOfCondition } from "./slicing/step-code.ts";
import type { EncodedValue } from "./values/encoding.ts";
import { literalFor } from "./values/literal.ts";
import { namesFor } from "./values/names.ts";
import type { Workbench } from "./workbench.ts";

/** Changes the tree as a message asks. Gives the nodes that may hold further directives, or nothing on failure. */
export function applyAnswer(
  workbench: Workbench,
  program: BuildTimeProgram,
  directive: Evaluated,
  answer: Answer,
): readonly Node[] | undefined {
  const module = workbench.graph.moduleOf(directive);
  if (module === undefined) return [];
  const { origin } = directive;
  const nodes = answer.message === "ReplaceNodeWithNodes" ? answer.nodes : undefined;
  if (nodes && "branch" in nodes && directive.kind === "IfDirective") {
    return keepBranch(workbench, module, directive, nodes.branch);
  }
  if (nodes && "text" in nodes && directive.kind === "InsertDirective") {
    return insert(workbench, module, directive, nodes.text);
  }
  if (answer.message === "ReplaceNodeWithValue" && directive.kind === "RunDirective") {
    return leaveValue(workbench, program, module, directive, answer.value);
  }
  if (answer.message === "AssertionFailed" && directive.kind === "AssertDirective") {
    reportAssertion(workbench, directive, answer);
    return [];
  }
  // A statement is deleted with the rest of the leftovers, since it may declare names until then.
  if (answer.message === "DeleteNode" && !isStructural(directive)) return [];
  if (answer.message !== "ValueRefused") workbench.report(malformedMessage(origin, "it does not suit this directive"));
  else if (directive.kind === "InsertDirective") workbench.report(insertNeedsString(origin, answer.found));
  else workbench.report(valueCannotCross(origin, answer.path, answer.found));
  return undefined;
}

function keepBranch(workbench: Workbench, module: Module, directive: IfDirective, isTrue: boolean): readonly Node[] {
  workbench.context.noteResult?.(directive.origin, { kind: "branch", isTrue });
  const kept = isTrue ? directive.whenTrue : directive.whenFalse;
  module.splice([], () => reveal(workbench, directive, directive.condition, kept));
  return kept;
}

function insert(workbench: Workbench, module: Module, directive: InsertDirective, text: string): Node[] | undefined {
  const { nodes, diagnostics } = parseFragment(text, directive.position, directive.origin);
  const excerpt = text.length > 400 ? `${text.slice(0, 400)}…` : text;
  for (const diagnostic of diagnostics) {
    workbench.report({ ...diagnostic, notes: ["in the inserted text:", ...excerpt.split("\n")] });
  }
  if (hasErrors(diagnostics)) return undefined;
  workbench.context.noteResult?.(directive.origin, { kind: "insertion", text });
  module.splice(nodes, () => reveal(workbench, directive, directive.operand, nodes));
  return nodes;
}

function reveal(workbench: Workbench, directive: Evaluated, operand: Expression, nodes: readonly Node[]): void {
  const keepsake = replaceKeepingOperand(directive, operand, nodes);
  workbench.keepsakes.add(keepsake);
  if (nodes.some((node) => staticSpecifierOf(node) !== undefined)) workbench.graph.forgetOrder();
}

function leaveValue(
  workbench: Workbench,
  program: BuildTimeProgram,
  module: Module,
  directive: RunDirective,
  value: EncodedValue,
): [] | undefined {
  const names = namesFor(value, directive, module, workbench, program);
  if ("code" in names) {
    workbench.report(names);
    return undefined;
  }
  const text = literalFor(value, names);
  workbench.context.noteResult?.(directive.origin, { kind: "value", text });
  const { nodes, diagnostics } = parseFragment(text, "expression", directive.origin);
  const [literal] = nodes;
  if (literal === undefined || hasErrors(diagnostics)) {
    workbench.report(malformedMessage(directive.origin, "its value cannot be written as a literal"));
    return undefined;
  }
  workbench.literals.set(literal, directive);
  // Apart from classes, a literal names only globals, which need no resolving.
  const namesClass = value.objects.some(({ kind }) => kind === "instance");
  module.splice(namesClass ? [literal] : [], () => replaceNode(directive, literal));
  return [];
}

function reportAssertion(
  workbench: Workbench,
  { condition, origin }: AssertDirective,
  { reason, operands }: Extract<Answer, { message: "AssertionFailed" }>,
): void {
  const shown = operandsOfCondition(condition);
  const values = operands.flatMap(([index, value]) => {
    const operand = shown[index];
    return operand && textOf(operand) !== value ? [`${textOf(operand)} = ${value}`] : [];
  });
  workbench.report(assertionFailed(origin, reason ?? textOf(condition), [...new Set(values)]));
}

function textOf(node: Node): string {
  const text = print(node).replace(/\s*\n\s*/g, " ");
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
