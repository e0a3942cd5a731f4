import { cpSync } from "node:fs";
import { execa } from "execa";
import { installedPath } from "../../../src/project/installation.ts";
import type { Installation } from "../../harness/installation.ts";

export interface RunningServer {
  readonly url: string;
  /** Its exit code, once it has ended. */
  readonly ended: Promise<number | undefined>;
  stop(): Promise<unknown>;
}

export function copyOf(path: string, sempiler: Installation): string {
  const folder = sempiler.newProject({});
  cpSync(installedPath(path), folder, { recursive: true, filter: (each) => !/\/(?:out|node_modules)$/.test(each) });
  return folder;
}

/** Runs a built server on a free port of loopback. */
export async function startServer(cwd: string, command = ["node", "out/server"]): Promise<RunningServer> {
  const [file = "", ...args] = command;
  const child = execa(file, args, { cwd, env: { HOST: "127.0.0.1", PORT: "0", GREETING: "hello" }, reject: false });
  const ended = child.then(({ exitCode }) => exitCode);
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on("data", (chunk: Buffer) => {
      const address = /^Listening on (\S+)/m.exec(chunk.toString())?.[1];
      if (address !== undefined) resolve(address);
    });
    child.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  const stop = (): Promise<unknown> => {
    child.kill("SIGKILL");
    return ended;
  };
  return { url, ended, stop };
}
