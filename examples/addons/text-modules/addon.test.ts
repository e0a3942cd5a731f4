import { join } from "node:path";
import { type CompilationEnv, compilationEnv } from "sempiler/testing";
import { expect, test } from "vitest";

function project(): CompilationEnv {
  return compilationEnv("./shop")
    .addAddon("text-modules", join(import.meta.dirname, ".."))
    .addProjectFromSource({ "index.ts": 'import terms from "./terms.txt.js";\nconsole.log(terms);' });
}

test("an imported text becomes a module", () => {
  const results = project().addSourceFile("terms.txt", "No refunds.").compile();
  expect(results.getFailureReport()).toBe("");
  expect(results.getCompiledFiles().getPaths()).toEqual(["/shop/dist/index.js", "/shop/dist/terms.txt.js"]);
  expect(results.getCompiledFile("terms.txt.js")?.getContent()).toBe('export default "No refunds.";\n');
});

test("a missing text is an error at the import", () => {
  const results = project().compile();
  expect(results.hasEmitSkipped()).toBe(true);
  expect(results.getDiagnostics()).toMatchObject([{ messageText: "there is no file ./terms.txt", line: 1, column: 20 }]);
});
