import type { Switch } from "../../src/ir/typed/statements.ts";
import type { Block } from "../../src/ir/typed/traversal.ts";
import { type Doc, fill, hug, line } from "../layout/document.ts";
import { braces, type Code, continued, invoke } from "./code.ts";
import type { Context } from "./context.ts";
import { printExpression } from "./expressions.ts";
import { labelled } from "./jumps.ts";
import { isInt, quote } from "./literals.ts";
import { printBlock, printStatements } from "./statements.ts";

/** What `Js.toCase` gives for a number that is no `int`. */
const NO_CASE = -(2 ** 31);

export function printSwitch({ label, subject, clauses, otherwise }: Switch, outer: Context): Doc {
  const context: Context = { ...outer, bareTargets: { ...outer.bareTargets, break: label } };
  const tests = clauses.flatMap((clause) => clause.tests);
  const isByInt = tests.every((test) => typeof test === "number" && isInt(test + 0) && test !== NO_CASE);
  const selector = printSelector(printExpression(subject, context), isByInt, context);

  const printRule = (head: Doc, body: Block): Doc => {
    const last = body.at(-1);
    return [head, printRuleBody(last?.kind === "break" && last.target === label ? body.slice(0, -1) : body, context)];
  };
  const rules = clauses
    .filter((clause) => clause.tests.length > 0)
    .map((clause) => {
      const constants = clause.tests.map((test) => (isByInt ? String(test) : quote(String(test))));
      return printRule(hug(["case ", continued(fill([",", line], constants)), " ->"]), clause.body);
    });
  if (otherwise.length > 0) rules.push(printRule("default ->", otherwise));
  return labelled(label, ["switch (", selector, ") ", braces(rules)], context);
}

/** Java cannot switch on a `double`, so a number goes by its `int` or else by its text. */
function printSelector(subject: Code, isByInt: boolean, { file }: Context): Doc {
  if (subject.type.kind === "string" || (isByInt && subject.type.kind === "int")) return subject.doc;
  return invoke(`${file.shim("Js")}.${isByInt ? "toCase" : "text"}`, [subject.doc], subject.type).doc;
}

function printRuleBody(body: Block, context: Context): Doc {
  const [only, second] = body;
  const isSimple = only?.kind === "throw" || (only?.kind === "evaluate" && only.value.kind !== "verbatim");
  if (!isSimple || second || only.comments?.leading?.length) return [" ", printBlock(body, context)];
  return hug(continued([line, printStatements(body, context)]));
}
