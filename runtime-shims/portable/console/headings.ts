/** What comes before the braces of an object. */
import { indentLines, spaces } from "./layout.ts";

interface Tagged {
  readonly [Symbol.toStringTag]?: unknown;
}

/** `Point`, `Map(2)`, `Registry(2) [Map]` or `[Object: null prototype]`. `size` has its parentheses. */
export function headingOf(value: object, builtinTag: string, size: string): string {
  const name = Runtime.className(value);
  const tag = customTag(value) ?? builtinTag;
  const heading = name === undefined ? `[Object${size}: null prototype]` : name + size;
  return tag === "" || tag === name ? heading : `${heading} [${tag}]`;
}

function customTag(value: Tagged): string | undefined {
  const tag = value[Symbol.toStringTag];
  // A tag that is an own property is shown among the others.
  return typeof tag === "string" && !Object.hasOwn(value, Symbol.toStringTag) ? tag : undefined;
}

export function builtinTagOf(value: object): string {
  return Runtime.objectTag(value).slice("[object ".length, -1);
}

/** A date or a regular expression is named only if its class extends the built-in one. */
export function subclassPrefix(value: object, builtin: string): string {
  const name = Runtime.className(value);
  return name === builtin ? "" : `${name} `;
}

export function functionHeading(value: { readonly name: string }): string {
  const name = value.name;
  if (Runtime.isClass(value)) {
    const parent = Runtime.parentClassName(value);
    return `[class ${name === "" ? "(anonymous)" : name}${parent === undefined ? "" : ` extends ${parent}`}]`;
  }
  return `[${builtinTagOf(value)}${name === "" ? " (anonymous)" : `: ${name}`}]`;
}

export function stackOf(error: Error): string {
  const stack = error.stack;
  return typeof stack === "string" && stack !== "" ? stack : errorText(error);
}

/** What the built-in `toString` gives. */
export function errorText(error: Error): string {
  return error.message === "" ? `${error.name}` : `${error.name}: ${error.message}`;
}

export function errorHeading(error: Error, indentation: number): string {
  const stack = withClassName(stackOf(error), Runtime.className(error) ?? "", `${error.name}`);
  return indentLines(stack.includes("\n    at") ? stack : `[${stack}]`, spaces(indentation));
}

/** Shows the class of an error that has kept the `name` of its parent. */
function withClassName(stack: string, className: string, name: string): string {
  const startsWithName = stack.startsWith(name) && ":\n".includes(stack.charAt(name.length));
  if (!name.endsWith("Error") || !startsWithName || className === name) return stack;
  return (className.includes(name) ? className : `${className} [${name}]`) + stack.slice(name.length);
}
