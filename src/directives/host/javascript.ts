import type { TransformOptions } from "esbuild";
import type { Position } from "../../diagnostics/line-index.ts";
import type { RunCommand } from "./commands.ts";

type Script = Pick<RunCommand, "script" | "code">;

function optionsFor({ script }: Script): TransformOptions {
  return {
    loader: script.endsWith(".tsx") ? "tsx" : "ts",
    target: "node20",
    logLevel: "silent",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true, useDefineForClassFields: true } },
  };
}

/** Code that cannot be translated becomes code that throws, so that it fails like any other build logic. */
export async function toJavaScript(script: Script): Promise<string> {
  const { transform } = await import("esbuild");
  try {
    return (await transform(script.code, optionsFor(script))).code;
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/^[\s\S]*?ERROR: /, "").split("\n")[0] : error;
    return `throw new SyntaxError(${JSON.stringify(reason)});`;
  }
}

/** Finds where a position in the JavaScript lies in the TypeScript. Only stacks need this, so it is made on demand. */
export async function traceJavaScript(script: Script): Promise<(position: Position) => Position | undefined> {
  const [{ transform }, { originalPositionFor, TraceMap }] = await Promise.all([
    import("esbuild"),
    import("@jridgewell/trace-mapping"),
  ]);
  const translated = await transform(script.code, { ...optionsFor(script), sourcemap: true }).catch(() => undefined);
  if (translated === undefined) return () => undefined;
  const map = new TraceMap(translated.map);
  return (position) => {
    const { line, column } = originalPositionFor(map, { line: position.line + 1, column: position.column });
    return line === null ? undefined : { line: line - 1, column };
  };
}
