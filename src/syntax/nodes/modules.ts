import type { NodeBase } from "./base.ts";
import type { ModifierLike } from "./declarations.ts";
import type { Expression, Identifier, StringConstant } from "./expressions.ts";
import type { EntityName } from "./types.ts";

export type ExportName = Identifier | StringConstant;

/** `imported as local`, or just `local`. */
export interface ImportSpecifier extends NodeBase<"ImportSpecifier"> {
  typeOnly: boolean;
  imported: ExportName | undefined;
  local: Identifier;
}

/** `local as exported`, or just `local`. */
export interface ExportSpecifier extends NodeBase<"ExportSpecifier"> {
  typeOnly: boolean;
  local: ExportName;
  exported: ExportName | undefined;
}

export interface ImportAttribute extends NodeBase<"ImportAttribute"> {
  name: ExportName;
  value: Expression;
}

/** `with { type: "json" }` */
export interface ImportAttributes extends NodeBase<"ImportAttributes"> {
  keyword: "with" | "assert";
  entries: ImportAttribute[];
}

/** With no default, namespace or specifiers, it is `import "source"`. */
export interface ImportDeclaration extends NodeBase<"ImportDeclaration"> {
  modifiers: ModifierLike[];
  phase: "type" | "defer" | undefined;
  defaultBinding: Identifier | undefined;
  namespaceBinding: Identifier | undefined;
  /** Missing when there are no braces. */
  specifiers: ImportSpecifier[] | undefined;
  source: StringConstant;
  attributes: ImportAttributes | undefined;
}

/** `import name = A.B`, or `import name = require("target")` when the target is a string. */
export interface ImportAliasDeclaration extends NodeBase<"ImportAliasDeclaration"> {
  modifiers: ModifierLike[];
  typeOnly: boolean;
  name: Identifier;
  target: EntityName | StringConstant;
}

/** `export { a, b as c }`, perhaps `from` a source. An exported declaration has the `export` modifier instead. */
export interface ExportDeclaration extends NodeBase<"ExportDeclaration"> {
  modifiers: ModifierLike[];
  typeOnly: boolean;
  specifiers: ExportSpecifier[];
  source: StringConstant | undefined;
  attributes: ImportAttributes | undefined;
}

/** `export * from "source"` or `export * as alias from "source"` */
export interface WildcardExportAliasDeclaration extends NodeBase<"WildcardExportAliasDeclaration"> {
  modifiers: ModifierLike[];
  typeOnly: boolean;
  alias: ExportName | undefined;
  source: StringConstant;
  attributes: ImportAttributes | undefined;
}

/** `export default value` or `export = value` */
export interface DefaultExportAliasDeclaration extends NodeBase<"DefaultExportAliasDeclaration"> {
  modifiers: ModifierLike[];
  style: "default" | "=";
  value: Expression;
}

/** `export as namespace name` */
export interface GlobalExportDeclaration extends NodeBase<"GlobalExportDeclaration"> {
  modifiers: ModifierLike[];
  name: Identifier;
}

export type ModuleStatement =
  | ImportDeclaration
  | ImportAliasDeclaration
  | ExportDeclaration
  | WildcardExportAliasDeclaration
  | DefaultExportAliasDeclaration
  | GlobalExportDeclaration;

export type ModulePart = ImportSpecifier | ExportSpecifier | ImportAttribute | ImportAttributes;
