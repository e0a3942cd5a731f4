export { build, check, type Options, type Result } from "./build/api.ts";
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
export type { LocatedDiagnostic } from "./diagnostics/located.ts";
export type { BuiltArtifact } from "./project/artifact.ts";
export type { Component, Node, NodeKind } from "./syntax/ast.ts";
export { parse } from "./syntax/parse.ts";
export { print } from "./syntax/print.ts";
