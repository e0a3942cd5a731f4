import { copyFileSync, linkSync, mkdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { disk } from "../project/file-system.ts";
import { readJsonObject, stringsIn } from "../project/json-file.ts";
import { absolutePath, ancestors, isInside, relativePath } from "../project/paths.ts";
import { withLock } from "./lock.ts";
import { type Content, withScratch, writeWithFolders } from "./scratch.ts";

/** Lists what the last build wrote, which is all that the next one may remove. */
export const LEDGER = ".sempiler-files.json";

export interface Output {
  readonly directory: string;
  /** By relative path, each of which `staysInside`. */
  readonly files: ReadonlyMap<string, Content>;
  readonly executable?: string | undefined;
}

/** One file's move from the last output to the new one. Both versions wait in a scratch folder on the same disk. */
interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export function staysInside(directory: string, path: string): boolean {
  const isPlain = !path.includes("\0") && relativePath(directory, absolutePath(directory, path)) === path;
  return isPlain && isInside(directory, `${directory}/${path}`) && path !== LEDGER;
}

/**
 * Puts the output in place and runs `approve` on it. If that finds errors or anything throws, the last output returns.
 * All slow or fallible writing is done aside first, so the folder itself sees only a burst of renames.
 * Unchanged files are left alone, and so is whatever no build wrote.
 */
export function installOutput(
  output: Output,
  signal: AbortSignal,
  approve: () => Promise<readonly Diagnostic[]>,
): Promise<readonly Diagnostic[]> {
  const { directory } = output;
  const { dir: parent, base } = posix.parse(directory);
  return withScratch(parent, (scratch) =>
    withLock(`${parent}/.${base}.lock`, signal, async () => {
      const applied: Change[] = [];
      let isApproved = false;
      try {
        for (const change of stageChanges(output, scratch)) {
          move(change.after, change.path, directory);
          applied.push(change);
        }
        const diagnostics = await approve();
        isApproved = !hasErrors(diagnostics);
        return diagnostics;
      } finally {
        if (!isApproved) for (const { before, path } of applied.reverse()) move(before, path, directory);
      }
    }),
  );
}

function stageChanges({ directory, files, executable }: Output, scratch: string): Change[] {
  const changes: Change[] = [];
  const stage = (name: string, content: Content | undefined): void => {
    const path = `${directory}/${name}`;
    const existing = disk.readBytes(path);
    const isSame = content === undefined || !existing ? content === existing : Buffer.from(content).equals(existing);
    if (isSame) return;
    const [before, after] = [`${scratch}/${changes.length}.old`, `${scratch}/${changes.length}.new`];
    if (existing) keepCopy(path, before);
    if (content !== undefined) writeWithFolders(after, content, name === executable ? 0o777 : 0o666);
    changes.push({ path, before: existing && before, after: content === undefined ? undefined : after });
  };

  const listed = stringsIn(readJsonObject(disk, `${directory}/${LEDGER}`)?.files);
  const stale = listed.filter((name) => !files.has(name) && staysInside(directory, name));
  // Stale files stay listed until they are gone, in case this build is killed first. They go before the new ones come,
  // since a folder may take a file's place, and since some disks do not tell `Cart.java` from `cart.java`.
  if (stale.length > 0) stage(LEDGER, ledgerOf([...files.keys(), ...stale]));
  for (const name of stale) stage(name, undefined);
  stage(LEDGER, ledgerOf([...files.keys()]));
  for (const [name, content] of files) stage(name, content);
  return changes;
}

function ledgerOf(names: readonly string[]): string {
  return `${JSON.stringify({ files: names.toSorted() }, undefined, 2)}\n`;
}

function keepCopy(path: string, copy: string): void {
  try {
    linkSync(path, copy);
  } catch {
    copyFileSync(path, copy);
  }
}

/** With nothing to put there, removes the file, and the folders that this empties. */
function move(from: string | undefined, to: string, directory: string): void {
  if (from !== undefined) {
    mkdirSync(posix.dirname(to), { recursive: true });
    renameSync(from, to);
    return;
  }
  rmSync(to, { force: true });
  for (const folder of ancestors(posix.dirname(to))) {
    if (!isInside(posix.dirname(directory), folder) || disk.list(folder).length > 0) return;
    rmdirSync(folder);
  }
}
