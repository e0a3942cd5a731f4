// Node's module hooks, which it runs on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { absolutePath, isInPackage, isSourceFile } from "../project/paths.ts";
import { RegisteredProgram } from "./program.ts";

const program = new RegisteredProgram(absolutePath("."));

function sourceAt(url: string | undefined): string | undefined {
  const path = url?.startsWith("file:") ? absolutePath(fileURLToPath(url)) : undefined;
  return path !== undefined && isSourceFile(path) ? path : undefined;
}

/** A TypeScript file imports as TypeScript lets it: without an extension, by `.js`, or through `paths`. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const importer = sourceAt(context.parentURL);
  const found = importer === undefined ? undefined : program.resolve(specifier, importer);
  if (found?.kind !== "source" && found?.kind !== "asset") return next(specifier, context);
  // A package's own `exports` say what Node is to run.
  if (isInPackage(found.path) && !specifier.startsWith(".")) return next(specifier, context);
  const url = pathToFileURL(found.path).href;
  return url.endsWith(".json") ? { url, importAttributes: { type: "json" }, shortCircuit: true } : next(url, context);
};

export const load: LoadHook = async (url, context, next) => {
  const path = sourceAt(url);
  if (path === undefined) return next(url, context);
  const isCommonJs = path.endsWith(".cts");
  const source = await program.javaScriptOf(path, isCommonJs ? "cjs" : "esm");
  return { format: isCommonJs ? "commonjs" : "module", source, shortCircuit: true };
};
