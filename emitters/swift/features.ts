import type { Features } from "../../src/lower/features.ts";

/** What lowering may leave for the Swift printer. `defer` cannot jump or throw, so it is no `finally`. */
export const SWIFT_FEATURES: Features = {
  hasFinally: false,
  assignsParameters: false,
  readsTargetsFirst: false,
  hasIntArrays: true,
  loopsOverIntLiterals: true,
  searchesOverloads: true,
};
