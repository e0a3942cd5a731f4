import type { Component, Node } from "../../syntax/ast.ts";
import type { LexicalSymbol, Scopes } from "../../syntax/scopes.ts";
import type { Callable, Class, Module, RecordType, Variable } from "../core/declarations.ts";
import type { Label, Statement } from "../core/statements.ts";
import type { Key } from "../keys.ts";
import type { Constant, Kinds } from "../kinds.ts";
import type { NativeBody } from "../native/code.ts";
import type { NativeWorld } from "../native/shapes.ts";
import type { ExportTable } from "./exports.ts";
import type { LiteralContext, TypeFacts } from "./facts.ts";
import type { NumberChecks } from "./number-checks.ts";
import type { Survey, Traits } from "./survey.ts";

/** What the modules of one program have in common while they are built. */
export interface Shared {
  readonly traits: Traits;
  readonly units: Map<Component, Unit>;
  readonly classes: Map<Node, Class>;
  readonly records: Map<Node, RecordType>;
  /** The enums, classes and functions with members in a namespace that some code uses as whole values. */
  readonly escaping: Set<LexicalSymbol>;
  readonly numberChecks: NumberChecks | undefined;
  readonly natives: NativeWorld | undefined;
  /** For each class with native types, its uses of what it inherits from them. */
  readonly inherited: Map<Class, NativeBody<unknown>[]>;
  /** Work that must wait until every module has been seen. */
  readonly finishers: (() => void)[];
}

/** One module while it is built. */
export interface Unit {
  readonly module: Module;
  readonly component: Component;
  readonly scopes: Scopes;
  readonly survey: Survey;
  readonly shared: Shared;
  /** Missing in the portable library. */
  readonly facts: TypeFacts | undefined;
  /** Undefined for what cannot be translated. */
  readonly imported: (specifier: string) => Unit | undefined;
  /** By expression, declared name, or function for its result. */
  readonly kinds: Map<Node, Kinds>;
  readonly literalContexts: Map<Node, LiteralContext>;
  readonly callables: Map<Node, Callable>;
  /** A node is the key for a nameless default export, and the component for the module's namespace object. */
  readonly variables: Map<LexicalSymbol | Node, Variable>;
  readonly symbols: Map<Variable, LexicalSymbol>;
  readonly constants: Map<LexicalSymbol, Known | undefined>;
  readonly members: Map<LexicalSymbol, ReadonlyMap<string, LexicalSymbol>>;
  /** Accesses found not to name a declaration, so that a long chain of them is searched once. */
  readonly dynamicAccesses: Set<Node>;
  /** Globals that the user did not write, which go in front of the module's code. */
  readonly preamble: Statement[];
  exports?: ExportTable;
}

/** A value known at compile time, which may be `undefined`. */
export interface Known {
  readonly value: Constant;
}

/** The statements around a `break` or `continue`, innermost first. */
export interface JumpTarget {
  readonly kind: "loop" | "switch" | "block";
  readonly names: readonly string[];
  readonly label: Label;
  readonly outer: JumpTarget | undefined;
}

/** The classes around a private name, innermost first. */
export interface PrivateNames {
  readonly home: Class;
  readonly keys: ReadonlyMap<string, Key>;
  readonly outer: PrivateNames | undefined;
}

/** What `this`, `super` and `arguments` mean. An arrow function keeps that of the code around it. */
export interface Receiver {
  /** Makes the variable for `this` on first use. */
  readonly self: () => Variable;
  readonly home?: { readonly declaration: Class; readonly isStatic: boolean } | undefined;
  readonly arguments?: Variable | undefined;
  /** In a constructor: builds the statements that follow `super(…)`. */
  readonly afterSuper?: (() => Statement[]) | undefined;
}

/** The place in the program for which code is being built. */
export interface Context {
  readonly unit: Unit;
  readonly callable: Callable;
  /** Missing at the top of a module. */
  readonly receiver: Receiver | undefined;
  readonly jumps: JumpTarget | undefined;
  readonly privateNames: PrivateNames | undefined;
}

export function topOf(unit: Unit): Context {
  return { unit, callable: unit.module.body, receiver: undefined, jumps: undefined, privateNames: undefined };
}
