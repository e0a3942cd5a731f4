import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createRequire } from "node:module";
import type { Readable, Writable } from "node:stream";
import { installedPath } from "../project/installation.ts";
import { absolutePath } from "../project/paths.ts";
import { suppliedAliases } from "../services/editor.ts";
import { type CheckRequest, configJsonOf, nodeTypesOf } from "./configuration.ts";

const SHIPPED_DECLARATIONS = ["directives.d.ts", "native-numbers.d.ts", "editor.d.ts", "build-time/api.d.ts"];

/** TypeScript's own language server. It ends when its input does. */
export function spawnLanguageService(): ChildProcessByStdio<Writable, Readable, null> {
  const launcher = absolutePath(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
  return spawn(process.execPath, [launcher, "--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
}

/** A tsconfig.json that checks these files as a build does, with run-time code and build logic in one program. */
export function languageServiceConfig(
  project: Pick<CheckRequest, "root" | "files" | "tsconfig" | "platform">,
  paths: readonly string[],
): string {
  const shipped = SHIPPED_DECLARATIONS.map((name) => installedPath(`runtime-shims/typescript/${name}`));
  const files = [...paths, ...shipped, nodeTypesOf(project)];
  const aliases = suppliedAliases(project.files, project.root, paths);
  return JSON.stringify({ ...configJsonOf({ ...project, aliases }), include: [], files });
}
