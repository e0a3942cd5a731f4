import type { Breakdown } from "./host.ts";

/** `setTimeout` fires at once for anything longer. */
const longestDelay = 2 ** 31 - 1;

/** A queue of what a host has said. The time limit counts only the time spent waiting on it. */
export class Inbox {
  private readonly events: (string | Breakdown)[] = [];
  private wake: (() => void) | undefined;
  private waited = 0;

  constructor(private readonly timeoutSeconds: number) {}

  put(event: string | Breakdown): void {
    this.events.push(event);
    this.wake?.();
  }

  async take(): Promise<string | Breakdown> {
    const remaining = this.timeoutSeconds * 1000 - this.waited;
    if (this.events.length === 0 && remaining > 0) {
      const start = performance.now();
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.min(remaining, longestDelay));
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
      this.waited += performance.now() - start;
    }
    return this.events.shift() ?? { kind: "timeout", seconds: this.timeoutSeconds };
  }
}
