/** The line that `console.log` makes of its arguments. */
import { Date } from "../date/date.ts";
import { stringify } from "../json/stringify.ts";
import { RegExp } from "../regexp/regexp.ts";
import { asTypedArray } from "../typed-arrays.ts";
import { errorText } from "./headings.ts";
import { DEFAULT_DEPTH, inspect } from "./inspect.ts";
import { numberText } from "./primitives.ts";

export function format(values: unknown[]): string {
  const words: string[] = [];
  const first = values.at(0);
  let next = 0;
  if (typeof first === "string" && values.length > 1) {
    const filled = new Template(first, values);
    words.push(filled.text);
    next = filled.valuesUsed;
  }
  for (; next < values.length; next++) {
    const value = values.at(next);
    words.push(typeof value === "string" ? value : inspect(value, DEFAULT_DEPTH));
  }
  return words.join(" ");
}

/** A first argument, with its `%s` and the like filled in from the others. */
class Template {
  text = "";
  valuesUsed = 1;

  constructor(template: string, values: unknown[]) {
    let start = 0;
    let index = template.indexOf("%");
    while (index >= 0 && index + 1 < template.length) {
      const letter = template.charAt(index + 1);
      if (letter === "%" || ("sdifjoOc".includes(letter) && this.valuesUsed < values.length)) {
        this.text += template.slice(start, index);
        this.text += letter === "%" ? "%" : specified(letter, values.at(this.valuesUsed++));
        start = index + 2;
      }
      index = template.indexOf("%", index + 2);
    }
    this.text += template.slice(start);
  }
}

function specified(letter: string, value: unknown): string {
  if (letter === "c") return "";
  if (letter === "s") return asText(value);
  if (letter === "j") return `${stringify(value)}`;
  if (letter === "o" && (typeof value === "function" || (typeof value === "object" && value !== null))) {
    Runtime.fault("console cannot show the hidden properties that `%o` asks for: use `%O`");
  }
  if (letter === "o" || letter === "O") return inspect(value, DEFAULT_DEPTH);
  if (typeof value === "symbol") return "NaN";
  if (letter === "f") return numberText(Number.parseFloat(`${value}`));
  if (typeof value === "bigint") return `${value}n`;
  return numberText(letter === "d" ? Number(value) : Number.parseInt(`${value}`));
}

/** An object is inspected unless the program gave it a `toString`. */
function asText(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return inspect(value, 0);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) {
    const text = `${value}`;
    return text === errorText(value) ? inspect(value, 0) : text;
  }
  const isBuiltIn = Array.isArray(value) || value instanceof Date || value instanceof RegExp;
  if (isBuiltIn || asTypedArray(value) !== undefined || Runtime.className(value) === undefined)
    return inspect(value, 0);
  const text = `${value}`;
  return text.startsWith("[object ") ? inspect(value, 0) : text;
}
