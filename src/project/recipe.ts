import type { Origin } from "../syntax/origin.ts";
import type { Artifact } from "./artifact.ts";
import type { FileSystem } from "./file-system.ts";
import { filesUnder } from "./glob.ts";
import { isSourceFile, isTestFile } from "./paths.ts";

/** All that is known about how to build an artifact before its build logic runs. Paths are absolute. */
export interface Recipe {
  readonly artifact: Artifact;
  readonly directory: string;
  /** The files that run first, sorted together with any that build logic adds. */
  readonly leading: readonly string[];
  readonly trailing: readonly string[];
  /** Scripts that take the place of the built-in phases, or add to them. */
  readonly parser?: string | undefined;
  readonly transformers: readonly string[];
  readonly emitter?: string | undefined;
  /** The platform's own compiler, if it is to run. */
  readonly compilation: Compilation | undefined;
  /** What runs once the output is in place. */
  readonly consumers: readonly Consumer[];
  readonly postScripts: readonly string[];
  /** The project's other artifacts, whether or not they are being built. This one may call their services. */
  readonly siblings?: readonly Sibling[];
}

export type Sibling = Pick<Recipe, "artifact" | "trailing">;

export function withSiblings(recipes: readonly Recipe[]): Recipe[] {
  return recipes.map((recipe) => ({
    ...recipe,
    siblings: recipes.filter((other) => other !== recipe).map(({ artifact, trailing }) => ({ artifact, trailing })),
  }));
}

export interface Compilation {
  readonly compiler: "javac" | "swiftc";
  /** Added to Sempiler's own. */
  readonly args: readonly string[];
}

export type Consumer =
  | { readonly kind: "command"; readonly command: string; readonly args: readonly string[]; readonly origin: Origin }
  | { readonly kind: "script"; readonly path: string; readonly args: unknown };

/** In a consumer's arguments, stands for the source files that the emitter wrote. */
export const FILES_WRITTEN = "$session.filesWritten";

export interface Layout {
  readonly files: FileSystem;
  readonly root: string;
  readonly out: string;
}

/** The recipe that the names of files and folders imply. */
export function conventionalRecipe(artifact: Artifact, entry: string, layout: Layout): Recipe {
  const { files, root, out } = layout;
  const home = `${root}/src/${artifact.name}`;
  const index = [`${home}.ts`, `${home}.tsx`, `${home}/index.ts`, `${home}/index.tsx`].find(
    (path) => files.kindOf(path) === "file",
  );
  const trailing = [...new Set([entry, index ?? entry])];
  return {
    artifact,
    directory: `${out}/${artifact.name}`,
    leading: sourcesUnder(files, home).filter((path) => !trailing.includes(path)),
    trailing,
    transformers: [],
    compilation: usualCompilation(artifact),
    consumers: [],
    postScripts: postScriptsOf(artifact.name, layout),
  };
}

export function sourcesUnder(files: FileSystem, folder: string): string[] {
  return filesUnder(files, folder).filter((path) => isSourceFile(path) && !isTestFile(path));
}

export function postScriptsOf(name: string, { files, root }: Layout): string[] {
  const single = `${root}/post/${name}.ts`;
  return [...(files.kindOf(single) === "file" ? [single] : []), ...sourcesUnder(files, `${root}/post/${name}`)];
}

/** Apps for phones are left to Android Studio and Xcode. */
function usualCompilation({ language, platform }: Artifact): Compilation | undefined {
  if (language === "java" && platform === "jvm") return { compiler: "javac", args: [] };
  if (language === "swift" && platform !== "ios") return { compiler: "swiftc", args: [] };
  return undefined;
}
