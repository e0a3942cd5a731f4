import type { Checker } from "./checker.ts";

/**
 * One TypeScript process for many builds. Each program reads the disk afresh, but a file whose text is unchanged is
 * parsed only once for as long as some open program has it. So the latest program of each kind stays open.
 */
export class KeptChecker {
  readonly #closeLatest = new Map<string, () => void>();

  constructor(private readonly checker: Checker) {}

  isRunning(): boolean {
    return this.checker.isRunning();
  }

  /** For one build. Closing it leaves the process running. */
  lend(): Checker {
    const stillOpen = new Set<() => void>();
    return {
      ...this.checker,
      open: (request) => {
        const program = this.checker.open(request);
        const kind = `${request.platform} ${request.hasBuildLogic}`;
        const close = (): void => {
          if (!stillOpen.delete(close)) return;
          this.#closeLatest.get(kind)?.();
          this.#closeLatest.set(kind, program.close);
        };
        stillOpen.add(close);
        return { ...program, close };
      },
      close: () => {
        if (stillOpen.size > 0 && this.isRunning()) for (const close of stillOpen) close();
      },
    };
  }
}
