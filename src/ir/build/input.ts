import type { Component } from "../../syntax/ast.ts";
import type { NativeWorld, ShapeFacts } from "../native/shapes.ts";
import type { TypeFacts } from "./facts.ts";

export type ImportTarget =
  /** The `path` of another of the modules. */
  | { readonly kind: "module"; readonly path: string }
  /** `node:*`, a package that has only JavaScript, an asset. Whatever uses it is refused. */
  | { readonly kind: "untranslatable" };

export interface SourceModule {
  /** Relative to the project's root. */
  readonly path: string;
  /** Holds no directive but `#emit`, and is the tree that the facts are about. */
  readonly component: Component;
  /** By specifier. One that is missing is not translatable. */
  readonly imports: ReadonlyMap<string, ImportTarget>;
}

export interface ProgramInput {
  /** In any order. Those that the roots reach only for their types are left out of the program. */
  readonly modules: readonly SourceModule[];
  /** The paths of the modules that the artifact imports, in order. */
  readonly roots: readonly string[];
  /** Must stay usable for as long as `externalParameters` may be called. */
  readonly facts: TypeFacts;
  readonly shapes?: ShapeFacts | undefined;
  readonly natives?: NativeWorld | undefined;
  /** Parses a module of the portable library. `name` has no extension, as in `"regexp/parser"`. */
  readonly loadPortable: (name: string) => Component;
}
