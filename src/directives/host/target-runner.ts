/**
 * Runs a directive on the JVM or as Swift. Each is a program of its own, so it can share no changing state with other
 * directives, and the build-time API, which lives in Node's process, is out of its reach.
 */
import type { Node } from "../../syntax/ast.ts";
import { apiNames } from "../build-logic.ts";
import {
  buildLogicExited,
  buildLogicStalled,
  buildLogicThrew,
  buildLogicTimedOut,
  malformedMessage,
  unusableInBuildLogic,
} from "../diagnostics.ts";
import type { TargetHost, TargetRun } from "../expansion.ts";
import type { Job, Prerequisites, Runner } from "../runner.ts";
import type { Changes } from "../slicing/changes.ts";
import { type Piece, Slice } from "../slicing/slice.ts";
import type { Workbench } from "../workbench.ts";
import { type Answer, parseMessage } from "./messages.ts";

interface Obstacle {
  readonly node: Node;
  readonly what: string;
  readonly help: string;
}

export class TargetRunner {
  /** Every job so far, whichever host ran it. */
  private readonly history: Job[] = [];
  /** Declarations found to reach nothing native, which need not be searched again. */
  private readonly portable = new Set<Node>();

  constructor(
    private readonly workbench: Workbench,
    private readonly host: TargetHost,
    private readonly node: Runner,
    private readonly changes: Changes,
  ) {}

  /** Undefined if the job is for Node. Otherwise whether it ran; if not, the reason has been reported. */
  async submit(describe: () => Job, prerequisites: Prerequisites): Promise<boolean | undefined> {
    const { workbench, host } = this;
    const job = describe();
    const { roots = [] } = job;
    const probe = this.sliceOf(job, prerequisites, this.portable);
    const isNative = probe.slice.reachesNative || probe.pieces.some((piece) => this.namesNativeGlobal(piece));
    const { slice, own, pieces } =
      isNative || host.takesEverything ? this.sliceOf(job, prerequisites, new Set()) : probe;
    const isWanted = isNative || (host.takesEverything && roots.length > 0 && slice.isRepeatable);
    // Node need not wait for a `#run`, but an `#if` may hide native code.
    const pending = [...slice.blockers].filter(
      (blocker) => !prerequisites.isWaiting(blocker) && (isWanted || blocker.kind === "IfDirective"),
    );
    if (pending.length > 0) {
      for (const blocker of pending) if (!(await prerequisites.require(blocker))) return false;
      return this.submit(describe, prerequisites);
    }
    if (!isNative && slice.blockers.size === 0) for (const first of slice.declarations.keys()) this.portable.add(first);
    this.history.push(job);
    if (!isWanted || slice.blockers.size > 0) return undefined;
    for (const problem of slice.problems) workbench.report(problem);
    if (slice.problems.length > 0) return false;

    const obstacle = this.obstacleIn(pieces);
    if (obstacle && !isNative) return undefined;
    if (obstacle) {
      workbench.report(
        unusableInBuildLogic(
          obstacle.node.origin,
          `${obstacle.what} in a directive with native code`,
          obstacle.help,
          [],
        ),
      );
      return false;
    }
    for (const piece of pieces.slice(1)) for (const root of piece.roots) workbench.reached.add(root);
    // A declaration is initialised by each directive that uses it.
    if (roots.length === 0) return answered(job, { message: "DeleteNode", id: 0 });

    await this.node.conversation.flush();
    if (this.node.conversation.isOver) return false;
    if (isNative) this.node.conversation.forgoCache();
    const { targetProgramFor, MESSAGE_MARK } = await import("./target-program.ts");
    const run = await host.run(targetProgramFor(workbench, job, own, pieces.slice(1)));
    return this.conclude(job, run, MESSAGE_MARK);
  }

  /** All that a job reaches, whatever Node has initialised, but for the declarations in `skipped`. */
  private sliceOf(
    { module, site, roots = [], targets = [] }: Job,
    prerequisites: Prerequisites,
    skipped: ReadonlySet<Node>,
  ): { slice: Slice; own: Piece; pieces: Piece[] } {
    const isInitialised = (node: Node): boolean => skipped.has(node);
    const rules = { ...prerequisites, isInitialised, isQueued: () => false, changersOf: () => [], allowsNative: true };
    const slice = new Slice(this.workbench, rules, site.origin);
    const own = slice.start(
      module,
      roots,
      targets.map(([, target]) => target),
    );
    return { slice, own, pieces: [own, ...slice.declarations.values()] };
  }

  private namesNativeGlobal({ needs }: Piece): boolean {
    return needs.names.some(
      ({ name, target }) =>
        target.kind === "global" && !apiNames.has(name) && !(name in globalThis) && this.host.isNativeGlobal(name),
    );
  }

  private obstacleIn(pieces: readonly Piece[]): Obstacle | undefined {
    const nest = "give that part a `#run` of its own, inside this directive: it runs first, on Node";
    for (const { needs } of pieces) {
      const [reflection] = needs.reflections;
      const forNode = needs.names.find(
        ({ name, target }) =>
          target.kind === "external" || target.kind === "json" || (target.kind === "global" && apiNames.has(name)),
      );
      if (forNode) return { node: forNode.node, what: `\`${forNode.name}\``, help: nest };
      if (reflection) return { node: reflection.call, what: "`Sempiler`", help: nest };
    }
    const changed = new Set(
      this.history
        .flatMap(({ module, roots = [] }) => roots.flatMap((root) => this.changes.madeBy(module, root)))
        .flatMap(({ subject }) => (subject === "this" ? [] : [subject.key])),
    );
    const uses = pieces.flatMap(({ dependencies }) => dependencies);
    const shared = uses.find(({ declared }) => changed.has(declared.key));
    if (shared)
      return { node: shared.use, what: `\`${shared.declared.name}\`, which build logic changes,`, help: nest };
    const hidden = uses.find(({ declared: one }) =>
      uses.some(
        ({ declared: other }) => one.key !== other.key && one.name === other.name && one.module === other.module,
      ),
    );
    return (
      hidden && {
        node: hidden.use,
        what: `two declarations of \`${hidden.declared.name}\``,
        help: "rename one of them",
      }
    );
  }

  private conclude(job: Job, run: TargetRun, mark: string): boolean {
    const { workbench } = this;
    const { origin } = job.site;
    if ("diagnostics" in run) {
      for (const diagnostic of run.diagnostics)
        workbench.report({ ...diagnostic, origin: diagnostic.origin ?? origin });
      return false;
    }
    const [before = "", rest] = run.stderr.split(mark);
    const [text = "", ...after] = rest?.split("\n") ?? [];
    const printed = before + after.join("\n");
    if (printed !== "") workbench.context.print(printed);
    const message = rest === undefined || run.exitCode !== 0 ? undefined : parseMessage(text);
    if (message && "id" in message) return answered(job, message);

    if (run.timedOut) workbench.report(buildLogicTimedOut(origin, workbench.context.timeoutSeconds));
    else if (!message)
      workbench.report(
        run.exitCode === 0 ? buildLogicStalled(origin) : buildLogicExited(origin, `exit code ${run.exitCode}`, []),
      );
    else if ("error" in message) workbench.report(buildLogicThrew(origin, message.error, []));
    else workbench.report(malformedMessage(origin, "it does not suit this directive"));
    this.node.conversation.isOver = true;
    return false;
  }
}

function answered(job: Job, answer: Answer): true {
  job.onAnswer?.(answer);
  return true;
}
