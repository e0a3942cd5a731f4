import { transform } from "esbuild";
import type { TsConfig } from "../project/tsconfig.ts";

export interface Stripping {
  readonly path: string;
  readonly tsconfig: TsConfig | undefined;
  readonly sourcemap: "inline" | "external";
  /** Without these, the syntax and the module format stay as they are. */
  readonly target?: string;
  readonly format?: "cjs" | "esm";
}

/** Turns one file into JavaScript, and checks nothing. */
export function stripTypes(
  text: string,
  { path, tsconfig, ...settings }: Stripping,
): Promise<{ code: string; map: string }> {
  return transform(text, {
    ...settings,
    sourcefile: path,
    loader: path.endsWith(".tsx") ? "tsx" : "ts",
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfig?.compilerOptions ?? {} }),
    logLevel: "silent",
  });
}
