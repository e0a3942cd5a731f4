/** What the compiler sends to a build-time process. `messages.ts` has the other direction. */
export type Command = RunCommand | Reply;

export interface RunCommand {
  readonly command: "Run";
  /** The name that stack frames in `code` will carry. */
  readonly script: string;
  /** An array with one async function for each step, in order. Each takes its outer names and its hooks. */
  readonly code: string;
  /** Text that goes before and after `code` once it is translated, and is part of it. */
  readonly frame?: readonly [string, string] | undefined;
  readonly steps: readonly Step[];
}

/** The answer to a `Call`, on which the process is blocked. */
export type Reply =
  { readonly command: "Return"; readonly value: unknown } | { readonly command: "Throw"; readonly message: string };

/** Every step is answered by exactly one message, which carries its `id`. */
export interface Step {
  readonly id: number;
  /** What becomes of the function's result. */
  readonly purpose: Purpose;
  /** The user's file that the code comes from. */
  readonly file: string;
  /** The names that the code takes from outside itself. */
  readonly uses: readonly (readonly [name: string, binding: Binding])[];
}

export type Purpose =
  /** Initialises declarations, and changes nothing in the tree. */
  | "declare"
  /** Runs a statement, which is then deleted. */
  | "execute"
  /** Waits until nothing that earlier steps began is still pending. */
  | "settle"
  | "value"
  | "branch"
  | "insert"
  | "assert";

export type Binding =
  /** A variable, function, class or enum that a step declares. */
  | { readonly kind: "cell"; readonly cell: number }
  | { readonly kind: "namespace"; readonly members: Step["uses"] }
  /** Something that Node loads itself. Without a `name` it is the whole module. */
  | { readonly kind: "external"; readonly specifier: string; readonly importer: string; readonly name?: string }
  | { readonly kind: "json"; readonly path: string; readonly text: string; readonly name?: string }
  /** `Sempiler`, or one of the other names that build logic is given. */
  | { readonly kind: "provided"; readonly name: string };
