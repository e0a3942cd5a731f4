import { resolve as resolveExport } from "resolve.exports";
import type { FileSystem } from "../project/file-system.ts";
import { installedPath } from "../project/installation.ts";
import { readJsonObject, stringsIn } from "../project/json-file.ts";
import { absolutePath, ancestors } from "../project/paths.ts";

export const SUPPLIED: readonly string[] = ["hono", "@hono/node-server", "zod", "@tanstack/query-core"];

/** A package that a project with services need not install. */
export interface SuppliedPackage {
  readonly name: string;
  readonly version: string | undefined;
  /** The declarations of the specifier that was asked about. */
  readonly types: string;
  /** A folder from which a search for the package finds it. */
  readonly searchFrom: string;
}

/** The project's own copy comes first, so that its types and the runtime's are the same. */
export function findSupplied(files: FileSystem, root: string, specifier: string): SuppliedPackage | undefined {
  const name = SUPPLIED.find((each) => specifier === each || specifier.startsWith(`${each}/`));
  if (name === undefined) return undefined;
  const besideReactQuery = folderOf(files, "@tanstack/react-query", root) ?? root;
  for (const searchFrom of [root, besideReactQuery, installedPath(".")]) {
    const folder = folderOf(files, name, searchFrom);
    const manifest = folder && readJsonObject(files, `${folder}/package.json`);
    if (!folder || !manifest) continue;
    try {
      const [types] = resolveExport({ ...manifest, name }, specifier, { conditions: ["types"] }) ?? [];
      const [version] = stringsIn(manifest.version);
      if (types !== undefined) return { name, version, types: absolutePath(folder, types), searchFrom };
    } catch {
      // This copy does not export the path, as an old Zod lacks `zod/v4`.
    }
  }
  return undefined;
}

export function folderOf(files: FileSystem, name: string, from: string): string | undefined {
  const candidates = [...ancestors(from)].map((above) => absolutePath(above, "node_modules", name));
  const found = candidates.find((folder) => files.kindOf(folder) === "directory");
  return found && files.realPath(found);
}
