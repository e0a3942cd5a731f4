import type { Node } from "../syntax/ast.ts";
import type { Origin } from "../syntax/origin.ts";
import type { CallServer } from "./api/calls.ts";
import type { Evaluated } from "./build-logic.ts";
import type { Purpose, Step } from "./host/commands.ts";
import { Conversation, type Task } from "./host/conversation.ts";
import type { Target } from "./modules/linker.ts";
import type { Module } from "./modules/module.ts";
import { topLevelStatementOf } from "./slicing/isolation.ts";
import { type Arrangement, BuildTimeProgram } from "./slicing/program.ts";
import { Slice, type SliceRules } from "./slicing/slice.ts";
import type { Rewrite } from "./slicing/step-code.ts";
import type { Workbench } from "./workbench.ts";

/** Something to run at build time. */
export interface Job extends Pick<Task, "onAnswer" | "blamesStack"> {
  readonly module: Module;
  /** The directive or statement that it is done for. */
  readonly site: Node;
  readonly origin?: Origin | undefined;
  readonly purpose: Purpose;
  /** The user's code, if the job has any of its own. */
  readonly roots?: readonly Node[];
  readonly arrange?: Arrangement;
  readonly rewrites?: readonly (readonly [Node, Rewrite])[];
  /** Generated code, and what it uses by name. */
  readonly prologue?: string;
  readonly targets?: readonly (readonly [name: string, target: Target])[];
}

export interface Prerequisites extends Omit<SliceRules, "changersOf"> {
  changersOf(variable: Parameters<SliceRules["changersOf"]>[0], site: Node): readonly Evaluated[];
  /** Sees to it that a directive has left its result, and says whether it has. */
  require(directive: Evaluated): Promise<boolean>;
}

/** Slices each job, and queues it for one build-time process after the declarations that it reaches. */
export class Runner {
  readonly program: BuildTimeProgram;
  readonly conversation: Conversation;
  /** Once build logic holds nodes, any step may edit the tree, and the next must be sliced after that. */
  private holdsTree = false;

  constructor(
    private readonly workbench: Workbench,
    subject: string | undefined,
    server: CallServer,
  ) {
    this.program = new BuildTimeProgram(workbench);
    this.conversation = new Conversation(workbench, subject, (call, locate) => server.answer(call, locate, this));
  }

  /**
   * Gives false when the job cannot run, for a reason that has been reported. The job is described anew after each
   * wait for other directives, since they change the tree.
   */
  async submit(describe: () => Job, prerequisites: Prerequisites): Promise<boolean> {
    const job = describe();
    const { module, site, origin = site.origin, roots = [], targets = [] } = job;
    const { workbench, program, conversation } = this;
    const slice = new Slice(
      workbench,
      { ...prerequisites, changersOf: (variable) => prerequisites.changersOf(variable, site) },
      origin,
    );
    const piece = slice.start(
      module,
      roots,
      targets.map(([, target]) => target),
    );
    if (workbench.graph.isBroken || conversation.isOver) return false;
    if (slice.blockers.size > 0) {
      for (const blocker of slice.blockers) if (!(await prerequisites.require(blocker))) return false;
      return this.submit(describe, prerequisites);
    }
    for (const problem of slice.problems) workbench.report(problem);
    if (slice.problems.length > 0) return false;

    if (!slice.isRepeatable) conversation.forgoCache();
    const { purpose, blamesStack, onAnswer } = job;
    for (const declaration of program.admit(slice, { origin, piece, statement: topLevelStatementOf(site) })) {
      conversation.enqueue({ ...declaration, purpose: "declare", origin, blamesStack });
    }
    const { file, uses, code } = program.compile(piece, job.arrange ?? (() => []), job.rewrites);
    const named = targets.flatMap(([name, target]): Step["uses"] => {
      const binding = target.kind === "global" ? { kind: "provided" as const, name } : program.bindingOf(target);
      return binding ? [[name, binding]] : [];
    });
    conversation.enqueue({
      id: program.numberOf(site),
      purpose,
      file,
      uses: [...uses, ...named],
      code: { ...code, prologue: job.prologue ?? "" },
      origin,
      blamesStack,
      onAnswer,
    });
    this.holdsTree ||= slice.usesTree;
    if (this.holdsTree) await conversation.flush();
    return true;
  }
}
