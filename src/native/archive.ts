/** Single entries of a jar or a jmod. Libraries read a whole archive into memory, and the JDK's are large. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { inflateRawSync } from "node:zlib";

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const LONGEST_END_RECORD = 22 + 0xffff;
const ENTRY_HEADER = 46;
const LOCAL_HEADER = 30;
const STORED = 0;

export interface Archive {
  /** False only if no entry's name holds the text. It is far quicker than listing. */
  mayHold(text: string): boolean;
  /** For each entry's name, a way to read it. */
  list(): Map<string, () => Buffer>;
}

/** Throws a `RangeError` if the file is no archive. */
export function openArchive(path: string): Archive {
  const { size } = statSync(path);
  const tailStart = Math.max(0, size - LONGEST_END_RECORD);
  const tail = readRange(path, tailStart, size - tailStart);
  const end = tail.lastIndexOf(END_SIGNATURE);
  const directorySize = tail.readUInt32LE(end < 0 ? end : end + 12);
  const directoryStart = tailStart + end - directorySize;
  // A jmod has a header in front of the archive, which offsets do not count.
  const base = directoryStart - tail.readUInt32LE(end + 16);
  const directory = readRange(path, directoryStart, directorySize);
  return { mayHold: (text) => directory.includes(text), list: () => entriesOf(path, directory, base) };
}

function entriesOf(path: string, directory: Buffer, base: number): Map<string, () => Buffer> {
  const entries = new Map<string, () => Buffer>();
  for (let next = 0; next < directory.length; ) {
    const at = next;
    const nameEnd = at + ENTRY_HEADER + directory.readUInt16LE(at + 28);
    next = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    entries.set(directory.toString("utf8", at + ENTRY_HEADER, nameEnd), () => {
      const start = base + directory.readUInt32LE(at + 42);
      const header = readRange(path, start, LOCAL_HEADER);
      const dataStart = start + LOCAL_HEADER + header.readUInt16LE(26) + header.readUInt16LE(28);
      const data = readRange(path, dataStart, directory.readUInt32LE(at + 20));
      return directory.readUInt16LE(at + 10) === STORED ? data : inflateRawSync(data);
    });
  }
  return entries;
}

function readRange(path: string, start: number, length: number): Buffer {
  const file = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  } finally {
    closeSync(file);
  }
}
