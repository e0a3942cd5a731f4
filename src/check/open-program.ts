import type { Node as RemoteNode } from "typescript/ast";
import type { API, Checker, Program, Symbol as RemoteSymbol, Type } from "typescript/sync";
import type { Component, Node } from "../syntax/ast.ts";
import { type Printed, printWithSpans } from "../syntax/print.ts";

export interface PrintedFile extends Printed {
  readonly path: string;
  readonly tree: Component;
}

/** Stands for `#emit`, and is as long, so that no span moves. `directives.d.ts` declares it. */
const EMIT_TAG = "\u01c2emit";

export function printFiles(trees: readonly Component[]): PrintedFile[] {
  return trees.map((tree) => {
    const { spans, text: printed } = printWithSpans(tree);
    let text = printed;
    for (const [node, { start }] of printed.includes("#emit") ? spans : []) {
      if (node.kind === "EmitDirective") text = text.slice(0, start) + EMIT_TAG + text.slice(start + EMIT_TAG.length);
    }
    return { path: tree.origin.source.path, tree, text, spans };
  });
}

/** Steps that each wait for one answer from TypeScript. Many queries advance together, with one round trip a step. */
export type Query<Result> =
  ReturnType<Checker["getAnyType"]["gen"]> extends Generator<infer Sent, unknown, infer Received>
    ? Generator<Sent, Result, Received>
    : never;

/** Larger batches overflow the stack of TypeScript's client. */
const BATCH_SIZE = 5000;

const TYPE_DECLARATIONS: ReadonlySet<Node["kind"]> = new Set([
  "InterfaceDeclaration",
  "TypeAliasDeclaration",
  "ObjectTypeDeclaration",
  "ClassExpression",
  "EnumerationTypeDeclaration",
]);

/** A program in TypeScript's process, with the way between its nodes and ours. */
export class OpenProgram {
  readonly checker: Checker;
  private readonly remoteNodesByEnd = new Map<PrintedFile, Map<number, RemoteNode[]>>();
  private readonly declarationsByEnd = new Map<PrintedFile, Map<number, Node>>();
  private lastFile: PrintedFile | undefined;

  constructor(
    private readonly api: API,
    readonly remote: Program,
    readonly files: readonly PrintedFile[],
  ) {
    this.checker = remote.getProject().checker;
  }

  /** The innermost of TypeScript's nodes that covers the same text. */
  locate(node: Node): RemoteNode | undefined {
    if (!this.lastFile?.spans.has(node)) this.lastFile = this.files.find((file) => file.spans.has(node));
    const span = this.lastFile?.spans.get(node);
    if (!this.lastFile || !span) return undefined;
    return this.remoteNodesOf(this.lastFile)
      .get(span.end)
      ?.findLast((candidate) => candidate.pos <= span.start);
  }

  typesAt(nodes: readonly Node[]): (Type | undefined)[] {
    return this.askAbout(nodes, (located) => this.checker.getTypeAtLocation(located));
  }

  /** Asks in batches. A node that TypeScript does not have gets no answer. */
  askAbout<Answer>(nodes: readonly Node[], ask: (located: RemoteNode[]) => Answer[]): (Answer | undefined)[] {
    return askAboutPresent(
      nodes.map((node) => this.locate(node)),
      ask,
    );
  }

  runAll<Result>(queries: readonly Query<Result>[]): Result[] {
    // `batch` types its results only for a tuple of requests.
    return inBatches(queries, (batch) => this.api.batch(...batch) as Result[]);
  }

  /** Our node for the first declaration of a class, an interface or an alias, if it is in one of our trees. */
  declarationOf(symbol: RemoteSymbol | undefined): Node | undefined {
    for (const handle of symbol?.declarations ?? []) {
      const path = handle.path.toLowerCase();
      const file = this.files.find((each) => each.path.toLowerCase() === path);
      const end = file && handle.resolve(this.remote.getProject())?.end;
      const found = file && end !== undefined ? this.declarationsOf(file).get(end) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  private remoteNodesOf(file: PrintedFile): Map<number, RemoteNode[]> {
    const known = this.remoteNodesByEnd.get(file);
    if (known) return known;
    const byEnd = new Map<number, RemoteNode[]>();
    const pending: RemoteNode[] = [];
    const add = (child: RemoteNode): undefined => void pending.push(child);
    this.remote.getSourceFile(file.path)?.forEachChild(add);
    for (let node = pending.pop(); node; node = pending.pop()) {
      const sharing = byEnd.get(node.end);
      if (sharing) sharing.push(node);
      else byEnd.set(node.end, [node]);
      node.forEachChild(add);
    }
    this.remoteNodesByEnd.set(file, byEnd);
    return byEnd;
  }

  private declarationsOf(file: PrintedFile): Map<number, Node> {
    const known = this.declarationsByEnd.get(file);
    if (known) return known;
    const byEnd = new Map<number, Node>();
    for (const [node, span] of file.spans) if (TYPE_DECLARATIONS.has(node.kind)) byEnd.set(span.end, node);
    this.declarationsByEnd.set(file, byEnd);
    return byEnd;
  }
}

export function askAboutPresent<Subject, Answer>(
  subjects: readonly (Subject | undefined)[],
  ask: (present: Subject[]) => Answer[],
): (Answer | undefined)[] {
  const answers = inBatches(
    subjects.filter((subject) => subject !== undefined),
    ask,
  );
  let next = 0;
  return subjects.map((subject) => (subject === undefined ? undefined : answers[next++]));
}

function inBatches<Item, Answer>(items: readonly Item[], ask: (batch: Item[]) => Answer[]): Answer[] {
  const answers: Answer[] = [];
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    answers.push(...ask(items.slice(start, start + BATCH_SIZE)));
  }
  return answers;
}
