import { beforeAll, expect, test } from "vitest";
import { writeWithFolders } from "../../../src/build/scratch.ts";
import { install } from "../../harness/installation.ts";
import { copyOf } from "../../services/support/server.ts";
import { expectTour } from "../../services/support/tour.ts";

const sempiler = install();
const folder = copyOf("test/services/project", sempiler);

const webpack = (settings: string): string => `
  const common = { mode: "none", devtool: "source-map", entry: "./src/tour.ts", resolve: { extensions: [".ts"] } };
  const output = { path: process.cwd() + "/" + process.argv[2], filename: "tour.mjs", module: true };
  require("webpack")({ ...common, output, experiments: { outputModule: true }, ${settings} }, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
  });`;

const FILES = {
  "package.json": '{ "type": "module" }',
  "vite.config.mjs": `
    import sempiler from "sempiler/vite";
    const lib = { entry: "src/tour.ts", formats: ["es"], fileName: () => "tour.mjs" };
    export default { plugins: [sempiler()], build: { lib, outDir: "vite", sourcemap: true, minify: false } };`,
  "page/vite.config.mjs": 'import sempiler from "sempiler/vite"; export default { plugins: [sempiler()] };',
  "page/index.html": '<script type="module">new Worker(new URL("./worker.ts", import.meta.url))</script>',
  "page/worker.ts": 'import { echo } from "../src/server/services/values"; console.log(echo);',
  "rollup.config.mjs": `
    import sempiler from "sempiler/rollup";
    const output = { file: "rollup/tour.mjs", sourcemap: true };
    const plugins = [sempiler({ artifact: "script" })];
    export default { input: "src/tour.ts", external: /^sempiler/, plugins, output };`,
  "esbuild.mjs": `
    import { build } from "esbuild";
    import sempiler from "sempiler/esbuild";
    const output = { outfile: "esbuild/tour.mjs", format: "esm", sourcemap: true };
    await build({ entryPoints: ["src/tour.ts"], bundle: true, plugins: [sempiler()], ...output });`,
  "strip.cjs": 'module.exports = (text) => require("esbuild").transformSync(text, { loader: "ts" }).code;',
  "plugin.cjs": webpack(
    'plugins: [require("sempiler/webpack")()], module: { rules: [{ test: /\\.ts$/, loader: "./strip.cjs" }] }',
  ),
  "loader.cjs": webpack(
    'module: { rules: [{ test: /\\.ts$/, loader: "sempiler/loader", options: { transpileOnly: true } }] }',
  ),
  "tsc.json": JSON.stringify({
    files: ["src/tour.ts"],
    compilerOptions: { rootDir: "src", outDir: "tsc", sourceMap: true, inlineSources: true, noCheck: true },
  }),
};

beforeAll(async () => {
  for (const [path, text] of Object.entries(FILES)) writeWithFolders(`${folder}/${path}`, text);
  expect(await sempiler.shell("sempiler build --artifact server", folder)).toMatchObject({ exitCode: 0 });
});

test.for([
  ["vite", "vite build"],
  ["rollup", "rollup --config"],
  ["esbuild", "node esbuild.mjs"],
  ["plugin", "node plugin.cjs plugin"],
  ["loader", "node loader.cjs loader"],
  ["tsc", "sempiler tsc -p tsc.json --artifact script && esbuild tsc/tour.js --bundle --format=esm > tsc/tour.mjs"],
] as const)("a client made by %s calls the server, and holds nothing of it", async ([output, command]) => {
  expect(await sempiler.shell(command, folder)).toMatchObject({ exitCode: 0 });
  const search = await sempiler.shell(`grep -rlE 'server-secret|password|notAService|not revived' ${output}`, folder);
  expect(search).toMatchObject({ stdout: "", exitCode: 1 });
  await expectTour(sempiler, folder, `node ${output}/tour.mjs`);
});

test("a worker of a page made by Vite holds nothing of the server", async () => {
  const search = "grep -rhoE 'server-secret|not revived|/api/values/echo' page/dist";
  const built = await sempiler.shell(`vite build page --logLevel error && ${search}`, folder);
  expect(built).toMatchObject({ stdout: "/api/values/echo\n", exitCode: 0 });
});

test("a client that Node runs from its source calls the server", () =>
  expectTour(sempiler, folder, "SEMPILER_ARTIFACT=script node --import sempiler/register src/tour.ts"));
