// Bundles Sempiler into dist/.
//   node scripts/build.js [--no-types]
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Each becomes `dist/<name>.js`. */
const entryPoints = {
  cli: "src/cli/main.ts",
  index: "src/index.ts",
  worker: "src/build/worker.ts",
  "build-time/main": "runtime-shims/typescript/build-time/main.ts",
  "build-time/socket-worker": "runtime-shims/typescript/build-time/socket-worker.ts",
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // These two find their native executables beside their own files.
  external: ["typescript", "esbuild"],
  // Bundled CommonJS packages still `require` Node's own modules.
  banner: {
    js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
