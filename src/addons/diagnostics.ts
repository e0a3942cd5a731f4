import { defineDiagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggestion.ts";

export const unknownAddon = defineDiagnostic({
  code: "unknown-addon",
  explanation:
    "An addon is a folder that holds an `addon.ts` or an `addon.js`. Such folders are looked for in `addons`, " +
    "or where `addonsDir` says.",
  word: (name: string, folder: string, known: readonly string[]) => ({
    message: `there is no addon named \`${name}\` in \`${folder}\``,
    help: known.length > 0 ? suggest(name, known) : `write \`${folder}/${name}/addon.ts\`, or set \`addonsDir\``,
  }),
});

export const unknownProfile = defineDiagnostic({
  code: "unknown-profile",
  explanation:
    "`--profile`, `--targets` and `depends` name entries under `profiles` or `targets`, " +
    "in `websmith.config.json` or `sempiler.config.json`.",
  word: (name: string, known: readonly string[]) => ({
    message: `the config has no profile or target named \`${name}\``,
    help: known.length > 0 ? suggest(name, known) : "add it under `profiles` in the config",
  }),
});

export const addonFailed = defineDiagnostic({
  code: "addon-failed",
  explanation:
    "An addon could not be loaded, threw an exception, or broke the rules of its hook. Nothing is emitted, " +
    "since the output would lack the addon's work.",
  word: (name: string, doing: string, reason: string) => ({
    message: `the addon \`${name}\` failed while ${doing}: ${reason}`,
    help: "fix the addon, or leave it out of `addons`",
  }),
});

export const addonNeedsTypeScript = defineDiagnostic({
  code: "addon-needs-typescript",
  explanation:
    "Transformers, and addons that import `typescript`, use the `ts.*` functions of TypeScript 5 or 6. " +
    "TypeScript 7, which comes with Sempiler, has none, so the project must install its own.",
  word: (name: string) => ({
    message: `the addon \`${name}\` needs TypeScript 5 or 6, and the project has neither`,
    help: "run `npm install --save-dev typescript@6`; or, to keep TypeScript 7, install `@typescript/typescript6`",
  }),
});

export const addonError = defineDiagnostic({
  code: "addon-error",
  explanation: "An addon reported an error through `getReporter()`. The words are its own.",
  word: (name: string, text: string) => ({ message: text, notes: [`reported by the addon \`${name}\``] }),
});

export const addonWarning = defineDiagnostic({
  code: "addon-warning",
  severity: "warning",
  explanation: "An addon reported a warning through `getReporter()`. The words are its own.",
  word: (name: string, text: string) => ({ message: text, notes: [`reported by the addon \`${name}\``] }),
});

export const addonHookSkipped = defineDiagnostic({
  code: "addon-hook-skipped",
  severity: "warning",
  explanation:
    "Transformers and result processors work on what tsc emits. `sempiler build` runs only an addon's generators " +
    "and processors, which work on the source and so suit every target.",
  word: (name: string) => ({
    message: `the transformers and result processors of the addon \`${name}\` do not run in this command`,
    help: "compile with `sempiler tsc`, or move the work into a processor or a post script",
  }),
});
