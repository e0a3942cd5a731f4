import type { FunctionLike, Node } from "../../syntax/ast.ts";
import type { Class, ExternalType, RecordType } from "../core/declarations.ts";
import type { Kinds } from "../kinds.ts";

/** What an object literal is written for. */
export interface LiteralContext {
  /** The interface or type alias, if the program declares it. */
  readonly declaration: Node | undefined;
  readonly isDictionary: boolean;
}

/** What the declarations of types have become in the IR. */
export interface DeclaredTypes {
  classOf(declaration: Node): Class | undefined;
  recordOf(declaration: Node): RecordType | undefined;
}

/** All that the IR asks of a type checker. A query costs a round trip, so each takes many nodes. */
export interface TypeFacts {
  /** Off when the project's `useDefineForClassFields` is. */
  readonly definesFields: boolean;
  readonly hasStrictNulls: boolean;
  /** On when an import that is not marked `type` runs its module, even if nothing uses it. */
  readonly keepsUnusedImports: boolean;
  /** For expressions, and for the names in declarations. */
  kindsAt(nodes: readonly Node[]): Kinds[];
  /** For the names in member accesses: the type of the property, before any narrowing. */
  propertyKindsAt(names: readonly Node[]): Kinds[];
  /** Once awaited, for an async function. */
  resultKindsOf(functions: readonly FunctionLike[]): Kinds[];
  contextsOf(literals: readonly Node[]): LiteralContext[];
  externalTypeAt(node: Node, declared: DeclaredTypes): ExternalType;
}
