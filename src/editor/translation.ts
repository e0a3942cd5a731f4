import { pathToFileURL } from "node:url";
import { Position } from "vscode-languageserver/node.js";
import { isJsonObject } from "../project/json-file.ts";
import type { Side } from "./rewritten-text.ts";
import type { SourceFile } from "./source-file.ts";
import { type EditorWorkspace, pathOf } from "./workspace.ts";

/**
 * Copies a message of the protocol for the editor or for TypeScript, with its positions and URIs as that side knows
 * them. A position is in the file of the nearest `uri` around it, or else in `file`.
 */
export function translate<Message>(
  message: Message,
  side: Side,
  file: SourceFile | undefined,
  workspace: EditorWorkspace,
): Message {
  const respell = (uri: string): string => {
    const path = pathOf(uri);
    if (path === undefined) return uri;
    return side === "written" ? workspace.uriOf(path) : pathToFileURL(path).href;
  };
  const copy = (value: unknown, around: SourceFile | undefined): unknown => {
    if (Array.isArray(value)) return value.map((item) => copy(item, around));
    if (!isJsonObject(value)) return value;
    if (Position.is(value)) return around?.positionIn(side, value) ?? value;
    const own = typeof value.uri === "string" ? workspace.fileAt(value.uri) : around;
    const entries = Object.entries(value).map(([key, field]) => {
      if (key === "uri" && typeof field === "string") return [key, respell(field)];
      // The edits of a rename are keyed by URI.
      if (key.startsWith("file:")) return [respell(key), copy(field, workspace.fileAt(key))];
      return [key, key === "data" ? field : copy(field, own)];
    });
    return Object.fromEntries(entries);
  };
  // The copy has the shape of the original.
  return copy(message, file) as Message;
}
