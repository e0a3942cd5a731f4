import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { isSystemError } from "./scratch.ts";

/**
 * A bundle that is one function of `module`, `require` and `__filename`, with V8's bytecode for it in a file beside it.
 * V8 tells sources apart only by their length, so the bundle's name must change with its text.
 */
export class CachedScript<Exports> {
  readonly #path: string;
  readonly #bytecodePath: string;
  readonly #script: Script;
  #isSaved: boolean;

  constructor(path: string) {
    this.#path = path;
    this.#bytecodePath = `${path}.${process.version}.bytecode`;
    const cachedData = existsSync(this.#bytecodePath) ? readFileSync(this.#bytecodePath) : undefined;
    this.#script = new Script(readFileSync(path, "utf8"), { filename: path, cachedData });
    this.#isSaved = this.#script.cachedDataRejected === false;
  }

  get isSaved(): boolean {
    return this.#isSaved;
  }

  run(): Exports {
    const module = { exports: {} };
    this.#script.runInThisContext()(module, createRequire(this.#path), this.#path);
    return module.exports as Exports;
  }

  /** Keeps every function that has run so far, unless there is bytecode already. A folder that is read-only only costs time. */
  save(): void {
    if (this.#isSaved) return;
    this.#isSaved = true;
    const draft = `${this.#bytecodePath}.${randomUUID()}`;
    try {
      // Fails before the costly step, where there is no right to write.
      writeFileSync(draft, "");
      writeFileSync(draft, this.#script.createCachedData());
      renameSync(draft, this.#bytecodePath);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (existsSync(draft)) rmSync(draft);
    }
  }
}
