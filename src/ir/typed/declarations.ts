/**
 * The typed IR: a small Java-like language in which every value has a representation and every conversion is written.
 * A name is only a wish; an emitter makes it legal and unique. Passes may change these objects in place.
 */

import type { Origin } from "../../syntax/origin.ts";
import type { Api, Entry } from "../api/declarations.ts";
import type { Comments } from "../comments.ts";
import type { NativeBody } from "../native/code.ts";
import type { Expression } from "./expressions.ts";
import type { Statement } from "./statements.ts";
import type { ClassType, RuntimeType, Type } from "./types.ts";

export interface Program {
  modules: Module[];
  /** Runs the modules' top-level code. The emitter's `main` calls it, then drains the event loop. */
  start: Routine;
  /** Missing if the artifact exports nothing. */
  readonly api?: TypedApi | undefined;
}

export interface TypedApi {
  readonly description: Api;
  /** Holds the rest. */
  readonly owner: Class;
  readonly routines: ReadonlyMap<Entry, Routine>;
  /** Whether the top-level code has begun, and whether it has ended. */
  readonly hasStarted: Global;
  readonly isReady: Global;
}

export interface Module {
  /** Relative, with forward slashes and its extension. */
  readonly path: string;
  readonly isPortableLibrary: boolean;
  globals: Global[];
  functions: Routine[];
  classes: Class[];
}

/** A local or a parameter. A closure may use, and assign, any that is in scope. */
export interface Variable {
  name: string;
  type: Type;
  /** The compiler made it up, so lowering may put its value in its place. */
  readonly isTemporary?: boolean | undefined;
  /** Set by lowering, as the next two are: whether an `assign` or `update` changes it. */
  isAssigned?: boolean | undefined;
  /** Only a parameter, `self`, `rest` or the variable of a `forEach` is left unread. */
  isRead?: boolean | undefined;
  /**
   * It is assigned and a closure captures it, so a language that captures by value keeps it in a cell. Such a variable
   * always comes from a `declare` statement of its own, never from a loop's initializers.
   */
  isShared?: boolean | undefined;
}

interface Declaration {
  name: string;
  /** Part of the artifact's API, so it gets the first pick of names. */
  readonly isPublic: boolean;
  readonly comments: Comments;
}

/** A module's variable or a class's static field. Without `constant` it starts as zero, empty or unset. */
export interface Global extends Declaration {
  type: Type;
  readonly module: Module;
  readonly owner: Class | undefined;
  /** A constant expression. Nothing assigns such a global. */
  constant: Expression | undefined;
}

/** Starts as zero, empty, absent or `undefined`; a reference is unset, and is assigned before it is read. */
export interface Field extends Declaration {
  type: Type;
  readonly owner: Class;
  readonly isWeak: boolean;
}

export interface Class extends Declaration {
  readonly module: Module;
  parent: ClassType | RuntimeType;
  isAbstract: boolean;
  /** Nothing asks whether two of its own instances are one and the same. */
  isInterchangeable?: boolean | undefined;
  /** Set for a language that has structs: its instances are held by value. */
  isStruct?: boolean | undefined;
  fields: Field[];
  globals: Global[];
  /** At most one. A parent that is generated and has one is called by a `superConstruct`, the body's first statement. */
  constructorRoutine: Routine | undefined;
  /** Instance and static. */
  methods: Routine[];
}

export interface Routine extends Declaration {
  readonly role: "function" | "static" | "method" | "constructor" | "closure";
  readonly module: Module;
  readonly owner: Class | undefined;
  /** `this`: in a method or constructor, and in a closure that takes its caller's, where it is dynamic. */
  self: Variable | undefined;
  /** A closure's are dynamic or a type that a dynamic value converts to, but never `int` or optional. */
  parameters: Variable[];
  /** A closure's array of the remaining arguments. Other routines take theirs as a plain parameter. */
  rest: Variable | undefined;
  /** A closure's is dynamic, or `void` for `undefined`. Unless it is `void`, the body cannot run off its end. */
  result: Type;
  /** Missing in an abstract method. */
  body: readonly Statement[] | undefined;
  /** The method of a parent that it replaces, with the same types; or a hook of `JsObject`, whose name it keeps. */
  readonly overrides: Routine | "runtime" | undefined;
  /** Set by lowering: whether a JavaScript exception can leave it. Methods that override one another agree. */
  canThrow?: boolean | undefined;
  /** Printed in place of `body`, with the parameters as its values. */
  readonly native?: NativeBody<unknown> | undefined;
  readonly origin: Origin | undefined;
}
