import type { Identifier, Node, PrivateIdentifier } from "../ast.ts";

export type Name = Identifier | PrivateIdentifier;

export type SymbolKind =
  | "var"
  | "let"
  | "const"
  | "using"
  | "function"
  | "class"
  | "enum"
  | "enum-member"
  | "namespace"
  | "parameter"
  | "catch"
  | "import"
  | "type"
  | "type-parameter"
  | "private";

export interface SymbolDeclaration {
  readonly kind: SymbolKind;
  /** A StringConstant only for a quoted enum member. */
  readonly name: Node;
  /**
   * What declares it: a DataValueDeclaration, ParameterDeclaration or ErrorHandlerClause (also for a name deep in its
   * pattern), an ImportSpecifier, an ImportDeclaration (default and namespace), a function, a class, a member…
   */
  readonly node: Node;
}

export interface Reference {
  readonly name: Name;
  /** The innermost scope around the name. */
  readonly scope: Scope;
  /** Both are true for `x += 1` and `x++`. A declaration's own initializer is not a reference. */
  readonly reads: boolean;
  readonly writes: boolean;
  /** The name is erased with the types: in an annotation, `typeof x` as a type, `implements`, `export type`. */
  readonly inType: boolean;
}

/** All declarations of one name in one scope: overloads, merged namespaces, a type and a value, `#if` branches. */
export interface LexicalSymbol {
  readonly name: string;
  /** That of the first declaration of a value, if there is one; a namespace yields to what it merges with. */
  readonly kind: SymbolKind;
  readonly declarations: readonly SymbolDeclaration[];
  /** For an enum's member or a namespace's export, that of the first block that declares it. */
  readonly scope: Scope;
  /** In source order. */
  readonly references: readonly Reference[];
}

/**
 * A function has one scope for its parameters and the top of its body; a field's initializer and a static block count
 * as functions. A "block" is also a loop's head, a `switch`, a `catch`, or the name of a function expression.
 */
export type ScopeKind = "module" | "namespace" | "enum" | "function" | "class" | "block" | "type";

export interface Scope {
  readonly kind: ScopeKind;
  readonly node: Node;
  readonly parent: Scope | undefined;
  readonly symbols: ReadonlyMap<string, LexicalSymbol>;
}

export interface Scopes {
  readonly root: Scope;
  /** What a name declares or refers to. Undefined for a global, and for a property, a label or an intrinsic JSX tag. */
  symbolOf(name: Node): LexicalSymbol | undefined;
  /** Defined for every name that refers to something, globals included. */
  referenceOf(name: Node): Reference | undefined;
  /** The innermost scope that a node stands in. */
  scopeAround(node: Node): Scope;
  /** The references that nothing in the component declares, by name. */
  readonly globals: ReadonlyMap<string, readonly Reference[]>;
}
