import type { Component } from "./ast.ts";
import type { Scopes } from "./scopes/symbols.ts";

export type * from "./scopes/symbols.ts";

/** A snapshot: resolve again after editing the tree. The braces of `#if` make no scope, and nor does `#compiler`. */
export declare function resolveScopes(component: Component): Scopes;
