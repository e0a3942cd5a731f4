/**
 * TypeScript's process takes longer to read its libraries than a small program takes to translate. So it is started,
 * and set to read them, by the thread that is idle while the build's own thread loads.
 */
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type { Stream } from "node:stream";
import { installedPath } from "../project/installation.ts";
import { absolutePath } from "../project/paths.ts";
import { type ServerPipes, sendRequest } from "./pipe-transport.ts";

export interface EarlyServer {
  /** Any one thread of this process may use them, until `stop`. */
  readonly pipes: ServerPipes;
  stop(): void;
}

/** Gives nothing on Windows, whose pipes have no descriptors, or in an unusual installation. TypeScript's client copes. */
export function startEarlyServer(root: string, libraries: readonly string[]): EarlyServer | undefined {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const executable = absolutePath(manifest, `../../@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`);
  if (process.platform === "win32" || !existsSync(executable)) return undefined;
  const isCaseSensitive = !existsSync(executable.replace(/tsc$/, "TSC"));
  const child = spawn(executable, ["--api", "--cwd", root, `--useCaseSensitiveFileNames=${isCaseSensitive}`], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  child.on("error", () => {});
  // If the process died, Node would close its input, and the descriptor might be given to something else.
  const { stdin } = child;
  Reflect.set(child, "stdin", null);
  const stop = (): void => {
    stdin?.destroy();
    child.stdout?.destroy();
    child.kill();
  };
  const [input, output] = [stdin, child.stdout].map(takeDescriptor);
  if (child.pid === undefined || input === undefined || output === undefined) {
    stop();
    return undefined;
  }
  const rootFiles = [installedPath("runtime-shims/typescript/native-numbers.d.ts")];
  const program = { rootFiles, compilerOptions: { lib: libraries, types: [] } };
  sendRequest(input, "createSnapshot", Buffer.from(JSON.stringify({ createPrograms: [program] })));
  return { pipes: { input, output, unreadAnswers: 1 }, stop };
}

interface PipeHandle {
  readonly fd: number;
  setBlocking(isBlocking: boolean): void;
  readStop(): void;
}

/** Node has no public way to a pipe's descriptor. This is the one that TypeScript's client takes. */
function takeDescriptor(stream: Stream | null): number | undefined {
  const handle: PipeHandle | undefined = stream && Reflect.get(stream, "_handle");
  if (!handle || !(handle.fd >= 0)) return undefined;
  handle.readStop();
  handle.setBlocking(true);
  return handle.fd;
}
