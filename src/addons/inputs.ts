import { readText, type Volume } from "./volume.ts";

const MAX_GENERATIONS = 10;

/** The source files of one compilation, as addons have left them so far. Paths are absolute. */
export class Inputs {
  /** The files to compile, whether or not anything imports them. */
  readonly roots: Set<string>;
  /** The roots, and what they have been found to import. It grows while it is walked. */
  readonly reached: Set<string>;
  /** Virtual files, and files that a processor changed. */
  readonly texts = new Map<string, string>();
  /** What is emitted under `addonEmitOnly`. */
  readonly touched = new Set<string>();
  /** Sources or outputs that are not to be written. */
  readonly withheld = new Set<string>();
  /** The file that generators are looking at. */
  current: string | undefined;
  readonly #generations = new Map<string, number>();

  constructor(
    roots: readonly string[],
    private readonly volume: Volume,
  ) {
    this.roots = new Set(roots);
    this.reached = new Set(roots);
  }

  textOf(path: string): string | undefined {
    return this.texts.get(path) ?? readText(this.volume.files, path);
  }

  add(path: string, text?: string): void {
    const generation = (this.#generations.get(this.current ?? "") ?? 0) + 1;
    if (generation > MAX_GENERATIONS) throw new Error("it keeps generating files from the files that it generated");
    if (!this.reached.has(path)) this.#generations.set(path, generation);
    if (text !== undefined) this.texts.set(path, text);
    for (const set of [this.roots, this.reached, this.touched]) set.add(path);
    if (this.current !== undefined) this.touched.add(this.current);
  }
}
