import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type Diagnostic,
  type Hover,
  type Location,
  type MessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
  type WorkspaceEdit,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { installedPath } from "../../src/project/installation.ts";
import { relativePath } from "../../src/project/paths.ts";

/** An editor's side of the protocol, talking to `sempiler lsp`. Files are named by their path in the folder. */
export class Editor {
  readonly #connection: MessageConnection;
  readonly #exit: Promise<unknown[]>;
  readonly #texts = new Map<string, string>();
  readonly #problems = new Map<string, Diagnostic[]>();
  readonly #events = new EventEmitter();
  #version = 0;

  constructor(readonly folder: string) {
    const server = spawn(process.execPath, [installedPath("dist/cli.js"), "lsp"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#exit = once(server, "exit");
    this.#connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    this.#connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }: PublishDiagnosticsParams) => {
        this.#problems.set(this.#nameOf(uri), diagnostics);
        this.#events.emit("problems");
      },
    );
    this.#connection.listen();
  }

  async start(initializationOptions?: object): Promise<void> {
    const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
    const rootUri = pathToFileURL(this.folder).href;
    await this.#connection.sendRequest("initialize", { processId: null, rootUri, capabilities, initializationOptions });
    await this.#connection.sendNotification("initialized", {});
  }

  /** Gives the server's exit code. */
  async stop(): Promise<unknown> {
    await this.#connection.sendRequest("shutdown");
    await this.#connection.sendNotification("exit");
    return (await this.#exit)[0];
  }

  /** Opens the file if need be, and replaces its text without saving. */
  async type(name: string, text: string = this.#documentOf(name).getText()): Promise<void> {
    const textDocument = { uri: this.#uriOf(name), version: ++this.#version };
    const isOpen = this.#texts.has(name);
    this.#texts.set(name, text);
    this.#problems.delete(name);
    await (isOpen
      ? this.#connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
      : this.#connection.sendNotification("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "typescript", text },
        }));
  }

  async save(name: string): Promise<void> {
    writeFileSync(`${this.folder}/${name}`, this.#documentOf(name).getText());
    await this.#connection.sendNotification("textDocument/didSave", { textDocument: { uri: this.#uriOf(name) } });
  }

  /** `place` is a piece of the file's text, with `|` at the cursor. */
  ask<Answer>(request: string, name: string, place: string, more: object = {}): Promise<Answer> {
    const document = this.#documentOf(name);
    const start = document.getText().indexOf(place.replace("|", ""));
    if (start < 0) throw new Error(`${name} does not hold ${place}`);
    const position = document.positionAt(start + place.indexOf("|"));
    const textDocument = { uri: document.uri };
    return this.#connection.sendRequest(`textDocument/${request}`, { textDocument, position, ...more });
  }

  resolve<Item>(item: Item): Promise<Item> {
    return this.#connection.sendRequest("completionItem/resolve", item);
  }

  async hover(name: string, place: string): Promise<string> {
    return JSON.stringify((await this.ask<Hover | null>("hover", name, place))?.contents).replaceAll('\\"', '"');
  }

  /** Each as its code or its message, and the text that it marks. Waits for a list that has `awaited`. */
  async problems(name: string, awaited: string = ""): Promise<string[]> {
    for (;;) {
      const document = this.#documentOf(name);
      const shown = this.#problems
        .get(name)
        ?.map(({ code, message, range }) => `${code ?? message} ${document.getText(range)}`);
      if (shown?.join().includes(awaited)) return shown;
      await once(this.#events, "problems");
    }
  }

  /** As `file:line text`. */
  describe({ uri, range }: Location): string {
    const name = this.#nameOf(uri);
    return `${name}:${range.start.line + 1} ${this.#documentOf(name).getText(range)}`;
  }

  /** The new text of each file that the edit touches. */
  applied({ changes = {} }: WorkspaceEdit): Record<string, string> {
    const texts = Object.entries(changes).map(([uri, edits]) => {
      const name = this.#nameOf(uri);
      return [name, TextDocument.applyEdits(this.#documentOf(name), edits)];
    });
    return Object.fromEntries(texts);
  }

  #documentOf(name: string): TextDocument {
    const text = this.#texts.get(name) ?? readFileSync(`${this.folder}/${name}`, "utf8");
    return TextDocument.create(this.#uriOf(name), "typescript", 0, text);
  }

  #uriOf(name: string): string {
    return pathToFileURL(`${this.folder}/${name}`).href;
  }

  #nameOf(uri: string): string {
    return relativePath(this.folder, fileURLToPath(uri));
  }
}
