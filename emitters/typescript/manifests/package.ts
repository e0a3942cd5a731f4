import type { Artifact, Manifest } from "../../../src/project/artifact.ts";
import { printPage } from "./page.ts";
import { printWranglerConfig } from "./wrangler.ts";

/** What `node out/<name>` runs. */
export const START_SCRIPT = "start.js";

const NODE_CONSOLE: readonly string[] = [
  'import { Console } from "node:console";',
  "",
  "// Bun and Deno each lay out objects in their own way. This prints them as Node does.",
  "Object.assign(console, new Console(process.stdout, process.stderr));",
];

export type ModuleFormat = "module" | "commonjs";

export interface Package {
  readonly artifact: Artifact;
  readonly manifest: Manifest;
  readonly format: ModuleFormat;
  /** The program's JavaScript, relative to the artifact's folder. */
  readonly program: string;
  /** The installed version of each package that the program imports. */
  readonly imported: ReadonlyMap<string, string>;
}

/** The file from which the platform starts the program. */
export function printEntryPoint(described: Package, stylesheets: readonly string[]): [path: string, text: string] {
  const { artifact, manifest, program } = described;
  if (hasStartScript(artifact)) return [START_SCRIPT, printStartScript(described)];
  if (artifact.platform === "cloudflare")
    return ["wrangler.json", printWranglerConfig(artifact.name, program, manifest)];
  return ["index.html", printPage({ title: manifest.displayName ?? artifact.name, program, stylesheets })];
}

function hasStartScript({ platform }: Artifact): boolean {
  return platform !== "web" && platform !== "cloudflare";
}

export function printPackageJson({ artifact, manifest, format, program, imported }: Package): string {
  const dependencies = [...new Map([...imported, ...manifest.dependencies])].sort(([a], [b]) => (a < b ? -1 : 1));
  const json = {
    name: artifact.name.toLowerCase(),
    version: manifest.version ?? "0.0.0",
    description: manifest.displayName,
    type: format,
    main: hasStartScript(artifact) ? START_SCRIPT : program,
    exports: `./${program}`,
    dependencies: dependencies.length > 0 ? Object.fromEntries(dependencies) : undefined,
    ...Object.fromEntries(artifact.platform === "cloudflare" ? [] : manifest.entries),
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

function printStartScript({ artifact, program, format }: Package): string {
  const path = JSON.stringify(`./${program}`);
  return [
    ...(artifact.platform === "node" ? [] : NODE_CONSOLE),
    "// Source maps apply only to modules that load after they are enabled.",
    "globalThis.process?.setSourceMapsEnabled?.(true);",
    format === "module" ? `await import(${path});\n` : `require(${path});\n`,
  ].join("\n");
}
