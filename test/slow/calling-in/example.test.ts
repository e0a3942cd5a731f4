import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { hasToolchain, install } from "../../harness/installation.ts";

const sempiler = install();

test.runIf(hasToolchain("java") && hasToolchain("swift"))("hand-written Java and Swift share one module", async () => {
  const folder = sempiler.newProject({});
  cpSync(installedPath("examples/shared-module"), folder, { recursive: true });
  const commands = ["sempiler build", "java -cp out/shop/shop.jar java/Till.java", "swift run --package-path swift"];
  const { stdout, stderr } = await sempiler.shell(commands.join(" && "), folder);
  expect(stdout.match(/^EUR .*$/gm), stderr).toEqual(["EUR 8.74", "EUR 8.74"]);
});
