import { styleText } from "node:util";
import type { BuildEvent } from "../build/request.ts";
import { annotate } from "../diagnostics/annotation.ts";
import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import { type Emphasis, type Paint, plain, render } from "../diagnostics/render.ts";
import { absolutePath, isInside, relativePath } from "../project/paths.ts";

const styles = {
  error: "red",
  warning: "yellow",
  strong: "bold",
  faint: "gray",
  help: "cyan",
} as const satisfies Record<Emphasis, string>;

const coloured: Paint = (emphasis, text) => styleText(styles[emphasis], text, { validateStream: false });
const ERASE_LINE = "\r\u001b[K";

/** Everything that Sempiler says on stderr. A terminal also gets colour, and one line of progress that is redrawn. */
export class Terminal {
  readonly #isVerbose: boolean;
  readonly #isLive = process.stderr.isTTY === true && process.env.TERM !== "dumb" && !process.env.NO_COLOR;
  readonly #paint = this.#isLive ? coloured : plain;
  #showsProgress = false;

  constructor(isVerbose: boolean) {
    this.#isVerbose = isVerbose;
  }

  follow(event: BuildEvent): void {
    switch (event.kind) {
      case "output":
        this.write(event.text);
        return;
      case "detail":
        if (this.#isVerbose) this.note(event.text);
        return;
      case "read":
      case "result":
        return;
      case "phase":
        if (this.#isVerbose) this.note(`${performance.now().toFixed(0)} ms ${event.artifact}: ${event.phase}`);
        else if (this.#isLive) this.#showProgress(`${event.artifact}: ${event.phase}…`);
    }
  }

  report(diagnostics: readonly LocatedDiagnostic[]): void {
    this.write(diagnostics.map((diagnostic) => render(diagnostic, this.#paint)).join("\n"));
    if (process.env.GITHUB_ACTIONS) this.write(diagnostics.map(fromRepositoryRoot).map(annotate).join(""));
  }

  note(line: string): void {
    this.write(`${this.#paint("faint", line)}\n`);
  }

  /** For what is noise in a log. */
  noteIfLive(line: string): void {
    if (this.#isLive || this.#isVerbose) this.note(line);
  }

  write(text: string): void {
    const erased = this.#showsProgress ? ERASE_LINE + text : text;
    this.#showsProgress = false;
    if (erased !== "") process.stderr.write(erased);
  }

  #showProgress(line: string): void {
    this.write(this.#paint("faint", line));
    this.#showsProgress = true;
  }
}

function fromRepositoryRoot(diagnostic: LocatedDiagnostic): LocatedDiagnostic {
  const repository = process.env.GITHUB_WORKSPACE;
  const path = diagnostic.file === null ? undefined : absolutePath(diagnostic.file);
  if (!repository || path === undefined || !isInside(repository, path)) return diagnostic;
  return { ...diagnostic, file: relativePath(repository, path) };
}
