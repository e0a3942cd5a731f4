import { expect, test } from "vitest";
import { Facade, importThroughFacades } from "../../emitters/typescript/dependencies.ts";

test.each([
  ['import "p";', 'import "./f.js";', []],
  ['import a, { b as c } from "p";', 'import a, { b as c } from "./f.js";', ["{ default }", "{ b }"]],
  ['import a, * as b from "p";', 'import a, { $namespace as b } from "./f.js";', ["{ default }", "* as $namespace"]],
  ['export { "a b" as c } from "p";', 'export { "a b" as c } from "./f.js";', ['{ "a b" }']],
  ['export * as a from "p";', 'export { $namespace as a } from "./f.js";', ["* as $namespace"]],
  ['export * from "p";', 'export * from "./f.js";', ["*"]],
  ["import(`p`);", 'import("./f.js").then((facade) => facade.$namespace);', ["* as $namespace"]],
  ['import * as a from "./own.js"; f("p");', 'import * as a from "./own.js"; f("p");', []],
])("%s", (code, expected, clauses) => {
  const facade = new Facade("f", "p", "/");
  const route = { facade, specifier: "./f.js" };
  expect(importThroughFacades(code, (specifier) => (specifier === "p" ? route : undefined))).toBe(expected);
  expect(facade.text.split("\n")).toEqual(['import "p";', ...clauses.map((clause) => `export ${clause} from "p";`)]);
});
