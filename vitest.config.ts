import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** The checks of the Swift printer compile the shims many times over. The corpus still runs on Swift in `npm test`. */
export const SLOW = ["test/slow/**/*.test.ts", "test/emitters/swift/**/*.test.ts"];

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/addons/**/*.test.ts"],
    exclude: SLOW,
    maxWorkers: availableParallelism(),
    maxConcurrency: availableParallelism(),
    // Many tests start javac or swiftc, on machines of any speed. The limit is only there to end a hang.
    testTimeout: 600_000,
    hookTimeout: 1_800_000,
  },
});
