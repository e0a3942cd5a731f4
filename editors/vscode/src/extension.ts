import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type ExtensionContext, languages, type TextDocument, workspace } from "vscode";
import { type Executable, LanguageClient } from "vscode-languageclient/node";

/** VS Code's own TypeScript service underlines every directive, and leaves a file alone only in another language. */
const LANGUAGES = new Map([
  ["typescript", "sempiler"],
  ["typescriptreact", "sempiler-tsx"],
]);
const INSTALLED = "node_modules/sempiler/dist/cli.js";
const DIRECTIVE = /^\s*#(?:compiler|assert|insert|run|if)\s+[^\s=:]|=\s*#run\s/m;

export function activate(context: ExtensionContext): void {
  let client: LanguageClient | undefined;
  const adopt = async (document: TextDocument): Promise<void> => {
    const language = LANGUAGES.get(document.languageId);
    if (language && usesSempiler(document)) await languages.setTextDocumentLanguage(document, language);
    else if ([...LANGUAGES.values()].includes(document.languageId)) client ??= startClient();
  };
  // The server learns of trust and of the workspace's folders when it starts.
  const restart = async (): Promise<void> => {
    if (client === undefined) return;
    await client.dispose();
    client = startClient();
  };
  context.subscriptions.push(
    workspace.onDidOpenTextDocument(adopt),
    workspace.onDidSaveTextDocument(adopt),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    { dispose: () => client?.dispose() },
  );
  for (const document of workspace.textDocuments) void adopt(document);
}

function usesSempiler(document: TextDocument): boolean {
  if (document.uri.scheme !== "file") return false;
  const folder = workspace.getWorkspaceFolder(document.uri)?.uri.fsPath;
  const isMarked = folder && ["sempiler.config.json", INSTALLED].some((name) => existsSync(join(folder, name)));
  return isMarked || DIRECTIVE.test(document.getText());
}

function startClient(): LanguageClient {
  const client = new LanguageClient("sempiler", "Sempiler", serverCommand(), {
    documentSelector: [...LANGUAGES.values()].map((language) => ({ scheme: "file", language })),
    initializationOptions: { trusted: workspace.isTrusted },
  });
  // The client itself tells the user of a server that does not start.
  client.start().catch(() => {});
  return client;
}

/** The workspace's copy of Sempiler is the workspace's code, so it too needs trust. */
function serverCommand(): Executable {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  const script =
    workspace.getConfiguration("sempiler").get<string>("path") ||
    folders.map(({ uri }) => join(uri.fsPath, INSTALLED)).find(existsSync);
  // Windows looks for a command in the current folder first, and needs a shell for one that npm installed.
  const cwd = homedir();
  if (script) return { command: "node", args: [script, "lsp"], options: { cwd } };
  return { command: "sempiler", args: ["lsp"], options: { cwd, shell: process.platform === "win32" } };
}
