import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { execa } from "execa";
import { installedPath } from "../../project/installation.ts";
import type { ExpansionContext } from "../expansion.ts";
import type { Command } from "./commands.ts";
import type { Breakdown, Host } from "./host.ts";
import { Inbox } from "./inbox.ts";
import { toJavaScript } from "./javascript.ts";
import { openSocket } from "./socket.ts";

/** How long to wait for the last output and messages of a process that has ended. */
const graceInMilliseconds = 200;

/** Starts `runtime-shims/typescript/build-time/main.ts`. */
export async function startNodeHost(context: ExpansionContext): Promise<Host> {
  const inbox = new Inbox(context.timeoutSeconds);
  const socket = await openSocket((event) => inbox.put(event));
  const flags = ["--disable-warning=ExperimentalWarning", "--stack-trace-limit=40"];
  const child = execa(process.execPath, [...flags, installedPath("dist/build-time/main.js")], {
    cwd: context.root,
    env: { SEMPILER_SOCKET: socket.url, SEMPILER_TOKEN: socket.token, SEMPILER_TELL_READS: context.noteRead && "1" },
    stdin: "ignore",
    buffer: false,
    reject: false,
    // A group of its own, so that its children end with it. It ends that group itself if the socket closes.
    detached: process.platform !== "win32",
  });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", context.print);

  const death = once(child, "exit").then(
    ([code, signal]: unknown[]): Breakdown => ({ kind: "died", how: signal ? `${signal}` : `exit code ${code}` }),
    (error: Error): Breakdown => ({ kind: "died", how: error.message }),
  );
  void death.then(async (breakdown) => inbox.put(await delay(graceInMilliseconds, breakdown, { ref: false })));
  const interrupt = (): void => inbox.put({ kind: "died", how: "an interruption" });
  context.signal?.addEventListener("abort", interrupt);
  if (context.signal?.aborted) interrupt();

  return {
    send: async (command: Command) => {
      const code = command.command === "Run" ? await toJavaScript(command) : undefined;
      if (typeof code === "object") inbox.put(code);
      else socket.send(JSON.stringify({ ...command, code }));
    },
    receive: () => inbox.take(),
    close: async () => {
      context.signal?.removeEventListener("abort", interrupt);
      if (!killGroup(child.pid)) child.kill("SIGKILL");
      socket.close();
      await death;
      await Promise.race([child, delay(graceInMilliseconds, undefined, { ref: false })]);
      child.stdout.destroy();
      child.stderr.destroy();
    },
  };
}

function killGroup(leader: number | undefined): boolean {
  try {
    return leader !== undefined && process.kill(-leader, "SIGKILL");
  } catch {
    // The group is gone already, or this is Windows, which has none.
    return false;
  }
}
