import { createHash, randomUUID } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import { disk } from "../project/file-system.ts";
import { type Content, isSystemError, writeWithFolders } from "./scratch.ts";

const SEAL_BYTES = 32;

/**
 * Named slots, each holding the latest value stored in it. A value is sealed together with its key, so one that is
 * stale, cut short or corrupt reads as absent. A cache that cannot be written only costs time.
 */
export class Cache {
  readonly directory: string;

  constructor(root: string) {
    this.directory = `${root}/.sempiler`;
  }

  read(slot: string, key: readonly Content[]): Uint8Array | undefined {
    const stored = disk.readBytes(`${this.directory}/${slot}`);
    if (stored === undefined) return undefined;
    const value = stored.subarray(SEAL_BYTES);
    return sealOf([...key, value]).equals(stored.subarray(0, SEAL_BYTES)) ? value : undefined;
  }

  write(slot: string, key: readonly Content[], value: Content): void {
    const path = `${this.directory}/${slot}`;
    const draft = `${path}.${randomUUID()}`;
    try {
      if (!existsSync(`${this.directory}/.gitignore`)) writeWithFolders(`${this.directory}/.gitignore`, "*\n");
      writeWithFolders(draft, Buffer.concat([sealOf([...key, value]), Buffer.from(value)]));
      renameSync(draft, path);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (existsSync(draft)) rmSync(draft);
    }
  }
}

function sealOf(parts: readonly Content[]): Buffer {
  const seal = createHash("sha256");
  for (const part of parts) seal.update(`${Buffer.byteLength(part)}:`).update(part);
  return seal.digest();
}
