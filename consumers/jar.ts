import { unzipSync, zipSync } from "fflate";

const MANIFEST = "META-INF/MANIFEST.MF";
const MAX_LINE_BYTES = 72;

/** The same entries give the same bytes. */
export function packJar(
  entries: ReadonlyMap<string, Uint8Array>,
  given: Iterable<readonly [string, string]>,
): Uint8Array {
  const headers = [...new Map([["Manifest-Version", "1.0"], ...given])].map(([name, value]) => `${name}: ${value}`);
  const manifest = new TextEncoder().encode(`${headers.map(folded).join("\r\n")}\r\n\r\n`);
  const others = Object.fromEntries([...entries].filter(([path]) => path !== MANIFEST));
  // A zip holds local time, so a date built from local parts is stored alike in every time zone.
  return zipSync({ [MANIFEST]: manifest, ...others }, { level: 1, mtime: new Date(2000, 0, 1, 12) });
}

export function readJarHeaders(jar: Uint8Array): Map<string, string> {
  // A line may be folded in the middle of a character.
  const bytes = Buffer.from(unzipSync(jar)[MANIFEST] ?? []).toString("latin1");
  const text = Buffer.from(bytes.replace(/\r?\n /g, ""), "latin1").toString();
  return new Map([...text.matchAll(/^([\w-]+): (.*)/gm)].map(([, name = "", value = ""]) => [name, value]));
}

/** A long header continues on lines that start with a space. */
function folded(header: string): string {
  const lines: string[] = [];
  let line = "";
  for (const character of header) {
    if (Buffer.byteLength(line + character) > MAX_LINE_BYTES) {
      lines.push(line);
      line = " ";
    }
    line += character;
  }
  return [...lines, line].join("\r\n");
}
