import {
  type CancellationToken,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type AboutDocument, Features } from "./features.ts";
import { LanguageService } from "./language-service.ts";
import { Session } from "./session.ts";
import { EditorWorkspace, pathOf } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: [".", '"', "'", "/", "#"], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  renameProvider: { prepareProvider: true },
};

/** These need nothing but their positions translated. */
const FORWARDED = [
  "definition",
  "typeDefinition",
  "implementation",
  "documentHighlight",
  "documentSymbol",
  "prepareRename",
];

/** Serves one editor. `onLost` is called if TypeScript's process ends, without which nothing can be answered. */
export function serve(connection: Connection, onLost: () => void): void {
  connection.onInitialize(async (params) => {
    const service = new LanguageService(onLost);
    await service.start(params.capabilities);
    const workspace = new EditorWorkspace(service, foldersOf(params));
    const isTrusted = params.initializationOptions?.trusted === true;
    const session = new Session(connection, workspace, isTrusted);
    answerRequests(connection, new Features(workspace, isTrusted));
    followDocuments(connection, workspace, session);
    if (params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: "**/*.{ts,tsx,mts,cts,json}" }];
      connection.onInitialized(() => connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
    }
    connection.onShutdown(() => session.close());
    // An editor may also just close the pipe.
    process.once("exit", () => workspace.close());
    return { capabilities: CAPABILITIES, serverInfo: { name: "sempiler" } };
  });
  connection.listen();
}

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  return uris.flatMap((uri) => pathOf(uri) ?? []);
}

function answerRequests(connection: Connection, features: Features): void {
  connection.onHover((params, token) => features.hover(params, token));
  connection.onSignatureHelp((params, token) => features.signatureHelp(params, token));
  connection.onCompletion((params, token) => features.completion(params, token));
  connection.onCompletionResolve((item, token) => features.resolveCompletion(item, token));
  connection.onReferences((params, token) => features.references(params, token));
  connection.onRenameRequest((params, token) => features.rename(params, token));
  for (const method of FORWARDED.map((name) => `textDocument/${name}`)) {
    connection.onRequest(method, (params: AboutDocument, token: CancellationToken) =>
      features.forward(method, params, token),
    );
  }
}

function followDocuments(connection: Connection, workspace: EditorWorkspace, session: Session): void {
  const documents = new TextDocuments(TextDocument);
  const whenFile =
    (react: (path: string, document: TextDocument) => unknown) =>
    ({ document }: { document: TextDocument }): void => {
      const path = pathOf(document.uri);
      if (path === undefined) return;
      react(path, document);
      session.publishSoon();
    };
  documents.onDidChangeContent(whenFile((path, open) => workspace.edit(path, { uri: open.uri, text: open.getText() })));
  documents.onDidClose(whenFile((path) => workspace.edit(path, undefined)));
  documents.onDidOpen(whenFile((path) => session.check(path)));
  documents.onDidSave(whenFile((path) => session.check(path)));
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => {
    workspace.noteChanges(changes.flatMap(({ uri }) => pathOf(uri) ?? []));
    session.publishSoon();
  });
}
