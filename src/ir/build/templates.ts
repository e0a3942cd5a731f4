import type { EmitDirective, InterpolatedString, TaggedTemplate, TemplateText } from "../../syntax/ast.ts";
import type { Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { buildArguments } from "./calls.ts";
import { type Context, topOf, type Unit } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { temporary } from "./holding.ts";
import { isGlobalPath } from "./meanings.ts";
import { emittedFormsOf } from "./native-arguments.ts";
import { after, assign, call, constant, declare, evaluate, expecting, implied, member, read } from "./nodes.ts";
import { madeGlobal } from "./variables.ts";

export function buildTemplate(context: Context, node: InterpolatedString, form: keyof TemplateText): Expression {
  const { origin } = node;
  if (node.expressions.length === 0) return constant(node.texts[0]?.[form] ?? "", origin);
  const parts: Expression[] = [];
  node.texts.forEach((text, index) => {
    const substitution = node.expressions[index];
    if (text[form]) parts.push(constant(text[form], origin));
    if (substitution) parts.push(buildExpression(context, substitution));
  });
  return { kind: "template", parts, origin };
}

export function buildTaggedTemplate(context: Context, node: TaggedTemplate): Expression {
  const { tag, template, origin } = node;
  const { unit } = context;
  if (isGlobalPath(unit, tag, ["String", "raw"])) return buildTemplate(context, template, "raw");
  const callee = buildExpression(context, tag);
  const values = [read(stringsOf(unit, template), origin), ...buildArguments(context, template.expressions)];
  return expecting(call(callee, values, origin), unit.kinds.get(node));
}

/** A tag gets the same array each time from one place, so the array is a global. */
function stringsOf(unit: Unit, template: InterpolatedString): Variable {
  const { origin } = template;
  const arrayOf = (form: keyof TemplateText): Expression => ({
    kind: "array",
    elements: template.texts.map((text) => constant(text[form], origin)),
    origin,
  });
  const statements: Statement[] = [];
  const strings = temporary(topOf(unit), arrayOf("cooked"), statements, "strings");
  statements.push(evaluate(assign(member(read(strings, origin), "raw"), arrayOf("raw"))));
  const hidden = [read(strings, origin), constant("raw", origin), constant(0, origin)];
  statements.push(evaluate(call(member(implied("Runtime", origin), "setPropertyFlags"), hidden, origin)));
  const variable = madeGlobal(unit, "templateStrings", template, "const");
  unit.preamble.push(Object.assign(declare(variable, after(statements, read(strings, origin))), { isPure: true }));
  return variable;
}

/** The text goes out as it was written, less the backslashes that only keep the template from ending. */
export function buildVerbatim(context: Context, { template, origin }: EmitDirective): Expression {
  const texts = template.texts.map(({ raw }) =>
    raw.replace(/\\([\s\S])/g, (whole, next: string) => ("`$".includes(next) ? next : whole)),
  );
  const values = template.expressions.map((value) => buildExpression(context, value));
  return { kind: "verbatim", texts, values, forms: emittedFormsOf(context, template.expressions, values), origin };
}
