import type { Message, TransformOptions } from "esbuild";
import type { Position } from "../../diagnostics/line-index.ts";
import type { RunCommand } from "./commands.ts";
import type { Breakdown } from "./host.ts";

type Script = Pick<RunCommand, "script" | "code" | "frame">;

function optionsFor({ script, frame }: Script): TransformOptions {
  return {
    loader: script.endsWith(".tsx") ? "tsx" : "ts",
    banner: frame?.[0],
    footer: frame?.[1],
    target: "node20",
    logLevel: "silent",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true, useDefineForClassFields: true } },
  };
}

/** Fails for code that parses but that JavaScript forbids, such as `await` in a function that is not async. */
export async function toJavaScript(script: Script): Promise<string | Breakdown> {
  const { transform } = await import("esbuild");
  try {
    return (await transform(script.code, optionsFor(script))).code;
  } catch (error) {
    const [first]: Message[] =
      error instanceof Error && "errors" in error && Array.isArray(error.errors) ? error.errors : [];
    if (!first?.location) throw error;
    const { line, column } = first.location;
    return { kind: "untranslatable", reason: first.text, position: { line: line - 1, column } };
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
