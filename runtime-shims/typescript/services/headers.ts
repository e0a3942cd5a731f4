/** Fixed headers, or a function that gives them for each call. */
export type HeaderSource = Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);

/** Each platform sets these itself, and drops a caller's or fails in a way of its own. */
const PLATFORM_HEADERS = [
  "access-control-request-headers",
  "access-control-request-method",
  "connection",
  "content-length",
  "content-transfer-encoding",
  "expect",
  "host",
  "keep-alive",
  "origin",
  "trailer",
  "transfer-encoding",
  "upgrade",
  "via",
];

const SEPARATORS = ' "(),/:;<=>?@[\\]{}';

/** By their names in lower case. A later source wins. */
export async function headersFrom(sources: (HeaderSource | undefined)[]): Promise<Map<string, string>> {
  const headers = new Map<string, string>();
  for (const source of sources) {
    if (source === undefined) continue;
    const given = typeof source === "function" ? await source() : source;
    for (const [name, value] of Object.entries(given)) {
      if (name === "" || !isPrintable(name, SEPARATORS) || !isPrintable(value, "")) {
        throw new TypeError(`The header ${JSON.stringify(name)} has a character that HTTP cannot carry`);
      }
      const key = name.toLowerCase();
      if (PLATFORM_HEADERS.includes(key) || key.startsWith("sec-")) {
        throw new TypeError(`The header ${JSON.stringify(name)} is set by the platform`);
      }
      headers.set(key, value);
    }
  }
  headers.set("content-type", "application/json");
  headers.set("accept", "application/json");
  return headers;
}

/** Platforms disagree about anything beyond ASCII, and a line break would start another header. */
function isPrintable(text: string, excluded: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e || excluded.includes(text.charAt(index))) return false;
  }
  return true;
}
