import { createHash } from "node:crypto";
import type { Command } from "./commands.ts";
import type { Breakdown, Host } from "./host.ts";

/** One conversation, in order: the digest of each command and the text of each message. */
export type Transcript = readonly ({ readonly sent: string } | { readonly received: string })[];

/**
 * The cache. All that repeatable build logic can know reaches it in commands: its own code, and the answers to its
 * reads. So while the commands match those of an earlier conversation, its messages must match too, and no process is
 * needed. At the first difference a process is started and brought up to that point.
 */
export class ReplayingHost implements Host {
  private readonly history: ({ command: Command; sent: string } | { received: string })[] = [];
  private earlier: Transcript | undefined;
  private live: Host | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    private readonly recall: () => Transcript,
    private readonly start: () => Promise<Host>,
  ) {}

  /** Missing when all came from the earlier transcript. */
  get newTranscript(): Transcript | undefined {
    return this.live && this.history.map((entry) => ("sent" in entry ? { sent: entry.sent } : entry));
  }

  async send(command: Command): Promise<void> {
    const sent = createHash("sha256").update(JSON.stringify(command)).digest("base64");
    this.earlier ??= this.recall();
    const expected = this.earlier[this.history.length];
    const isRepeat = this.live === undefined && expected !== undefined && "sent" in expected && expected.sent === sent;
    if (!isRepeat) await (await this.goLive()).send(command);
    this.history.push({ command, sent });
  }

  async receive(): Promise<string | Breakdown> {
    const expected = this.live === undefined ? this.earlier?.[this.history.length] : undefined;
    const received = expected && "received" in expected ? expected.received : await (await this.goLive()).receive();
    if (typeof received === "string") this.history.push({ received });
    return received;
  }

  async close(): Promise<void> {
    this.closing ??= this.live?.close();
    await this.closing;
  }

  private async goLive(): Promise<Host> {
    if (this.live !== undefined) return this.live;
    this.live = await this.start();
    for (const entry of this.history) await ("sent" in entry ? this.live.send(entry.command) : this.live.receive());
    return this.live;
  }
}
