import { codePointAt, isSurrogate, REPLACEMENT_CHARACTER } from "./unicode/utf16.ts";

export function raw(template: { readonly raw: ArrayLike<string> }, ...values: unknown[]): string {
  const texts = template.raw;
  let joined = "";
  for (let index = 0; index < texts.length; index++) {
    if (index > 0 && index <= values.length) joined += `${values[index - 1]}`;
    joined += texts[index];
  }
  return joined;
}

export function isWellFormed(text: string): boolean {
  return toWellFormed(text) === text;
}

export function toWellFormed(text: string): string {
  const characters: string[] = [];
  for (const character of text) {
    characters.push(isSurrogate(codePointAt(character, 0)) ? String.fromCharCode(REPLACEMENT_CHARACTER) : character);
  }
  return characters.join("");
}
