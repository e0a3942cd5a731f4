import * as consumers from "../../consumers/diagnostics.ts";
import * as addons from "../addons/diagnostics.ts";
import * as api from "../api/diagnostics.ts";
import * as build from "../build/diagnostics.ts";
import * as check from "../check/diagnostics.ts";
import * as directives from "../directives/diagnostics.ts";
import * as irBuild from "../ir/build/diagnostics.ts";
import * as irFlow from "../ir/flow/diagnostics.ts";
import * as irNative from "../ir/native/diagnostics.ts";
import * as project from "../project/diagnostics.ts";
import * as services from "../services/diagnostics.ts";
import * as syntax from "../syntax/diagnostics.ts";

export interface Explained {
  readonly code: string;
  readonly explanation: string;
}

const phases: readonly object[] = [
  consumers,
  addons,
  api,
  build,
  check,
  directives,
  irBuild,
  irFlow,
  irNative,
  project,
  services,
  syntax,
];

/** Every kind of diagnostic. A test fails when a `diagnostics.ts` is missing here. */
export const catalogue: readonly Explained[] = phases.flatMap((phase) => Object.values(phase).filter(isExplained));

export function isExplained(value: unknown): value is Explained {
  return typeof value === "function" && "code" in value && "explanation" in value;
}
