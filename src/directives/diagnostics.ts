import { defineDiagnostic } from "../diagnostics/diagnostic.ts";

export const runReadsRuntimeValue = defineDiagnostic({
  code: "run-reads-runtime-value",
  explanation:
    "Build logic runs while the program is compiled, when no function has been called. So it has no parameters, no " +
    "`this`, no loop variables and no local `let`. It may use functions, classes, enums, imports and constants.",
  word: (name: string, what: string, notes: readonly string[]) => ({
    message: `build logic cannot read \`${name}\`: it is ${what}, which exists only at run time`,
    help: "remove the directive, or give it a `const` that depends on no run-time value",
    notes,
  }),
});

export const runReadsChangedVariable = defineDiagnostic({
  code: "run-reads-changed-variable",
  explanation:
    "The app's own statements never run at build time; only the declarations that a directive reaches are " +
    "initialised. A variable that those statements assign or fill would be seen without their changes.",
  word: (name: string, place: string) => ({
    message: `build logic cannot read \`${name}\`, because code that does not run at build time changes it`,
    help: `compute all of \`${name}\` in its initialiser, or mark it and the code that changes it with \`#compiler\``,
    notes: [`changed at ${place}`],
  }),
});

export const buildTimeNameAtRunTime = defineDiagnostic({
  code: "build-time-name-at-run-time",
  explanation:
    "A declaration that is marked `#compiler`, or that uses the build-time API, is left out of the artifact. " +
    "Run-time code can have only the values that `#run` computes from it.",
  word: (name: string, why: string) => ({
    message: `\`${name}\` exists only at build time, since it ${why}`,
    help: "put `#run` before the expression that uses it",
  }),
});

export const apiAtRunTime = defineDiagnostic({
  code: "build-time-api-at-run-time",
  explanation: "`Sempiler` and the functions beside it talk to the compiler, which is not there when the app runs.",
  word: (name: string) => ({
    message: `\`${name}\` can be used only in build logic`,
    help: "put `#run` before the expression, `#compiler` before the statement, or use `#if`",
  }),
});

export const directiveCycle = defineDiagnostic({
  code: "directive-cycle",
  explanation: "A directive can run only when every directive in the code that it reaches has been expanded.",
  word: (notes: readonly string[]) => ({
    message: "this directive is part of a cycle: it needs its own result",
    help: "remove one of the directives, or move what they share into a function that has none",
    notes,
  }),
});

export const directiveInPackage = defineDiagnostic({
  code: "directive-in-package",
  explanation: "Importing a package must not let it run code in your build. Its directives run only if you say so.",
  word: () => ({
    message: "directives under `node_modules` do not run",
    help: "if you trust this file, add it with `Sempiler.addSources`",
  }),
});

export const unusableInBuildLogic = defineDiagnostic({
  code: "unusable-in-build-logic",
  explanation:
    "A directive runs on Node, or on its artifact's JVM or Swift if it reaches native code. It cannot reach what only " +
    "the other has, or an import that leads nowhere.",
  word: (what: string, help: string, notes: readonly string[]) => ({
    message: `build logic cannot use ${what}`,
    help,
    notes,
  }),
});

export const serverAtBuildTime = defineDiagnostic({
  code: "server-at-build-time",
  explanation:
    "To a client, a service is a call to a running server, and during a build there is none. Running the server's " +
    "code in its place would put what only the server should know into the client.",
  word: (name: string, server: string, notes: readonly string[]) => ({
    message: `build logic cannot use \`${name}\`: it belongs to the server "${server}", which is not running yet`,
    help: `call a service at run time, outside the directive, or move what both need out of src/${server}/`,
    notes,
  }),
});

export const valueCannotCross = defineDiagnostic({
  code: "run-value-cannot-cross",
  explanation:
    "The result of `#run` is written into the program as a literal. That works for primitives, arrays, plain " +
    "objects, maps, sets, dates, regular expressions, typed arrays and instances of your own classes, but not for " +
    "functions, symbols or objects with hidden state.",
  word: (path: string, found: string, help?: string) => ({
    message: `\`#run\` cannot leave this value: ${path === "" ? "it" : `\`${path}\``} is ${found}`,
    help: help ?? "give plain data, and make the rest from it at run time",
  }),
});

export const insertNeedsString = defineDiagnostic({
  code: "insert-needs-string",
  explanation: "`#insert` parses a string as TypeScript, and puts the result in its own place.",
  word: (found: string) => ({
    message: `\`#insert\` needs a string, but was given ${found}`,
    help: 'give it source text; join a list with `.join("\\n")`, and use `#run` to leave a value',
  }),
});

export const insertNeverEnds = defineDiagnostic({
  code: "insert-never-ends",
  explanation: "Directives in inserted text are expanded too, so text that inserts itself would go on for ever.",
  word: (depth: number) => ({
    message: `generated code was still generating more code after ${depth} rounds`,
    help: "give the recursion a case that inserts no directive",
  }),
});

export const assertionFailed = defineDiagnostic({
  code: "assertion-failed",
  explanation: "The condition of an `#assert` was false when it was evaluated at build time.",
  word: (reason: string, notes: readonly string[]) => ({ message: `assertion failed: ${reason}`, notes }),
});

export const buildLogicThrew = defineDiagnostic({
  code: "build-logic-threw",
  explanation: "A directive, a plugin or a post script threw, or left a rejected promise unhandled.",
  word: (error: string, notes: readonly string[]) => ({ message: `build logic threw ${error}`, notes }),
});

export const buildLogicExited = defineDiagnostic({
  code: "build-logic-exited",
  explanation: "One process runs all of an artifact's build logic, so it must live until the build is over.",
  word: (how: string, notes: readonly string[]) => ({
    message: `build logic ended its process with ${how}`,
    help: "to fail the build, throw or call `Sempiler.error`; otherwise return",
    notes,
  }),
});

export const buildLogicTimedOut = defineDiagnostic({
  code: "build-logic-timed-out",
  explanation: "All of an artifact's build logic shares one time limit, which is 300 seconds unless you set it.",
  word: (seconds: number) => ({
    message: `build logic timed out after ${seconds} ${seconds === 1 ? "second" : "seconds"}`,
    help: "look for a loop that never ends, or raise the limit with `--timeout SECONDS`",
  }),
});

export const buildLogicStalled = defineDiagnostic({
  code: "build-logic-stalled",
  explanation: "A directive awaits its result. Here no timer, file or socket was left that could ever supply it.",
  word: () => ({
    message: "build logic is waiting for a promise that can never settle",
    help: "make sure that every path resolves or rejects it",
  }),
});

export const malformedMessage = defineDiagnostic({
  code: "build-logic-malformed-message",
  explanation:
    "The build-time process reports to the compiler in JSON, and each message is checked. Build logic that alters " +
    "built-ins such as `JSON.stringify` or `Object.prototype` can garble it.",
  word: (reason: string) => ({
    message: `the build-time process sent a malformed message: ${reason}`,
    help: "look for build logic that changes JavaScript's built-in objects",
  }),
});

export const oversizedMessage = defineDiagnostic({
  code: "build-logic-oversized-message",
  explanation: "What a directive gives becomes source code, and no toolchain copes with source of this size.",
  word: (megabytes: number) => ({
    message: `the result is too large: a message from build logic may not exceed ${megabytes} MB`,
    help: "ship the data as a file, with `Sempiler.addResource`",
  }),
});

export const dependencyConflict = defineDiagnostic({
  code: "dependency-conflict",
  explanation: "A manifest can name only one version of a dependency, and Sempiler does not choose for you.",
  word: (name: string, version: string, earlier: string, place: string) => ({
    message: `\`${name}\` is wanted at version ${version}, and also at ${earlier}`,
    help: "ask for the same version in both places",
    notes: [`${earlier} was asked for at ${place}`],
  }),
});

export const nothingMatched = defineDiagnostic({
  code: "pattern-matches-nothing",
  severity: "warning",
  explanation: "A pattern that adds files to the artifact matched none, which is usually a wrong path.",
  word: (pattern: string) => ({
    message: `no file matches \`${pattern}\``,
    help: "patterns are relative to the file that holds the call",
  }),
});

export const pluginMisbehaved = defineDiagnostic({
  code: "plugin-misbehaved",
  explanation:
    "A plugin is a function. A parser gives TypeScript text, and an emitter gives an object that maps paths within " +
    "the artifact's folder to texts. A plugin script has it as its default export.",
  word: (message: string, help: string) => ({ message, help }),
});

export const userError = defineDiagnostic({
  code: "user-error",
  explanation: "The project's own build logic called `Sempiler.error`.",
  word: (message: string) => ({ message }),
});

export const userWarning = defineDiagnostic({
  code: "user-warning",
  severity: "warning",
  explanation: "The project's own build logic called `Sempiler.warn`.",
  word: (message: string) => ({ message }),
});
