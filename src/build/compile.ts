import { tmpdir } from "node:os";
import type { Compiler } from "../../consumers/compiler.ts";
import { compileJava, isJavaShim } from "../../consumers/javac.ts";
import { productOf } from "../../consumers/launcher.ts";
import { compileSwift, SWIFT_DEBUG_VARIABLE } from "../../consumers/swiftc.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, Recipe } from "../project/recipe.ts";
import { cannotWrite } from "./diagnostics.ts";
import type { Emission } from "./emission.ts";
import { isSystemError, withScratch, writeWithFolders } from "./scratch.ts";
import { cacheOf, installationKey } from "./stamp.ts";
import type { Workspace } from "./workspace.ts";

/** A jar or an executable. */
export interface Compiled {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly isExecutable: boolean;
}

const compilers: Readonly<Record<Compilation["compiler"], Compiler>> = { javac: compileJava, swiftc: compileSwift };

/** Build logic that runs every time often gives the same sources again, so the last product is kept. */
export async function compile(
  { compiler, args }: Compilation,
  { artifact: { name } }: Recipe,
  { sources, others, main, manifest, origins, runsOnce, hasNativeCode = false }: Emission,
  { build, observer }: Workspace,
): Promise<Compiled | Diagnostic> {
  const files = [...sources, ...others];
  const tool = [observer.observe("tool", compiler), observer.observe("variable", SWIFT_DEBUG_VARIABLE)];
  const key = [installationKey(), ...tool, main ?? "", ...files.flat()];
  // The user's own arguments may name libraries, which can change unseen.
  if (args.length > 0) observer.isComplete = false;
  const cache = args.length > 0 ? undefined : cacheOf(build.request);
  const path = productOf(compiler, name);
  const compiled = (bytes: Uint8Array): Compiled => ({ path, bytes, isExecutable: compiler === "swiftc" });

  const kept = cache?.read(`compiled/${path}`, key);
  if (kept !== undefined) return compiled(kept);
  // Shims stand alone, but the user's own code in their package might not.
  const shims = hasNativeCode || main?.startsWith("sempiler.") ? [] : sources.filter(([file]) => isJavaShim(file));
  const shimKey = [installationKey(), ...tool, ...shims.flat()];
  const shimCache = shims.length > 0 ? cache : undefined;
  const withSameShims = shimCache?.read(`shims/${path}`, shimKey);
  try {
    const result = await withScratch(tmpdir(), (folder) => {
      for (const [file, content] of files) writeWithFolders(`${folder}/${file}`, content);
      const detail = (text: string): void => build.notify({ kind: "detail", text });
      const job = { name, folder, files: sources.map(([file]) => file), main, manifest, args, hasNativeCode, origins };
      return compilers[compiler]({ ...job, runsOnce, withSameShims, signal: build.signal, detail });
    });
    if ("code" in result) return result;
    cache?.write(`compiled/${path}`, key, result);
    if (withSameShims === undefined) shimCache?.write(`shims/${path}`, shimKey, result);
    return compiled(result);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return cannotWrite(undefined, tmpdir(), error);
  }
}
