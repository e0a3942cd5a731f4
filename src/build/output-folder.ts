import { copyFileSync, linkSync } from "node:fs";
import { posix } from "node:path";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { disk } from "../project/file-system.ts";
import { readJsonObject, stringsIn } from "../project/json-file.ts";
import { absolutePath, isInside, relativePath } from "../project/paths.ts";
import { type Change, move } from "./changes.ts";
import { startGuardian } from "./guardian.ts";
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

export function staysInside(directory: string, path: string): boolean {
  const isPlain = !path.includes("\0") && relativePath(directory, absolutePath(directory, path)) === path;
  return isPlain && isInside(directory, `${directory}/${path}`) && path !== LEDGER;
}

/**
 * Puts the output in place and runs `approve` on it. If that finds errors, anything throws or the process dies, the
 * last output returns. All slow or fallible writing is done aside first, so the folder itself sees only a burst of
 * renames. Unchanged files are left alone, and so is whatever no build wrote.
 */
export function installOutput(
  output: Output,
  signal: AbortSignal,
  approve: () => Promise<readonly Diagnostic[]>,
): Promise<readonly Diagnostic[]> {
  const { directory } = output;
  const { dir: parent, base } = posix.parse(directory);
  const lock = `${parent}/.${base}.lock`;
  return withScratch(parent, (scratch) =>
    withLock(lock, signal, async () => {
      const changes = stageChanges(output, scratch);
      const replacesFiles = changes.some(({ before }) => before !== undefined);
      const dismissGuardian = replacesFiles ? startGuardian({ directory, lock, changes }, scratch) : undefined;
      const applied: Change[] = [];
      let isApproved = false;
      try {
        for (const change of changes) {
          move(change.after, change.path, directory);
          applied.push(change);
        }
        const diagnostics = await approve();
        isApproved = !hasErrors(diagnostics);
        return diagnostics;
      } finally {
        try {
          if (!isApproved) for (const { before, path } of applied.reverse()) move(before, path, directory);
        } finally {
          dismissGuardian?.();
        }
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
