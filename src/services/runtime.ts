import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { Workspace } from "../build/workspace.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { staticSpecifierOf } from "../directives/modules/module.ts";
import type { Artifact } from "../project/artifact.ts";
import { installedPath } from "../project/installation.ts";
import { isInside } from "../project/paths.ts";
import type { Resolution } from "../project/resolver.ts";
import type { Component } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { cloneNode } from "../syntax/traversal.ts";
import { ENTRY_POINTS, isJavaScript } from "./conventions.ts";
import { findSupplied } from "./packages.ts";

const WITHOUT_ENVIRONMENT: ReadonlySet<string> = new Set(["web", "android", "ios"]);

export function runtimeFolderIn(root: string): string {
  return `${root}/src/_sempiler`;
}

/**
 * The code in `runtime-shims/typescript/services`, which is compiled with a program as if it were in the project's
 * `src/_sempiler`. So the output is the same wherever Sempiler is installed.
 */
export class Runtime {
  readonly folder: string;

  constructor(
    private readonly artifact: Artifact,
    private readonly hasContext: boolean,
    private readonly workspace: Workspace,
  ) {
    this.folder = runtimeFolderIn(workspace.root);
  }

  /** The modules, after all of the runtime that they reach, with their imports of it and of supplied packages resolved. */
  link(modules: readonly ExpandedModule[]): ExpandedModule[] {
    const linked = new Map(modules.map((module) => [module.path, module]));
    for (const [path, module] of linked) {
      const imports = new Map(
        [...module.imports].map(([specifier, found]) => [specifier, this.supply(specifier) ?? found]),
      );
      linked.set(path, { ...module, imports });
      for (const found of imports.values()) {
        if (found.kind !== "source" || linked.has(found.path) || !isInside(this.folder, found.path)) continue;
        linked.set(found.path, generatedModule(found.path, this.textOf(found.path.slice(this.folder.length + 1))));
      }
    }
    const all = [...linked.values()];
    return [...all.slice(modules.length), ...all.slice(0, modules.length)];
  }

  private supply(specifier: string): Resolution | undefined {
    const { files, root, supplied } = this.workspace;
    if (ENTRY_POINTS.has(specifier)) {
      const services = this.hasContext ? "index" : "client";
      const path = `${this.folder}/${specifier === "sempiler/services" ? services : posix.basename(specifier)}.ts`;
      supplied.set(specifier, { types: path });
      return { kind: "source", path };
    }
    const found = findSupplied(files, root, specifier);
    if (found === undefined) return undefined;
    supplied.set(specifier, found);
    return { kind: "package", name: found.name, version: found.version };
  }

  private textOf(name: string): string {
    const { artifact, workspace } = this;
    if (name === "built-in-url.ts" && WITHOUT_ENVIRONMENT.has(artifact.platform)) {
      const url = workspace.expansionContext().env("SEMPILER_SERVICE_URL") ?? "";
      return `export const builtInUrl: string = ${JSON.stringify(url)};`;
    }
    const file = name === "transport.ts" && !isJavaScript(artifact) ? "native-transport.ts" : name;
    return readFileSync(installedPath(`runtime-shims/typescript/services/${file}`), "utf8");
  }
}

/** A module that Sempiler wrote. The project's `tsconfig.json` has no say in how, so it is not checked. */
export function generatedModule(path: string, text: string): ExpandedModule {
  const { component, diagnostics } = parse(`// @ts-nocheck\n\n${text}\n`, path);
  if (diagnostics[0]) throw new Error(`The code generated for ${path} does not parse: ${diagnostics[0].message}`);
  const specifiers = component.statements.flatMap((statement) => staticSpecifierOf(statement)?.value ?? []);
  const resolve = (specifier: string): Resolution =>
    specifier.startsWith(".") ? { kind: "source", path: posix.join(path, "..", specifier) } : { kind: "missing" };
  return {
    path,
    component,
    isAsWritten: false,
    imports: new Map(specifiers.map((specifier) => [specifier, resolve(specifier)])),
  };
}

/** A server's JSX is Hono's, whatever the project's pages use, unless the file names another. */
export function withHonoJsx(module: ExpandedModule): ExpandedModule {
  if (!module.path.endsWith(".tsx") || module.component.origin.source.text.includes("@jsx")) return module;
  const component: Component = cloneNode(module.component);
  const { leading = [], trailing = [], closing = [] } = component.comments ?? {};
  const pragma = { text: "/** @jsxRuntime automatic\n * @jsxImportSource hono/jsx */", breaksBefore: 0 } as const;
  component.comments = { leading: [pragma, ...leading], trailing, closing };
  const implied = ["hono/jsx/jsx-runtime", "hono/jsx"].map((specifier) => [specifier, { kind: "missing" }] as const);
  return { ...module, component, isAsWritten: false, imports: new Map([...module.imports, ...implied]) };
}
