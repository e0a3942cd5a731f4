import type { Connection, Diagnostic } from "vscode-languageserver/node.js";
import { impliedTarget } from "./artifacts.ts";
import { ProjectChecker } from "./evaluation.ts";
import { checkedProblemsOf, describe, problemsOf } from "./problems.ts";
import type { Project } from "./project.ts";
import { SourceFile } from "./source-file.ts";
import type { EditorWorkspace } from "./workspace.ts";

const TYPING_PAUSE_MS = 150;

/** Decides when projects are checked, and when the editor is told of problems. */
export class Session {
  readonly #checkers = new Map<string, ProjectChecker>();
  #published = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: EditorWorkspace,
    private readonly isTrusted: boolean,
  ) {}

  /** For a file that was opened or saved. Half-typed build logic never runs. */
  async check(path: string): Promise<void> {
    const project = this.workspace.projectOf(path);
    if (project === undefined) return;
    this.workspace.scan(project);
    this.publishSoon();
    if (!this.isTrusted || !project.isInWorkspace) return;
    const target = impliedTarget(project.root, this.workspace.filesOf(project.root));
    const evaluation = await this.#checkerOf(project).check({ file: path, target });
    if (evaluation === undefined) return;
    for (const problem of evaluation.unplaced) this.connection.window.showErrorMessage(describe(problem));
    this.workspace.judge(project, evaluation.verdicts);
    this.publishSoon();
  }

  publishSoon(): void {
    clearTimeout(this.#timer);
    const round = ++this.#round;
    this.#timer = setTimeout(
      () => this.#publish(round).catch((error: unknown) => this.connection.console.error(String(error))),
      TYPING_PAUSE_MS,
    );
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await Promise.all([...this.#checkers.values()].map((checker) => checker.close()));
  }

  #checkerOf({ root }: Project): ProjectChecker {
    const print = (text: string): void => this.connection.console.log(text.trimEnd());
    const checker = this.#checkers.get(root) ?? new ProjectChecker(root, print);
    this.#checkers.set(root, checker);
    return checker;
  }

  /** An edit to one file may change the problems of any other. */
  async #publish(round: number): Promise<void> {
    const { workspace } = this;
    const current = new Set([...workspace.openPaths, ...workspace.judgedPaths].map((path) => workspace.uriOf(path)));
    const send = (uri: string, diagnostics: Diagnostic[]): Promise<void> =>
      this.connection.sendDiagnostics({ uri, diagnostics });
    const gone = [...this.#published].filter((uri) => !current.has(uri));
    this.#published = current;
    for (const uri of gone) await send(uri, []);

    for (const path of new Set([...workspace.openPaths, ...workspace.judgedPaths])) {
      const problems = await this.#problemsAt(path);
      if (round !== this.#round) return;
      await send(workspace.uriOf(path), problems);
    }
  }

  async #problemsAt(path: string): Promise<Diagnostic[]> {
    const { workspace } = this;
    const file = workspace.fileAt(workspace.uriOf(path));
    if (file && workspace.openPaths.includes(path) && workspace.projectOf(path)) return problemsOf(file, workspace);
    const verdict = workspace.verdictOn(path);
    return verdict ? checkedProblemsOf(file ?? new SourceFile(path, verdict.text, verdict)) : [];
  }
}
