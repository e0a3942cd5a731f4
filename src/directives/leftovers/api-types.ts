import { readFileSync } from "node:fs";
import { installedPath } from "../../project/installation.ts";
import type { Node } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { findAll } from "../../syntax/traversal.ts";

/** The API's types that a value can have, as in `#run Sempiler.reflect<User>()`. */
const plainTypes = ["Artifact", "Type", "Property", "Origin"];
const mention = new RegExp(`\\bSempiler\\.(${plainTypes.join("|")})\\b`, "g");

/** `Sempiler` does not exist at run time, so a module that needs one of its types gets a copy under another name. */
export function withoutApiNamespace(type: string): string {
  return type.replace(mention, "Sempiler$1");
}

/** Copies of the API's interfaces that these types mention. */
export function apiTypesFor(types: readonly string[], origin: Origin): Node[] {
  const wanted = new Set(types.flatMap((type) => [...type.matchAll(mention)].map(([, name]) => name)));
  if (wanted.size === 0) return [];
  if (wanted.has("Type") || wanted.has("Property")) wanted.add("Type").add("Property");
  const typings = readFileSync(installedPath("runtime-shims/typescript/build-time/api.d.ts"), "utf8");
  const copies = parseFragment(typings, "statements", origin)
    .nodes.flatMap((node) => findAll(node, (each) => each.kind === "InterfaceDeclaration"))
    .filter(({ name }) => wanted.has(name.name));
  for (const name of copies.flatMap((copy) => findAll(copy, (each) => each.kind === "Identifier"))) {
    if (wanted.has(name.name)) name.name = `Sempiler${name.name}`;
  }
  return copies;
}
