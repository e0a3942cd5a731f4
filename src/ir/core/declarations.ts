/**
 * The core IR: JavaScript with its names resolved and its sugar gone. It has no representations yet.
 * Every node object appears in the tree once, since the flow analysis keys its findings by node.
 */
import type { EnumerationTypeDeclaration } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Api } from "../api/declarations.ts";
import type { Comments } from "../comments.ts";
import type { Key } from "../keys.ts";
import type { Kinds } from "../kinds.ts";
import type { Expression } from "./expressions.ts";
import type { Statement } from "./statements.ts";

export interface Program {
  /** The user's modules, in evaluation order. */
  readonly modules: readonly Module[];
  /** What code outside the artifact may use: the value exports of its root modules. */
  readonly exports: readonly Export[];
  /** How it uses them. Missing if there are none. */
  readonly api: Api | undefined;
  /** The modules are Sempiler's own, and may use `Runtime`. */
  readonly seesRuntime?: boolean | undefined;
  /** An export of the portable standard library, whose module is built on first use. */
  portable(module: string, name: string): Variable;
}

export interface Module {
  /** Relative to the project's root, or to the portable library's. */
  readonly path: string;
  readonly isPortableLibrary: boolean;
  /** The modules that it imports for their values or effects. */
  readonly dependencies: readonly Module[];
  /** The top-level code. It is async if it awaits. */
  readonly body: Callable;
}

export interface Export {
  readonly name: string;
  readonly variable: Variable;
}

/** An import is the exporter's own variable. The members of enums and namespaces are variables too. */
export interface Variable {
  readonly name: string;
  /** Only `let`, `const` and `class` have a temporal dead zone. `self` is `this`. */
  readonly binding: "const" | "let" | "var" | "parameter" | "function" | "class" | "self" | "temporary";
  readonly owner: Callable;
  /** Declared directly in a module or namespace, so it exists once. */
  readonly isGlobal: boolean;
  /** What its declared or inferred type allows. */
  readonly declared: Kinds;
  /** Whether anything but its one declaration writes it. */
  isReassigned: boolean;
  /** The statement that declares it. Parameters, `self` and the variables of `forOf` and `try` have none. */
  declaration?: Statement | undefined;
  readonly origin: Origin;
}

export interface Callable {
  /** What JavaScript's `name` gives, so possibly empty. */
  readonly name: string;
  readonly role: "module" | "function" | "arrow" | "method" | "getter" | "setter" | "constructor";
  readonly module: Module;
  readonly parent: Callable | undefined;
  /** The class whose member it is. */
  readonly home: Class | undefined;
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  /** Present if the body, or an arrow in it, uses `this` or `super`. Constructors always have it. */
  self: Variable | undefined;
  /** Plain names. Defaults and patterns are statements of `prologue`, which read these and declare other variables. */
  parameters: Variable[];
  rest: Variable | undefined;
  /** What JavaScript's `length` gives. */
  readonly arity: number;
  /** Runs at the call, even in a generator. */
  prologue: Statement[];
  /** Falling off the end returns `undefined`. An abstract method has no callable at all. */
  body: Statement[];
  /** What the declared or inferred type allows a `return` to give, once awaited if the function is async. */
  readonly declaredResult: Kinds;
  /** The alias that the result is written as, inside `Promise` if the function is async. */
  readonly nativeResult?: NativeNumber | undefined;
  /** The declared types of the parameters, rest last. Asked only of what outside code can call. */
  externalParameters(): readonly ExternalType[];
  readonly comments: Comments;
  readonly origin: Origin;
}

export interface Class {
  readonly name: string;
  readonly module: Module;
  readonly isAbstract: boolean;
  /** The names in the `implements` clause. */
  readonly interfaces?: readonly string[] | undefined;
  /** The `extends` clause. */
  parent: Expression | undefined;
  /** Made up when the user wrote none. Instance fields are `defineField` statements in it, where they run. */
  constructorFunction: Callable;
  /** Whether the constructor was made up and passes a rest parameter on to `super`. */
  forwardsArguments: boolean;
  /** In the order in which they become properties. `declare` and `abstract` fields are left out. */
  readonly fields: Field[];
  readonly methods: Method[];
  readonly abstractMethods: AbstractMethod[];
  readonly comments: Comments;
  readonly origin: Origin;
}

export interface Field {
  readonly key: Key;
  readonly isStatic: boolean;
  readonly isPublic: boolean;
  /** Marked `@weak`. */
  readonly isWeak: boolean;
  readonly declared: Kinds;
  readonly native?: NativeNumber | undefined;
  readonly comments: Comments;
  readonly origin: Origin;
}

/** A method, getter or setter, by the role of its callable. */
export interface Method {
  readonly key: Key;
  readonly isStatic: boolean;
  readonly isPublic: boolean;
  readonly callable: Callable;
}

export interface AbstractMethod {
  readonly key: Key;
  readonly role: "method" | "getter" | "setter";
  readonly comments: Comments;
}

/** The named type that an object literal is written for, which names its generated class. */
export interface RecordType {
  /** One object for each declared interface or alias, whatever its type arguments; for a union, the union's alias. */
  readonly name: string;
  readonly module: Module | undefined;
  readonly comments: Comments;
  readonly fieldComments: ReadonlyMap<Key, Comments>;
}

/** An alias of `number` that fixes the type which native code sees. */
export type NativeNumber = "int" | "long" | "float" | "double";

/** The values that outside code may pass for a declared type. Recursive types share objects. */
export type ExternalType =
  | {
      readonly kind: "primitive";
      readonly kinds: Kinds;
      readonly native?: NativeNumber | undefined;
      /** The one string that the type allows. */
      readonly literal?: string | undefined;
      readonly enumeration?: EnumerationTypeDeclaration | undefined;
    }
  | { readonly kind: "unknown" }
  | { readonly kind: "union"; readonly members: readonly ExternalType[]; readonly type?: RecordType | undefined }
  | { readonly kind: "instance"; readonly declaration: Class }
  /** `Array` (tuples too), `Map`, `Date`, `Uint8Array`… by their global name. */
  | { readonly kind: "library"; readonly name: string; readonly arguments: readonly ExternalType[] }
  | {
      readonly kind: "record";
      readonly type: RecordType | undefined;
      readonly fields: ReadonlyMap<Key, ExternalType>;
      readonly readonlyKeys: ReadonlySet<Key>;
    }
  | { readonly kind: "dictionary"; readonly value: ExternalType }
  | { readonly kind: "function"; readonly result: ExternalType; signatures(): readonly ExternalSignature[] };

export interface ExternalSignature {
  readonly parameters: readonly { readonly name: string; readonly type: ExternalType }[];
  /** The last parameter is an array of the remaining arguments. */
  readonly hasRest: boolean;
  readonly result: ExternalType;
}
