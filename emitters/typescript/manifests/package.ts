import type { Artifact, Manifest } from "../../../src/project/artifact.ts";

/** What `node out/<name>` runs. */
export const START_SCRIPT = "start.js";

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

export function printManifests(described: Package): Map<string, string> {
  const { platform } = described.artifact;
  const files = new Map<string, string>();
  if (platform === "web") files.set("index.html", printPage(described));
  else if (platform !== "cloudflare") files.set(START_SCRIPT, printStartScript(described));
  return files.set("package.json", printPackageJson(described, files.has(START_SCRIPT)));
}

function printPackageJson({ artifact, manifest, format, program, imported }: Package, canStart: boolean): string {
  const dependencies = [...new Map([...imported, ...manifest.dependencies])].sort(([a], [b]) => (a < b ? -1 : 1));
  const json = {
    name: artifact.name.toLowerCase(),
    version: manifest.version ?? "0.0.0",
    description: manifest.displayName,
    type: format,
    main: canStart ? START_SCRIPT : program,
    exports: `./${program}`,
    dependencies: dependencies.length > 0 ? Object.fromEntries(dependencies) : undefined,
    ...Object.fromEntries(manifest.entries),
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

function printStartScript({ program, format }: Package): string {
  const path = JSON.stringify(`./${program}`);
  return [
    "// Source maps apply only to modules that load after they are enabled.",
    "globalThis.process?.setSourceMapsEnabled?.(true);",
    format === "module" ? `await import(${path});\n` : `require(${path});\n`,
  ].join("\n");
}

function printPage({ artifact, manifest, program }: Package): string {
  const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return [
    "<!doctype html>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(manifest.displayName ?? artifact.name)}</title>`,
    `<script type="module" src="./${escapeHtml(encodeURI(program))}"></script>\n`,
  ].join("\n");
}
