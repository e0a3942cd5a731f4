// Bundles the command, and the thread that runs its builds. Loading code is most of a small build, so the command is
// one script, and the thread loads only the parts that a build needs, from bytecode.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { rolldown } from "rolldown";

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
  transform: {
    filter: { id: /[\\/]node_modules[\\/]typescript[\\/]/, code: "import.meta.url" },
    handler(code, path) {
      const inside = JSON.stringify(path.replaceAll("\\", "/").split("/node_modules/typescript/").at(-1));
      const home = 'require("node:url").pathToFileURL(require.resolve("typescript/package.json"))';
      return code.replaceAll("import.meta.url", `new URL(${inside}, ${home}).href`);
    },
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

/** Gives the files that went in, as `bundleWorker` does. */
export async function bundleCommand() {
  const entryPoints = { command: "src/cli/main.ts" };
  const { metafile } = await build({ ...commonJs, entryPoints, plugins: [leaveOutLargeCommands], metafile: true });
  return Object.keys(metafile.inputs);
}

/** esbuild cannot split CommonJS, and only CommonJS can start from bytecode. */
export async function bundleWorker() {
  const bundle = await rolldown({
    input: "src/build/pipeline.ts",
    platform: "node",
    resolve: { mainFields: ["module", "main"] },
    external: ["esbuild", "typescript/package.json"],
    plugins: [keepTypeScriptsPlace],
    preserveEntrySignatures: "allow-extension",
    logLevel: "silent",
  });
  const { output } = await bundle.write({
    dir: "dist/pipeline",
    format: "cjs",
    strict: true,
    entryFileNames: "[name]-[hash].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    postBanner: "(function (exports, require, __filename) {",
    postFooter: "})",
    // A script that starts from bytecode cannot `import()`.
    dynamicImportInCjs: false,
    // The names of functions stay, for the stack of a fault.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: true, asciiOnly: true } },
  });
  await bundle.close();
  const PIPELINE_SCRIPT = JSON.stringify(`./${output.find(({ isEntry }) => isEntry).fileName}`);
  await build({ ...commonJs, entryPoints: ["src/build/worker.ts"], define: { ...commonJs.define, PIPELINE_SCRIPT } });
  return output.flatMap(({ moduleIds = [] }) => moduleIds.filter((id) => !id.startsWith("\0")));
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
