import type { Channel } from "./channel.ts";

/** What never changes about a node. Everything else is asked for each time, so it is never out of date. */
export type NodeHandle = readonly [id: number, kind: string];

/** Gives each of the compiler's nodes one object, so that nodes can be compared with `===`. */
export class RemoteTree {
  private readonly nodes = new Map<number, RemoteNode>();

  constructor(readonly channel: Channel) {}

  root(): RemoteNode {
    return this.nodeFor(this.channel.call("ast", []));
  }

  nodeFor([id, kind]: NodeHandle): RemoteNode {
    const node = this.nodes.get(id) ?? new RemoteNode(this, id, kind);
    this.nodes.set(id, node);
    return node;
  }
}

class RemoteNode implements Sempiler.Node {
  readonly #tree: RemoteTree;

  constructor(
    tree: RemoteTree,
    readonly id: number,
    readonly kind: string,
  ) {
    this.#tree = tree;
  }

  get name(): string | undefined {
    return this.#ask("name");
  }

  get text(): string {
    return this.#ask("text");
  }

  get origin(): Sempiler.Origin {
    return this.#ask("origin");
  }

  get parent(): RemoteNode | undefined {
    return this.#askForNodes("parent")[0];
  }

  get children(): RemoteNode[] {
    return this.#askForNodes("children");
  }

  querySelector(selector: string): RemoteNode | null {
    return this.#askForNodes("querySelector", selector)[0] ?? null;
  }

  querySelectorAll(selector: string): RemoteNode[] {
    return this.#askForNodes("querySelectorAll", selector);
  }

  remove(): void {
    this.#edit("replaceWith", []);
  }

  replaceWith(...content: Sempiler.Content[]): void {
    this.#edit("replaceWith", content);
  }

  before(...content: Sempiler.Content[]): void {
    this.#edit("before", content);
  }

  after(...content: Sempiler.Content[]): void {
    this.#edit("after", content);
  }

  append(...content: Sempiler.Content[]): void {
    this.#edit("append", content);
  }

  #edit(how: string, content: Sempiler.Content[]): void {
    const pieces = content.flat().map((piece) => (piece instanceof RemoteNode ? { node: piece.id } : piece));
    this.#ask("edit", how, pieces);
  }

  #askForNodes(question: string, ...args: unknown[]): RemoteNode[] {
    return this.#ask<NodeHandle[]>(question, ...args).map((handle) => this.#tree.nodeFor(handle));
  }

  #ask<Result>(question: string, ...args: unknown[]): Result {
    return this.#tree.channel.call(`node.${question}`, [this.id, ...args]);
  }
}
