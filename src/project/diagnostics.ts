import { defineDiagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggestion.ts";

export const missingFile = defineDiagnostic({
  code: "missing-file",
  explanation:
    "A file that the command line, the config or build logic names does not exist, is a folder, or cannot be read. " +
    "Paths on the command line start from the current folder, and paths in the config from the config's folder.",
  word: (path: string) => ({ message: `cannot read \`${path}\``, help: "check the path and the file's permissions" }),
});

export const notTypeScript = defineDiagnostic({
  code: "not-typescript",
  explanation:
    "An entry or a listed source ends in .ts, .tsx, .mts or .cts, and is not a .d.ts file. " +
    "Only a parser script, in the long form of the config, can read anything else.",
  word: (path: string) => ({
    message: `\`${path}\` is not a TypeScript source file`,
    help: "start from a .ts, .tsx, .mts or .cts file",
  }),
});

export const missingEntry = defineDiagnostic({
  code: "missing-entry",
  explanation:
    "Sempiler starts from one file. It is the command's argument, else `entry` in sempiler.config.json, " +
    "else the first of src/index.ts, index.ts and main.ts that exists.",
  word: (conventional: readonly string[]) => ({
    message: `found none of ${conventional.join(", ")}`,
    help: "name the file to start from, as in `sempiler build app.ts`",
  }),
});

export const invalidJson = defineDiagnostic({
  code: "invalid-json",
  explanation:
    "An imported .json file must be strict JSON, as Node requires. " +
    "sempiler.config.json and tsconfig.json may also have comments and trailing commas.",
  word: (problem: string) => ({
    message: `this is not JSON: ${problem}`,
    help: "put keys and strings in double quotes, and a comma between items",
  }),
});

export const invalidConfig = defineDiagnostic({
  code: "invalid-config",
  explanation:
    "A value in sempiler.config.json is missing or has the wrong form. " +
    'With `"$schema": "./node_modules/sempiler/sempiler.schema.json"` an editor checks it as you type.',
  word: (message: string, help: string) => ({ message, help }),
});

export const unknownConfigKey = defineDiagnostic({
  code: "unknown-config-key",
  explanation: "The config has a key that Sempiler does not read. That is an error, so that a typo is never ignored.",
  word: (key: string, known: readonly string[]) => ({ message: `unknown key \`${key}\``, help: suggest(key, known) }),
});

export const unknownConfigName = defineDiagnostic({
  code: "unknown-config-name",
  explanation:
    "In the long form of the config, a compilation refers by name to entries of `parsing`, `transformation`, " +
    "`emission`, `consumption`, `source` and `destination`. A plugin is a built-in, which starts with `$`, or the " +
    "path of a script. This name is none of them.",
  word: (name: string, what: string, known: readonly string[]) => ({
    message: `there is no ${what} named \`${name}\``,
    help: suggest(name, known),
  }),
});

export const invalidArtifactName = defineDiagnostic({
  code: "invalid-artifact-name",
  explanation:
    "An artifact's name becomes a folder, a jar and an executable. It has up to 100 letters, digits, `_`, `-` " +
    "and `.`, and neither starts with `-` or `.` nor ends with `.`.",
  word: (name: string) => ({
    message: `${JSON.stringify(name)} cannot name an artifact`,
    help: "use letters, digits, `-` and `_`; `--out` chooses where the output goes",
  }),
});

export const duplicateArtifact = defineDiagnostic({
  code: "duplicate-artifact",
  explanation:
    "Each artifact has a folder of its own, so no two may share a name or a destination. Names that differ only in " +
    "case count as the same, since they are on macOS and Windows.",
  word: (name: string, earlier: string) => ({
    message:
      name === earlier ? `\`${name}\` is declared twice` : `\`${name}\` and \`${earlier}\` would share one folder`,
    help: "give each artifact its own name and folder",
  }),
});

export const unknownLanguage = defineDiagnostic({
  code: "unknown-language",
  explanation:
    "Sempiler emits typescript, javascript, java and swift. Build logic can add a language with " +
    "`Sempiler.addEmitter(language, emit)`.",
  word: (language: string, known: readonly string[]) => ({
    message: `no emitter writes the language \`${language}\``,
    help: suggest(language, known),
  }),
});

export const unknownPlatform = defineDiagnostic({
  code: "unknown-platform",
  explanation:
    "TypeScript and JavaScript run on node, bun, deno, cloudflare and web; Java on jvm and android; " +
    "Swift on linux, macos and ios.",
  word: (platform: string, language: string, known: readonly string[]) => ({
    message: `\`${platform}\` is not a platform of ${language}`,
    help: suggest(platform, known),
  }),
});

export const unclearSelection = defineDiagnostic({
  code: "unclear-selection",
  explanation:
    "`--artifact` and `--target` choose among the artifacts that the project declares, and `sempiler run` needs " +
    "exactly one. The command line chose none, or too many.",
  word: (message: string, help: string) => ({ message, help }),
});
