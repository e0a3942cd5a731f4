import { createConnection } from "vscode-languageserver/node.js";
import { serve } from "../editor/server.ts";
import { ExitCode } from "./exit-code.ts";

export function lsp(): void {
  // An editor starts a server again when it ends.
  serve(createConnection(process.stdin, process.stdout), () => {
    process.stderr.write("sempiler lsp: TypeScript's language service has ended\n");
    process.exit(ExitCode.fault);
  });
}
