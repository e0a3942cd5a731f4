import { createRequire } from "node:module";
import { disk } from "../../project/file-system.ts";
import { readJsonObject } from "../../project/json-file.ts";
import { absolutePath, ancestors } from "../../project/paths.ts";
import { classicCompiler } from "./classic.ts";
import type { TscCompiler } from "./compiler.ts";
import { startNativeCompiler } from "./native.ts";

interface Installed {
  readonly folder: string;
  /** Whether it has the `ts.*` functions, which TypeScript 7 lacks. */
  readonly isClassic: boolean;
}

function findInstalled(name: string, root: string): Installed | undefined {
  for (const above of ancestors(root)) {
    const folder = absolutePath(above, "node_modules", name);
    const version = readJsonObject(disk, `${folder}/package.json`)?.version;
    if (typeof version === "string") return { folder, isClassic: Number.parseInt(version, 10) < 7 };
  }
  return undefined;
}

/** The project's TypeScript 5 or 6, which may stand beside a TypeScript 7 under Microsoft's other name for it. */
export function loadClassicTypeScript(root: string): unknown {
  const found = ["typescript", "@typescript/typescript6"].map((name) => findInstalled(name, root));
  const classic = found.find((each) => each?.isClassic);
  return classic && createRequire(import.meta.url)(classic.folder);
}

/** What the project's own `tsc` would compile with. */
export function startCompiler(root: string, cwd: string): TscCompiler {
  const isClassic = findInstalled("typescript", root)?.isClassic;
  return isClassic ? classicCompiler(loadClassicTypeScript(root), cwd) : startNativeCompiler(cwd);
}

/** The script behind the project's `tsc`, or behind Sempiler's if the project has none. */
export function tscScriptOf(root: string): string {
  const own = (): string => absolutePath(createRequire(import.meta.url).resolve("typescript/package.json"), "..");
  return `${findInstalled("typescript", root)?.folder ?? own()}/bin/tsc`;
}
