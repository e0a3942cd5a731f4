// Holds the socket, so that the main thread can block on a call, or spin, without cutting the line.
import { workerData } from "node:worker_threads";
import { WebSocket } from "ws";
import type { Command } from "../../../src/directives/host/commands.ts";
import type { Wiring } from "./channel.ts";

const { url, token, port, replies, signal }: Wiring = workerData;
const socket = new WebSocket(url, { headers: { authorization: `Bearer ${token}` }, maxPayload: 0 });

socket.on("open", () => port.on("message", (text: string) => socket.send(text)));

socket.on("message", (data) => {
  const command: Command = JSON.parse(data.toString());
  if (command.command === "Run") return port.postMessage(command);
  replies.postMessage(command);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
});

/** The compiler is gone, however that came about, and nothing that it started may outlive it. */
function endProcessGroup(): void {
  process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
}

socket.on("error", endProcessGroup);
socket.on("close", endProcessGroup);
