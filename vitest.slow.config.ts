import { defineConfig } from "vitest/config";
import usual, { SLOW } from "./vitest.config.ts";

export default defineConfig({
  test: { ...usual.test, include: SLOW, exclude: ["**/node_modules"] },
});
