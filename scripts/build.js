// Bundles Sempiler into dist/.
//   node scripts/build.js [--no-types]
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundleCommand, bundleWorker, LARGE_COMMANDS, warmUpWorker } from "./bundle-start-up.js";
import { writeNotices } from "./notices.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Each becomes `dist/<name>.js`. */
const entryPoints = {
  cli: "src/cli/launch.ts",
  ...Object.fromEntries(LARGE_COMMANDS.map((name) => [`commands/${name}`, `src/cli/${name}.ts`])),
  index: "src/index.ts",
  undo: "src/build/undo.ts",
  register: "src/register/main.ts",
  "register-hooks": "src/register/hooks.ts",
  testing: "src/testing/index.ts",
  "testing-process": "src/testing/main.ts",
  vite: "src/bundlers/vite.ts",
  rollup: "src/bundlers/rollup.ts",
  webpack: "src/bundlers/webpack.ts",
  esbuild: "src/bundlers/esbuild.ts",
  loader: "src/bundlers/loader.ts",
  "build-time/main": "runtime-shims/typescript/build-time/main.ts",
  "build-time/socket-worker": "runtime-shims/typescript/build-time/socket-worker.ts",
};

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints,
  metafile: true,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // These find their native executables or their loaders beside their own files.
  external: ["typescript", "esbuild", "unplugin"],
  // Bundled CommonJS packages still `require` Node's own modules.
  banner: {
    js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  logLevel: "warning",
});
// These run in pages too. They share one client, and a page must have just one copy of what they leave out.
await build({
  entryPoints: {
    services: "runtime-shims/typescript/services/package/services.ts",
    "stub-runtime": "runtime-shims/typescript/services/package/stub-runtime.ts",
    query: "runtime-shims/typescript/services/query.ts",
    react: "runtime-shims/typescript/services/react.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/client-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  external: ["react", "@tanstack/react-query"],
  logLevel: "warning",
});
// Jest cannot `require` an ES module.
await build({
  entryPoints: [entryPoints.testing],
  outfile: "dist/testing.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  define: { "import.meta.url": "__filename" },
  logLevel: "warning",
});
const startUpInputs = await Promise.all([bundleCommand(), bundleWorker()]);
await build({
  entryPoints: ["scripts/gather-shims.ts"],
  outfile: "dist/gather-shims.js",
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  logLevel: "warning",
});
(await import("../dist/gather-shims.js")).gatherShims();
rmSync("dist/gather-shims.js");
chmodSync("dist/cli.js", 0o755);

if (!process.argv.includes("--no-types")) {
  writeNotices([...Object.keys(metafile.inputs), ...startUpInputs.flat()]);
  warmUpWorker();
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
