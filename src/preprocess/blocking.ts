import { execFileSync } from "node:child_process";
import { installedPath } from "../project/installation.ts";
import type { ExpandedFiles, FilesRequest } from "./expand-files.ts";

/** Does what `expandFiles` does, in a process of its own, and waits. */
export function expandFilesSync(request: FilesRequest): ExpandedFiles {
  const answer = execFileSync(process.execPath, [installedPath("dist/preprocess.js")], {
    input: JSON.stringify(request),
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["pipe", "pipe", "inherit"],
  });
  return JSON.parse(answer);
}
