import { readFileSync } from "node:fs";
import type { CheckedProgram, Checker, CheckRequest } from "../../../src/check/checker.ts";
import { buildProgram, type ImportTarget, type SourceModule } from "../../../src/ir/build/program.ts";
import type { Program } from "../../../src/ir/core/declarations.ts";
import { disk, withOverlay } from "../../../src/project/file-system.ts";
import { installedPath } from "../../../src/project/installation.ts";
import { relativePath } from "../../../src/project/paths.ts";
import { createResolver } from "../../../src/project/resolver.ts";
import { loadTsConfig } from "../../../src/project/tsconfig.ts";
import type { Component } from "../../../src/syntax/ast.ts";
import { parse } from "../../../src/syntax/parse.ts";

/** Texts by path. The entry is `main.ts`. */
export type Files = Readonly<Record<string, string>>;

export const ROOT = "/project";

export interface Project {
  readonly modules: readonly SourceModule[];
  readonly checked: CheckedProgram;
}

export function openProject(checker: Checker, texts: Files, request: Partial<CheckRequest> = {}): Project {
  const files = withOverlay(disk, new Map(Object.entries(texts).map(([path, text]) => [`${ROOT}/${path}`, text])));
  const tsconfig = loadTsConfig(files, ROOT);
  const resolve = createResolver(files, tsconfig);
  const modules: SourceModule[] = [];
  const paths = new Set(["main.ts"]);
  for (const path of paths) {
    const component = parseWhole(texts[path] ?? "", `${ROOT}/${path}`);
    const imports = new Map<string, ImportTarget>();
    for (const statement of component.statements) {
      const specifier = "source" in statement ? statement.source?.value : undefined;
      const found = specifier === undefined ? undefined : resolve(specifier, `${ROOT}/${path}`);
      if (specifier === undefined || found?.kind !== "source") continue;
      imports.set(specifier, { kind: "module", path: relativePath(ROOT, found.path) });
      paths.add(relativePath(ROOT, found.path));
    }
    modules.push({ path, component, imports });
  }
  const trees = modules.map(({ component }) => component);
  return { modules, checked: checker.open({ root: ROOT, files, tsconfig, platform: "jvm", trees, ...request }) };
}

export function buildProject({ modules, checked }: Project): Program {
  const loadPortable = (name: string): Component => {
    const path = installedPath(`runtime-shims/portable/${name}.ts`);
    return parseWhole(readFileSync(path, "utf8"), path);
  };
  return buildProgram({ modules, roots: ["main.ts"], facts: checked.facts, loadPortable });
}

function parseWhole(text: string, path: string): Component {
  const { component, diagnostics } = parse(text, path);
  if (diagnostics[0]) throw new Error(`${path}: ${diagnostics[0].message}`);
  return component;
}
