import { defineDiagnostic } from "../diagnostics/diagnostic.ts";

export const internalFault = defineDiagnostic({
  code: "internal-fault",
  explanation: "Sempiler itself went wrong, whatever the state of your project. The exit code is 70.",
  word: (error: unknown, artifact?: string) => ({
    message: `Sempiler failed${artifact ? ` on \`${artifact}\`` : ""}: ${error instanceof Error ? error.message : String(error)}`,
    notes: error instanceof Error ? error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) : undefined,
    help: "this is a fault in Sempiler: please report it, with the source that causes it",
  }),
});

export const cannotWrite = defineDiagnostic({
  code: "cannot-write",
  explanation:
    "The output could not be written: the disk is full or read-only, permission is lacking, or a file stands where " +
    "a folder must go. The last good output is left as it was.",
  word: (directory: string, { message }: Error) => ({
    message: `cannot write \`${directory}\`: ${message.replace(/^[A-Z]+: |,.*/gs, "")}`,
    help: "free the space or the path, or choose another folder with `--out`",
  }),
});

export const outputOverSources = defineDiagnostic({
  code: "output-over-sources",
  explanation:
    "An artifact's folder may be neither the project's root nor one that holds its sources, " +
    "since writing the output there could replace them.",
  word: (name: string, path: string) => ({
    message: `the output folder of \`${name}\` holds \`${path}\``,
    help: "choose a folder of its own for the output",
  }),
});

export const outputEscapes = defineDiagnostic({
  code: "output-escapes",
  explanation: "Every file of an artifact lies inside its folder. An emitter or a resource named a path that does not.",
  word: (name: string, path: string) => ({
    message: `${JSON.stringify(path)} is not a path inside the folder of \`${name}\``,
    help: "use a relative path without `..`",
  }),
});

export const outputCollision = defineDiagnostic({
  code: "output-collision",
  explanation:
    "Two files of one artifact would have the same path, such as a raw source and a translated module of the same name.",
  word: (name: string, path: string) => ({
    message: `\`${name}\` would have two files named \`${path}\``,
    help: "rename one of the files that they come from",
  }),
});

export const cannotBundle = defineDiagnostic({
  code: "cannot-bundle",
  explanation:
    "A browser or a worker cannot load from node_modules, so what the program imports from there is bundled. " +
    "That fails when a package is not installed, lacks an export, or needs a module that only Node has.",
  word: (platform: string, reason: string) => ({
    message: `cannot bundle this import for ${platform}: ${reason}`,
    help: `install what is missing, use a package that runs on ${platform}, or put the import under an \`#if\``,
  }),
});

export const invalidManifest = defineDiagnostic({
  code: "invalid-manifest",
  explanation:
    "Build logic gave an identifier, a dependency or a manifest entry in a form that this artifact's platform does " +
    "not allow. Build logic runs for every artifact, so what is meant for one belongs under a condition.",
  word: (kind: "identifier" | "dependency" | "entry", text: string, help: string) => ({
    message: `this artifact cannot have the ${kind} ${JSON.stringify(text)}`,
    help,
  }),
});

export const permissionWithoutReason = defineDiagnostic({
  code: "permission-without-reason",
  severity: "warning",
  explanation: "On iOS a permission is the sentence that the app shows when it asks, so there is none without one.",
  word: (permission: string) => ({
    message: `the permission ${JSON.stringify(permission)} has no reason, so it is left out of Info.plist`,
    help: 'give one, as in `Sempiler.addPermission("NSCameraUsageDescription", "To scan receipts")`',
  }),
});
