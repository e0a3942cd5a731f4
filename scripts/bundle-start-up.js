// Bundles the command, and the thread that runs its builds. Loading code is most of a small build, so each gets one
// script. The thread's includes TypeScript's client, and starts from bytecode.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";

const commonJs = {
  bundle: true,
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  define: { "import.meta.url": "__filename" },
  logLevel: "warning",
};

/** TypeScript's client finds its executable from the place of its own files, which stay in the installed package. */
const keepTypeScriptsPlace = {
  name: "keep-typescripts-place",
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]node_modules[\\/]typescript[\\/].*\.js$/ }, ({ path }) => {
      const inside = JSON.stringify(path.replaceAll("\\", "/").split("/node_modules/typescript/").at(-1));
      const home = 'require("node:url").pathToFileURL(require.resolve("typescript/package.json"))';
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `new URL(${inside}, ${home}).href`) };
    });
  },
};

/** They stay out of the command's own script. */
export const LARGE_COMMANDS = ["doctor", "explain", "lsp", "tsc"];

const leaveOutLargeCommands = {
  name: "leave-out-large-commands",
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^\\./(${LARGE_COMMANDS.join("|")})\\.ts$`) }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path: path.replace(/^\.(.*)ts$/, "./commands$1js"), external: true } : undefined,
    );
  },
};

export async function bundleCommand() {
  await build({ ...commonJs, entryPoints: { command: "src/cli/main.ts" }, plugins: [leaveOutLargeCommands] });
}

export async function bundleWorker() {
  const { metafile } = await build({
    ...commonJs,
    entryPoints: ["src/build/pipeline.ts"],
    entryNames: "[name]-[hash]",
    external: ["esbuild", "typescript/package.json"],
    // A script that starts from bytecode cannot `import()`.
    supported: { "dynamic-import": false },
    banner: { js: '(function (module, require, __filename) { "use strict";' },
    footer: { js: "})" },
    // Without comments the text is ASCII, which loads faster. Names stay, for the stack of a fault.
    minifyWhitespace: true,
    lineLimit: 500,
    legalComments: "external",
    plugins: [keepTypeScriptsPlace],
    metafile: true,
  });
  const pipeline = Object.keys(metafile.outputs).find((path) => path.endsWith(".cjs"));
  await build({
    ...commonJs,
    entryPoints: ["src/build/worker.ts"],
    define: { ...commonJs.define, PIPELINE_BUNDLE: JSON.stringify(pipeline) },
  });
}

/** The first build saves the bytecode of what it ran, so let that be one that uses much of the compiler. */
export function warmUpWorker() {
  const cwd = mkdtempSync(join(tmpdir(), "sempiler-warm-up-"));
  try {
    cpSync("scripts/warm-up", cwd, { recursive: true });
    const command = [join(process.cwd(), "dist/cli.js"), "build", "main.ts", "--emit-only", "--no-cache"];
    execFileSync(process.execPath, command, { cwd, stdio: "inherit" });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
