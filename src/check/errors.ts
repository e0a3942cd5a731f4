import { DiagnosticCategory, type Diagnostic as RemoteDiagnostic } from "typescript/sync";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Origin } from "../syntax/origin.ts";
import { runsJavaScript } from "./configuration.ts";
import { typeError } from "./diagnostics.ts";
import { isForNativeCompiler } from "./native-syntax.ts";
import type { OpenProgram, PrintedFile } from "./open-program.ts";

const HOST_GLOBALS: ReadonlySet<string> = new Set(
  "Buffer Bun Deno document global localStorage location navigator process self window".split(" "),
);

export function errorsOf(program: OpenProgram, platform: string, hasNatives: boolean = false): Diagnostic[] {
  const files = new Map(program.files.map((file) => [file.path, file]));
  const paths = [...files.keys()];
  if (paths.length === 0) return [];
  const syntactic = program.remote.getSyntacticDiagnostics(paths);
  const found = syntactic.length > 0 ? syntactic : program.remote.getSemanticDiagnostics(paths);
  return found.flatMap((error) => {
    const file = error.fileName && files.get(error.fileName);
    if (error.category !== DiagnosticCategory.Error || !file) return [];
    if (!runsJavaScript(platform) && isFeatureTest(error, file)) return [];
    if (hasNatives && isForNativeCompiler(error, file)) return [];
    return [typeError(originOf(error, file), error.code, error.text, reasonsOf(error, ""))];
  });
}

/** On a platform that lacks a host's global, `typeof` it is "undefined", and the branch that it guards is dropped. */
function isFeatureTest(error: RemoteDiagnostic, file: PrintedFile): boolean {
  const name = file.text.slice(error.pos, error.end);
  return error.text.startsWith("Cannot find name") && HOST_GLOBALS.has(name) && file.text.includes(`typeof ${name}`);
}

function reasonsOf(error: RemoteDiagnostic, indent: string): string[] {
  return (error.messageChain ?? []).flatMap((reason) => [indent + reason.text, ...reasonsOf(reason, `${indent}  `)]);
}

/** The node that the error is about; or, when it is about a token, that token in the node around it. */
function originOf({ pos, end }: RemoteDiagnostic, file: PrintedFile): Origin {
  let around = { origin: file.tree.origin, start: 0 };
  for (const [node, span] of file.spans) {
    if (span.start >= end && span.start > pos) break;
    const isWhole = span.start >= pos && span.end <= end && /^\(*$/.test(file.text.slice(pos, span.start));
    if (isWhole && node !== file.tree) return node.origin;
    if (span.start <= pos && pos < span.end) around = { origin: node.origin, start: span.start };
  }
  const { origin } = around;
  const token = file.text.slice(pos, end);
  const written = origin.source.text.slice(origin.start, origin.end);
  const offset = written.startsWith(token, pos - around.start) ? pos - around.start : written.indexOf(token);
  if (offset < 0) return origin;
  return { source: origin.source, start: origin.start + offset, end: origin.start + offset + token.length };
}
