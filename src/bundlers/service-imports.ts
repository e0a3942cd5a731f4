import { posix } from "node:path";
import { projectsAbove } from "../preprocess/server-folders.ts";
import type { ToolProject } from "../preprocess/tool-workspace.ts";
import { disk } from "../project/file-system.ts";
import { createResolver } from "../project/resolver.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { type Server, serverOf } from "../services/hiding.ts";

/** Spares a module its parse. A match may still be a comment or a string. */
const SPECIFIER = /\b(?:from|import)[\s(]*["']([^"'\n]+)["']/g;

/** Nothing where a project may have servers but cannot be read, so that expanding the module says why. */
async function serversAround(path: string, project: ToolProject): Promise<readonly Server[] | undefined> {
  const folders = [posix.dirname(path)];
  if (projectsAbove(folders).length === 0) return [];
  const { servers, diagnostics } = await (await import("../preprocess/servers.ts")).serversToHide(folders, project);
  return diagnostics.length > 0 ? undefined : servers;
}

export async function isHidden(path: string, project: ToolProject): Promise<boolean> {
  const servers = await serversAround(path, project);
  return servers !== undefined && serverOf(servers, path) !== undefined;
}

/** Whether a module is a server's, or seems to import from one. */
export async function touchesServer(path: string, text: string, project: ToolProject): Promise<boolean> {
  const servers = await serversAround(path, project);
  if (servers === undefined || serverOf(servers, path)) return true;
  if (servers.length === 0) return false;
  const resolve = createResolver(disk, loadTsConfig(disk, project.root));
  return [...text.matchAll(SPECIFIER)].some(([, specifier = ""]) => {
    const found = resolve(specifier, path);
    return "path" in found && serverOf(servers, found.path) !== undefined;
  });
}
