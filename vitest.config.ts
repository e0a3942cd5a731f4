import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/addons/**/*.test.ts"],
    exclude: ["test/slow"],
    maxWorkers: availableParallelism(),
    maxConcurrency: availableParallelism(),
    // Many tests start javac or swiftc, on machines of any speed. The limit is only there to end a hang.
    testTimeout: 600_000,
    hookTimeout: 1_800_000,
  },
});
