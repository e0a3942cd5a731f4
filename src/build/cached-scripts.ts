import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { threadId } from "node:worker_threads";
import { isSystemError } from "./scratch.ts";

/**
 * A folder of scripts in ASCII, each one function of `exports`, `require` and `__filename`, with V8's bytecode beside
 * them. V8 tells sources apart only by their length, so a script's name must change with its text.
 */
export class CachedScripts {
  readonly #folder: string;
  /** Bytecode is tied to V8's version and flags. */
  readonly #suffix: string = `.${cachedDataVersionTag()}.bytecode`;
  readonly #modules = new Map<string, { exports: unknown }>();
  readonly #unsaved = new Map<string, Script>();
  readonly #require: (name: string) => unknown;

  constructor(folder: string) {
    this.#folder = folder;
    const outside = createRequire(join(folder, "index.cjs"));
    const require = (name: string): unknown => (name.startsWith("./") ? this.load(name) : outside(name));
    this.#require = Object.assign(require, { resolve: outside.resolve });
  }

  load<Exports>(name: string): Exports {
    const known = this.#modules.get(name);
    const module = known ?? { exports: {} };
    if (!known) {
      this.#modules.set(name, module);
      const path = join(this.#folder, name);
      this.#compile(path).runInThisContext()(module.exports, this.#require, path);
    }
    return module.exports as Exports;
  }

  /** Keeps every function that has run so far, of each script without bytecode. A read-only folder only costs time. */
  save(): void {
    for (const [path, script] of this.#unsaved) {
      const draft = `${path}.${process.pid}.${threadId}`;
      try {
        // Fails before the costly step, where there is no right to write.
        writeFileSync(draft, "");
        writeFileSync(draft, script.createCachedData());
        renameSync(draft, path);
      } catch (error) {
        if (!isSystemError(error)) throw error;
        if (existsSync(draft)) rmSync(draft);
      }
    }
    this.#unsaved.clear();
  }

  #compile(path: string): Script {
    const bytecodePath = path + this.#suffix;
    const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
    const script = new Script(readFileSync(path, "latin1"), { filename: path, cachedData });
    if (script.cachedDataRejected !== false) this.#unsaved.set(bytecodePath, script);
    return script;
  }
}
