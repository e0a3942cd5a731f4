import { defineDiagnostic } from "../src/diagnostics/diagnostic.ts";
import type { Toolchain } from "./toolchain.ts";

export const missingToolchain = defineDiagnostic({
  code: "missing-toolchain",
  explanation:
    "Sempiler writes Java and Swift sources itself, and leaves compiling them to javac 17 or later and swiftc 6 or " +
    "later, which it looks for on PATH. `sempiler doctor` lists what it finds. `--emit-only` needs neither.",
  word: ({ command, name, installation }: Toolchain) => ({
    message: `\`${command}\` is not on PATH`,
    help: `install ${name} (${installation}), or pass \`--emit-only\` to \`sempiler build\` for the sources alone`,
  }),
});

export const unusableToolchain = defineDiagnostic({
  code: "unusable-toolchain",
  explanation:
    "javac or swiftc was found, but stopped without judging the sources: it is too old, was given a flag that it " +
    "does not know, ran out of memory or disk, or did not finish in time. SEMPILER_TOOL_TIMEOUT sets that time, in seconds.",
  word: ({ command, name, installation }: Toolchain, problem: string, output: readonly string[]) => ({
    message: `\`${command}\` ${problem}`,
    notes: output,
    help: `Sempiler needs ${name} (${installation}); \`sempiler doctor\` shows what is installed`,
  }),
});

export const unresolvedDependency = defineDiagnostic({
  code: "unresolved-dependency",
  explanation:
    "What `Sempiler.addDependency` names is fetched by Maven for the JVM, and by SwiftPM for Swift, each with its " +
    "own settings. That fails when the name or the version does not exist, or the repository cannot be reached.",
  word: (command: string, output: readonly string[]) => ({
    message: `\`${command}\` could not fetch the dependencies`,
    notes: output,
    help: "check each `Sempiler.addDependency` and the network, or pass `--emit-only` for the sources alone",
  }),
});

export const translationRejected = defineDiagnostic({
  code: "translation-rejected",
  explanation:
    "Portable TypeScript that Sempiler accepts must compile as Java and as Swift. This did not, which is a fault in " +
    "Sempiler and not in your code. The exit code is 70.",
  word: (command: string, output: readonly string[]) => ({
    message: `\`${command}\` rejected the code that Sempiler wrote`,
    notes: output,
    help: "this is a fault in Sempiler: please report it; `--emit-only` writes the sources that it speaks of",
  }),
});

export const nativeCodeRejected = defineDiagnostic({
  code: "native-code-rejected",
  explanation:
    "The artifact holds Java or Swift that Sempiler passes on unchecked, from `#emit`, native imports, raw sources " +
    "or an emitter plugin, and the platform's compiler found an error.",
  word: (command: string, output: readonly string[]) => ({
    message: `\`${command}\` found errors in an artifact with native code`,
    notes: output,
    help: "`--emit-only` writes the sources that it speaks of",
  }),
});

export const nativeError = defineDiagnostic({
  code: "native-error",
  explanation:
    "javac or swiftc found an error in the native code that this line became. Sempiler has no types for Swift, for " +
    "`#emit`, or for a Java class that is not on the class path, so only the platform's compiler can check those.",
  word: (command: string, message: string, notes: readonly string[]) => ({
    message: `${command}: ${message}`,
    notes,
    help: "`--emit-only` writes the code that it speaks of",
  }),
});

export const commandFailed = defineDiagnostic({
  code: "command-failed",
  explanation:
    "A `$command` or `$node` consumer in the config starts a program in the artifact's folder, with no shell. " +
    "It could not be started, or it exited with a code other than 0, which fails the build.",
  word: (command: string, problem: string) => ({
    message: `\`${command}\` ${problem}`,
    help: "try the command in the artifact's folder; `--emit-only` skips all consumers",
  }),
});

export const cannotRun = defineDiagnostic({
  code: "cannot-run",
  explanation:
    "`sempiler run` starts artifacts for node, bun, deno, jvm, linux and macos. Any other needs a browser, a phone " +
    "or a host of its own.",
  word: (name: string, reason: string) => ({
    message: `cannot run \`${name}\`: ${reason}`,
    help: "`sempiler build` writes the artifact without running it",
  }),
});
