import { pathToFileURL } from "node:url";
import {
  type CancellationToken,
  type ClientCapabilities,
  createMessageConnection,
  FileChangeType,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node.js";
import { spawnLanguageService } from "../check/language-service.ts";

/** TypeScript looks for this before tsconfig.json. It exists only in memory. */
export const SERVICE_CONFIG_NAME = "tsconfig.sempiler.json";

/** The conversation with TypeScript's language server. */
export class LanguageService {
  readonly #connection: MessageConnection;
  readonly #close: () => void;
  readonly #shown = new Map<string, string>();
  #version = 0;

  /** `onLost` is called if TypeScript's process ends by itself. */
  constructor(onLost: () => void) {
    const child = spawnLanguageService();
    child.once("exit", onLost);
    child.stdin.on("error", () => {});
    this.#connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    // It asks only to register for settings, which it is given once.
    this.#connection.onRequest(() => null);
    this.#connection.listen();
    this.#close = () => {
      child.off("exit", onLost);
      child.stdin.end();
    };
  }

  async start({ textDocument = {} }: ClientCapabilities): Promise<void> {
    const { hover, completion, signatureHelp, documentSymbol, publishDiagnostics } = textDocument;
    await this.#connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: null,
      capabilities: {
        textDocument: { hover, completion, signatureHelp, documentSymbol, diagnostic: { ...publishDiagnostics } },
      },
      initializationOptions: {
        userPreferences: { customConfigFileName: SERVICE_CONFIG_NAME, disableAutomaticTypeAcquisition: true },
      },
    });
    this.#notify("initialized", {});
  }

  ask<Answer>(method: string, params: unknown, token?: CancellationToken): Promise<Answer> {
    return token ? this.#connection.sendRequest(method, params, token) : this.#connection.sendRequest(method, params);
  }

  /** Lays a text over the file on disk. */
  show(path: string, text: string): void {
    const earlier = this.#shown.get(path);
    if (earlier === text) return;
    this.#shown.set(path, text);
    const textDocument = { uri: pathToFileURL(path).href, version: ++this.#version };
    if (earlier !== undefined) this.#notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else
      this.#notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: languageOf(path), text } });
  }

  /** Has the file read from disk, afresh. */
  reread(path: string): void {
    const uri = pathToFileURL(path).href;
    if (this.#shown.delete(path)) this.#notify("textDocument/didClose", { textDocument: { uri } });
    this.#notify("workspace/didChangeWatchedFiles", { changes: [{ uri, type: FileChangeType.Changed }] });
  }

  close(): void {
    this.#close();
  }

  #notify(method: string, params: object): void {
    // Sending fails only when the process has ended, which `onLost` reports.
    this.#connection.sendNotification(method, params).catch(() => {});
  }
}

function languageOf(path: string): string {
  if (path.endsWith(".json")) return "json";
  return path.endsWith(".tsx") ? "typescriptreact" : "typescript";
}
