import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Component, FragmentPosition, Node } from "./ast.ts";
import type { Origin, Source } from "./origin.ts";

export interface ParseResult {
  /** With errors, it holds the statements and members that did parse. */
  readonly component: Component;
  readonly diagnostics: Diagnostic[];
}

export interface FragmentResult {
  /** Exactly one for an expression without errors. They have no parent, and id 0 until they are put in a tree. */
  readonly nodes: Node[];
  readonly diagnostics: Diagnostic[];
}

/** Never throws. The extension of `fileName` decides whether `<` starts JSX. */
export declare function parse(text: string, fileName: string): ParseResult;

/** The same, for a Source that origins should share. */
export declare function parseSource(source: Source): ParseResult;

/** Parses generated text. Every node and diagnostic takes `origin`. */
export declare function parseFragment(text: string, position: FragmentPosition, origin: Origin): FragmentResult;
