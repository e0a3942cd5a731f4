/**
 * A browser or a worker cannot find a package, so each import of one is pointed at a facade that is bundled with it.
 * The program's own modules are not bundled: that would turn their `let` into `var`, and rename their classes.
 *
 *   import { useState } from "react";   →   import { useState } from "./_dependencies/react.js";
 *   import * as React from "react";     →   import { $namespace as React } from "./_dependencies/react.js";
 */
import type { ExportName, Node, StringConstant } from "../../src/syntax/ast.ts";
import { parse } from "../../src/syntax/parse.ts";
import { findAll } from "../../src/syntax/traversal.ts";
import { isSpecifier, specifierText } from "./specifiers.ts";

/** A CommonJS package has no list of its exports to copy, so a facade hands over its whole namespace as one. */
const NAMESPACE = "$namespace";

/** The module that stands for a dependency. It exports only what is asked of it, so the rest can be left out. */
export class Facade {
  readonly #clauses = new Set<string>();

  constructor(
    /** Of its file, without the extension. */
    readonly name: string,
    readonly specifier: string,
    /** Where the search for `specifier` starts. */
    readonly folder: string,
  ) {}

  get text(): string {
    const source = JSON.stringify(this.specifier);
    return [`import ${source};`, ...[...this.#clauses].map((clause) => `export ${clause} from ${source};`)].join("\n");
  }

  expose(clause: string): void {
    this.#clauses.add(clause);
  }
}

export interface FacadeRoute {
  readonly facade: Facade;
  /** How the importer reaches it. */
  readonly specifier: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Takes JavaScript, which has the imports that JSX implies and none of types. Its lines stay, for the source map. */
export function importThroughFacades(code: string, routeTo: (specifier: string) => FacadeRoute | undefined): string {
  const edits = findAll(parse(code).component, (node) => isSpecifier(node) || isRequired(node)).flatMap(
    (node): Edit[] => {
      const route = routeTo(specifierText(node));
      if (route === undefined || node.parent === undefined) return [];
      for (const clause of clausesNeededBy(node.parent)) route.facade.expose(clause);
      return [{ ...node.origin, text: JSON.stringify(route.specifier) }, ...namespaceEdits(node.parent, code)];
    },
  );
  const lastFirst = edits.sort((a, b) => b.start - a.start);
  return lastFirst.reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), code);
}

function isRequired(node: Node): node is StringConstant {
  return node.kind === "StringConstant" && node.parent !== undefined && isRequire(node.parent);
}

function isRequire(node: Node): boolean {
  return node.kind === "Invocation" && node.callee.kind === "Identifier" && node.callee.name === "require";
}

function clausesNeededBy(importer: Node): string[] {
  const named = (name: ExportName): string =>
    `{ ${name.kind === "Identifier" ? name.name : JSON.stringify(name.value)} }`;
  const namespace = `* as ${NAMESPACE}`;
  if (importer.kind === "ExportDeclaration") return importer.specifiers.map(({ local }) => named(local));
  if (importer.kind === "WildcardExportAliasDeclaration") return [importer.alias ? namespace : "*"];
  if (importer.kind !== "ImportDeclaration") return [namespace];
  return [
    ...(importer.defaultBinding ? ["{ default }"] : []),
    ...(importer.namespaceBinding ? [namespace] : []),
    ...(importer.specifiers ?? []).map(({ local, imported = local }) => named(imported)),
  ];
}

function namespaceEdits(importer: Node, code: string): Edit[] {
  const { end } = importer.origin;
  if (isRequire(importer)) return [{ start: end, end, text: `.${NAMESPACE}` }];
  if (importer.kind === "Invocation") return [{ start: end, end, text: `.then((facade) => facade.${NAMESPACE})` }];
  const alias = namespaceAliasOf(importer)?.origin;
  if (alias === undefined) return [];
  const text = `{ ${NAMESPACE} as ${code.slice(alias.start, alias.end)} }`;
  return [{ start: code.lastIndexOf("*", alias.start), end: alias.end, text }];
}

function namespaceAliasOf(importer: Node): ExportName | undefined {
  if (importer.kind === "ImportDeclaration") return importer.namespaceBinding;
  return importer.kind === "WildcardExportAliasDeclaration" ? importer.alias : undefined;
}
