import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Reply, RunCommand } from "../../../src/directives/host/commands.ts";
import type { Message } from "../../../src/directives/host/messages.ts";

/** What `socket-worker.ts` is started with. */
export interface Wiring {
  readonly url: string;
  readonly token: string;
  /** Messages go out on it, and `Run` commands come in. */
  readonly port: MessagePort;
  readonly replies: MessagePort;
  /** Set to 1 when a reply is waiting. */
  readonly signal: Int32Array;
}

/** The line to the compiler. It keeps the process alive only while it waits for a command. */
export class Channel {
  private readonly commands = new MessageChannel();
  private readonly replies = new MessageChannel();
  private readonly signal = new Int32Array(new SharedArrayBuffer(4));

  constructor(url: string, token: string) {
    const wiring: Wiring = { url, token, port: this.commands.port2, replies: this.replies.port2, signal: this.signal };
    const transferList = [wiring.port, wiring.replies];
    new Worker(new URL("socket-worker.js", import.meta.url), { workerData: wiring, transferList }).unref();
  }

  nextCommand(): Promise<RunCommand> {
    return new Promise((resolve) => this.commands.port1.once("message", resolve));
  }

  send(message: Message): void {
    this.commands.port1.postMessage(JSON.stringify(message));
  }

  /** Sends the last message, and waits to be killed. */
  finish(message: Message): void {
    this.sendAndWait(message);
  }

  /** The compiler, which checks the arguments, vouches for the type of the result. */
  call<Result>(name: string, args: unknown[], stack?: string): Result {
    const reply = this.sendAndWait({ message: "Call", name, args, stack });
    if (reply.command === "Throw") throw new Error(reply.message);
    return reply.value as Result;
  }

  private sendAndWait(message: Message): Reply {
    Atomics.store(this.signal, 0, 0);
    this.send(message);
    while (Atomics.load(this.signal, 0) === 0) Atomics.wait(this.signal, 0, 0);
    return receiveMessageOnPort(this.replies.port1)?.message;
  }
}
