import type { BigIntConstant, Node, NumericConstant, StringConstant, TemplateText } from "../ast.ts";
import { type Part, verbatim } from "./parts.ts";

export function printString({ raw, value }: StringConstant): Part {
  const escapeSeparator = (separator: string): string => `\\u${separator.charCodeAt(0).toString(16)}`;
  return verbatim(raw ?? JSON.stringify(value).replace(/[\u2028\u2029]/g, escapeSeparator));
}

export function printNumber({ raw, value }: NumericConstant | BigIntConstant): Part {
  if (raw !== undefined) return raw;
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function printTemplate(texts: readonly TemplateText[], substitutions: readonly Node[]): Part {
  return texts.map(({ raw }, index) => {
    const substitution = substitutions[index];
    return [verbatim(`${index === 0 ? "`" : "}"}${raw}${substitution ? "${" : "`"}`), substitution];
  });
}
