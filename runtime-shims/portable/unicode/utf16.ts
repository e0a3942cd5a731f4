export const LAST_CODE_POINT = 0x10ffff;
export const REPLACEMENT_CHARACTER = 0xfffd;

export function isLeadSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

export function isTrailSurrogate(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function combineSurrogates(lead: number, trail: number): number {
  return ((lead - 0xd800) << 10) + (trail - 0xdc00) + 0x10000;
}

/** The code point that starts at an index within the text. */
export function codePointAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return splitsPair(text, index + 1) ? combineSurrogates(unit, text.charCodeAt(index + 1)) : unit;
}

/** Whether the index falls between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return isTrailSurrogate(text.charCodeAt(index)) && isLeadSurrogate(text.charCodeAt(index - 1));
}

export function unitCount(code: number): number {
  return code > 0xffff ? 2 : 1;
}
