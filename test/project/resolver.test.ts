import { expect, test } from "vitest";
import { disk, withOverlay } from "../../src/project/file-system.ts";
import { glob } from "../../src/project/glob.ts";
import { createResolver } from "../../src/project/resolver.ts";
import { loadTsConfig } from "../../src/project/tsconfig.ts";

const json = JSON.stringify;
const project = {
  "tsconfig.json": '{ "extends": ["./config/base", "./tsconfig.json"], /* a cycle */ }',
  "config/base.json": json({
    compilerOptions: { paths: { "@/*": ["../nowhere/*", "../src/*"], "@/lib/*": ["../lib/*"] } },
  }),
  "package.json": json({ name: "app", imports: { "#cart": "./src/cart.js" } }),
  "src/cart.ts": "",
  "src/cart/index.ts": "",
  "src/view.tsx": "",
  "src/old.js": "",
  "src/shapes.d.ts": "",
  "src/rates.json": "",
  "lib/tax.mts": "",
  "node_modules/plain/package.json": json({ version: "1.2.3", types: "index.d.ts" }),
  "node_modules/plain/index.d.ts": "",
  "node_modules/@acme/raw/package.json": json({ exports: { "./*": { import: "./src/*.ts" } } }),
  "node_modules/@acme/raw/src/money.ts": "",
};
const files = withOverlay(disk, new Map(Object.entries(project).map(([path, text]) => [`/app/${path}`, text])));
const resolve = createResolver(files, loadTsConfig(files, "/app"));

test.each([
  ["./cart", "source", "src/cart.ts"],
  ["./cart.js", "source", "src/cart.ts"],
  ["./cart.ts", "source", "src/cart.ts"],
  ["./cart/", "source", "src/cart/index.ts"],
  ["./view.js", "source", "src/view.tsx"],
  ["@/cart", "source", "src/cart.ts"],
  ["@/lib/tax.mjs", "source", "lib/tax.mts"],
  ["#cart", "source", "src/cart.ts"],
  ["@acme/raw/money", "source", "node_modules/@acme/raw/src/money.ts"],
  ["./shapes", "declaration", "src/shapes.d.ts"],
  ["./old", "asset", "src/old.js"],
  ["./rates.json", "asset", "src/rates.json"],
])("%s is the %s %s", (specifier, kind, path) => {
  expect(resolve(specifier, "/app/src/main.ts")).toEqual({ kind, path: `/app/${path}` });
});

test.each([
  ["plain", { kind: "package", name: "plain", version: "1.2.3" }],
  ["fs", { kind: "node" }],
  ["node:fs", { kind: "node" }],
  ["java:java.time", { kind: "java", package: "java.time" }],
  ["swift:Foundation", { kind: "swift", module: "Foundation" }],
  ["./absent", { kind: "missing" }],
  ["#absent", { kind: "missing" }],
])("%s has no source", (specifier, resolution) => {
  expect(resolve(specifier, "/app/src/main.ts")).toEqual(resolution);
});

test("a glob sees files in memory, sorted, and no packages", () => {
  expect(glob(files, "/app/src", "../**/{cart,money,index}.ts")).toEqual([
    "/app/src/cart.ts",
    "/app/src/cart/index.ts",
  ]);
  expect(glob(files, "/app", "./src/*.json")).toEqual(["/app/src/rates.json"]);
});
