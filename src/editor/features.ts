import {
  type CancellationToken,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  type Hover,
  type HoverParams,
  type Location,
  LSPErrorCodes,
  type Position,
  type ReferenceParams,
  type RenameParams,
  ResponseError,
  type SignatureHelp,
  type SignatureHelpParams,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node.js";
import { DIRECTIVES } from "../syntax/parser/directives.ts";
import { directiveHover } from "./hover.ts";
import { GENERATED_MARK } from "./plain-typescript.ts";
import type { SourceFile } from "./source-file.ts";
import { translate } from "./translation.ts";
import type { EditorWorkspace } from "./workspace.ts";

export interface AboutDocument {
  readonly textDocument: TextDocumentIdentifier;
}

/** Answers the editor's questions, most of them by asking TypeScript about the rewritten file. */
export class Features {
  constructor(
    private readonly workspace: EditorWorkspace,
    private readonly isTrusted: boolean,
  ) {}

  async forward<Answer>(method: string, params: AboutDocument, token: CancellationToken): Promise<Answer | null> {
    const file = this.workspace.fileAt(params.textDocument.uri);
    return translate(await this.#ask<Answer>(method, params, token), "written", file, this.workspace);
  }

  async hover(params: HoverParams, token: CancellationToken): Promise<Hover | null> {
    const file = this.workspace.fileAt(params.textDocument.uri);
    const own = file && directiveHover(file, params.position, this.isTrusted);
    return own ?? this.forward("textDocument/hover", params, token);
  }

  async signatureHelp(params: SignatureHelpParams, token: CancellationToken): Promise<SignatureHelp | null> {
    const help = await this.forward<SignatureHelp>("textDocument/signatureHelp", params, token);
    return help?.signatures.some(({ label }) => label.startsWith(GENERATED_MARK)) ? null : help;
  }

  async completion(params: CompletionParams, token: CancellationToken): Promise<CompletionList> {
    const { uri } = params.textDocument;
    const file = this.workspace.fileAt(uri);
    const list = await this.forward<CompletionList>("textDocument/completion", params, token);
    const items = (list?.items ?? [])
      .filter(({ label }) => !label.startsWith(GENERATED_MARK))
      .map((item): CompletionItem => ({ ...item, data: { uri, data: item.data } }));
    return {
      isIncomplete: false,
      ...list,
      items: [...(file ? directiveCompletions(file, params.position) : []), ...items],
    };
  }

  async resolveCompletion(item: CompletionItem, token: CancellationToken): Promise<CompletionItem> {
    if (item.data?.data === undefined) return item;
    const { workspace } = this;
    const file = workspace.fileAt(item.data.uri);
    const question = translate({ ...item, data: item.data.data }, "rewritten", file, workspace);
    const answer = await workspace.service.ask<CompletionItem>("completionItem/resolve", question, token);
    return translate(answer, "written", file, workspace);
  }

  async references(params: ReferenceParams, token: CancellationToken): Promise<Location[]> {
    const found = await this.#withTwins(params, async (place) => {
      return (await this.#ask<Location[]>("textDocument/references", { ...params, ...place }, token)) ?? [];
    });
    return this.#written(found.filter((location) => !this.#isGenerated(location)));
  }

  async rename(params: RenameParams, token: CancellationToken): Promise<WorkspaceEdit | null> {
    const edits = await this.#withTwins(params, async (place) => {
      const answer = await this.#ask<WorkspaceEdit>("textDocument/rename", { ...params, ...place }, token);
      return Object.entries(answer?.changes ?? {}).flatMap(([uri, inFile]) => inFile.map((edit) => ({ uri, ...edit })));
    });
    if (edits.some((edit) => this.#isGenerated(edit))) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, "An `#insert` writes this name, so rename it by hand.");
    }
    if (edits.some(({ uri }) => this.workspace.fileAt(uri) === undefined)) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, "This name is declared outside the project.");
    }
    const changes: Record<string, TextEdit[]> = {};
    for (const { uri, ...edit } of this.#written(edits)) changes[uri] = [...(changes[uri] ?? []), edit];
    return edits.length === 0 ? null : { changes };
  }

  /** Searches again from every declaration that a result has in another branch. */
  async #withTwins<Found extends Location>(
    origin: TextDocumentPositionParams,
    search: (place: TextDocumentPositionParams) => Promise<Found[]>,
  ): Promise<Found[]> {
    const found = new Map<string, Found>();
    const places = new Map([[JSON.stringify(origin), origin]]);
    for (const place of places.values()) {
      for (const result of await search(place)) {
        found.set(JSON.stringify([result.uri, result.range]), result);
        for (const twin of this.#twinsOf(this.#written(result))) places.set(JSON.stringify(twin), twin);
      }
    }
    return [...found.values()];
  }

  #twinsOf({ uri, range }: Location): TextDocumentPositionParams[] {
    const file = this.workspace.fileAt(uri);
    if (file === undefined) return [];
    const { start } = file.spanOf(range);
    const twins = file.twins.find((group) => group.some(({ origin }) => origin.start === start)) ?? [];
    return twins.map(({ origin }) => ({ textDocument: { uri }, position: file.rangeOf(origin).start }));
  }

  async #ask<Answer>(method: string, params: AboutDocument, token: CancellationToken): Promise<Answer | null> {
    const { workspace } = this;
    const file = workspace.fileAt(params.textDocument.uri);
    return file ? workspace.service.ask(method, translate(params, "rewritten", file, workspace), token) : null;
  }

  #written<Answer extends Location | Location[]>(answer: Answer): Answer {
    return translate(answer, "written", undefined, this.workspace);
  }

  #isGenerated({ uri, range }: Location): boolean {
    return this.workspace.fileAt(uri)?.isGenerated(range) === true;
  }
}

function directiveCompletions(file: SourceFile, position: Position): CompletionItem[] {
  const { start, end } = file.spanOf({ start: { line: position.line, character: 0 }, end: position });
  const typed = /(?<=^|[\s([{,=])#\w*$/.exec(file.text.slice(start, end))?.[0];
  if (typed === undefined) return [];
  const range = file.rangeOf({ start: end - typed.length, end });
  return DIRECTIVES.map((label) => ({ label, kind: CompletionItemKind.Keyword, textEdit: { range, newText: label } }));
}
