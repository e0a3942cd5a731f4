import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { absolutePath } from "../../project/paths.ts";
import type { Origin } from "../../syntax/origin.ts";
import {
  buildLogicExited,
  buildLogicStalled,
  buildLogicThrew,
  buildLogicTimedOut,
  malformedMessage,
  oversizedMessage,
} from "../diagnostics.ts";
import type { CompiledPiece } from "../slicing/program.ts";
import { outerName } from "../slicing/step-code.ts";
import type { Workbench } from "../workbench.ts";
import { Batch, mustGoAlone } from "./batch.ts";
import type { Purpose, Reply } from "./commands.ts";
import type { Breakdown, Host } from "./host.ts";
import { type Answer, type Call, type Message, parseMessage } from "./messages.ts";
import { ReplayingHost } from "./replay.ts";
import { openTranscriptStore, type TranscriptStore } from "./transcript-store.ts";

export interface Task extends CompiledPiece {
  readonly purpose: Purpose;
  /** Where a failure is reported. */
  readonly origin: Origin;
  /** For a plugin, whose failure is better reported at the line that threw. */
  readonly blamesStack?: boolean;
  readonly onAnswer?: (answer: Answer) => void;
}

/** `locate` finds the call in the user's files, which is slow. */
export type CallHandler = (call: Call, locate: () => Promise<Origin>) => Promise<Reply>;

interface Frame {
  readonly name: string | undefined;
  readonly origin: Origin;
}

/** The compiler's side of one build-time process. Tasks wait in a queue, so that many travel together. */
export class Conversation {
  /** Set by a failure, after which nothing more runs. */
  isOver = false;
  /** The tasks of each batch that is yet to be sent. */
  private readonly queue: Task[][] = [];
  private readonly batches = new Map<string, Batch>();
  private readonly host: ReplayingHost;
  private store: TranscriptStore | undefined;

  /** `subject` names the conversation in the cache. Without one it is never cached. */
  constructor(
    private readonly workbench: Workbench,
    subject: string | undefined,
    private readonly handleCall: CallHandler,
  ) {
    const { context } = workbench;
    const { cacheDirectory } = context;
    this.store = cacheDirectory && subject ? openTranscriptStore(cacheDirectory, subject) : undefined;
    const start = async (): Promise<Host> => (await import("./node-host.ts")).startNodeHost(context);
    this.host = new ReplayingHost(() => this.store?.load() ?? [], start);
  }

  enqueue(task: Task): void {
    const last = this.queue.at(-1);
    if (last && ![task, ...last.slice(0, 1)].some(({ code }) => mustGoAlone(code))) last.push(task);
    else this.queue.push([task]);
  }

  /** From here on, build logic may know more than the compiler told it. */
  forgoCache(): void {
    this.store = undefined;
    this.workbench.context.noteUntracked();
  }

  /** Runs all that is queued. */
  async flush(): Promise<void> {
    for (const tasks of this.queue.splice(0)) if (!this.isOver) await this.run(tasks);
  }

  private async run(tasks: readonly Task[]): Promise<void> {
    const extension = tasks.some(({ file }) => file.endsWith(".tsx")) ? "tsx" : "ts";
    const batch = new Batch(
      `build-logic-${this.batches.size}.${extension}`,
      tasks.map(({ code }) => code),
    );
    this.batches.set(batch.script, batch);
    const steps = tasks.map(({ id, purpose, file, uses }) => ({ id, purpose, file, uses }));
    await this.host.send({ command: "Run", script: batch.script, code: batch.code, frame: batch.frame, steps });
    for (const task of tasks) {
      const failure = await this.attend(task, batch);
      if (failure === undefined) continue;
      this.isOver = true;
      await this.host.close();
      this.workbench.context.signal?.throwIfAborted();
      this.workbench.report(failure);
      return;
    }
  }

  async close(): Promise<void> {
    const transcript = this.isOver ? undefined : this.host.newTranscript;
    this.isOver = true;
    if (transcript) this.store?.save(transcript);
    await this.host.close();
  }

  /** Answers calls until the task is done, and gives the reason if it fails. */
  private async attend(task: Task, batch: Batch): Promise<Diagnostic | undefined> {
    for (;;) {
      const received = await this.host.receive();
      if (typeof received !== "string") return explain(received, task.origin, batch);
      const message = parseMessage(received);
      if ("malformed" in message) return malformedMessage(task.origin, message.malformed);
      if (message.message === "Call") {
        const locate = async (): Promise<Origin> => (await this.framesOf(message.stack))[0]?.origin ?? task.origin;
        await this.host.send(await this.handleCall(message, locate));
      } else if (message.message === "Read") {
        this.forgoCache();
        this.workbench.context.noteRead?.(absolutePath(message.path));
      } else if (!("id" in message)) {
        return this.explainEnd(message, task);
      } else if (message.id !== task.id) {
        return malformedMessage(task.origin, "it is about a directive that is not running");
      } else {
        task.onAnswer?.(message);
        return undefined;
      }
    }
  }

  private async explainEnd(
    message: Exclude<Message, Answer | Call | { message: "Read" }>,
    task: Task,
  ): Promise<Diagnostic> {
    if (message.message === "Stalled") return buildLogicStalled(task.origin);
    const frames = await this.framesOf(message.stack);
    const origin = (task.blamesStack ? frames[0]?.origin : undefined) ?? task.origin;
    const lines = frames.map(({ name, origin: at }) => {
      const place = this.workbench.placeOf(at);
      return name ? `at ${name} (${place})` : `at ${place}`;
    });
    const notes = lines.filter((line, index) => line !== lines[index - 1]).slice(0, 12);
    if (message.message === "Exited") return buildLogicExited(origin, `exit code ${message.code}`, notes);
    return buildLogicThrew(origin, withoutGeneratedNames(message.error), notes);
  }

  /** The frames of a V8 stack that lie in the user's code. */
  private async framesOf(stack: string = ""): Promise<Frame[]> {
    const frames: Frame[] = [];
    const pattern = /^\s+at (?:async )?(?:(.+?) \()?(build-logic-\d+\.tsx?):(\d+):(\d+)\)?$/gm;
    for (const [, name, script = "", line, column] of stack.matchAll(pattern)) {
      const origin = await this.batches
        .get(script)
        ?.originOfFrame({ line: Number(line) - 1, column: Number(column) - 1 });
      if (origin) frames.push({ name: name?.includes("<anonymous>") ? undefined : name, origin });
    }
    return frames;
  }
}

function explain(breakdown: Breakdown, origin: Origin, batch: Batch): Diagnostic {
  switch (breakdown.kind) {
    case "timeout":
      return buildLogicTimedOut(origin, breakdown.seconds);
    case "oversized":
      return oversizedMessage(origin, breakdown.megabytes);
    case "malformed":
      return malformedMessage(origin, breakdown.reason);
    case "untranslatable":
      return buildLogicThrew(batch.originAt(breakdown.position) ?? origin, `SyntaxError: ${breakdown.reason}`, []);
    case "died":
      return buildLogicExited(origin, breakdown.how, []);
  }
}

/** V8 quotes code in its messages, as in `(0 , outer.total) is not a function`. */
function withoutGeneratedNames(message: string): string {
  return message.replaceAll(`${outerName}.`, "").replace(/\(0 ?, ([^()]+)\)/g, "$1");
}
