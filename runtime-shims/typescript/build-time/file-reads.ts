import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const READERS = ["readFile", "readFileSync", "createReadStream", "readdir", "readdirSync"];

/** Tells of each file and folder that is read through `node:fs`, once. Node loads JavaScript that way too. */
export function followFileReads(onRead: (path: string) => void): void {
  const seen = new Set<string>();
  const note = (target: unknown): void => {
    const written = target instanceof URL && target.protocol === "file:" ? fileURLToPath(target) : target;
    const path = typeof written === "string" ? resolve(written) : undefined;
    if (path === undefined || seen.has(path) || /[\\/]node_modules[\\/]/.test(path)) return;
    seen.add(path);
    onRead(path);
  };
  for (const owner of [fs, fs.promises]) {
    for (const name of READERS) {
      const reader: unknown = Reflect.get(owner, name);
      if (typeof reader !== "function") continue;
      const apply = (target: typeof reader, self: unknown, args: unknown[]): unknown => {
        note(args[0]);
        return Reflect.apply(target, self, args);
      };
      Reflect.set(owner, name, new Proxy(reader, { apply }));
    }
  }
  syncBuiltinESMExports();
}
