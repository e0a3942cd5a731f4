import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { installedPath } from "../../src/project/installation.ts";
import { install } from "../harness/installation.ts";

const sempiler = install();

test.concurrent.for([
  {
    name: "translations",
    prints: "de Hallo\nen Hello\nfr Bonjour\n",
    mistake: `echo '{ "greeting": "Hola", "basket": "Tu cesta" }' > locales/es.json`,
    complaint: "some translations are missing: es: farewell",
  },
  {
    name: "generated-code",
    prints: "true\nfalse\n",
    mistake: "echo 'interface Order { placed: Date }' >> src/index.ts",
    complaint: "there is no guard for Date",
  },
  {
    name: "lint-rule",
    prints: "true\n",
    mistake: "echo 'console.log(Date.now());' >> src/index.ts",
    complaint: "src/index.ts:12:13: error[user-error]",
  },
])("the $name example runs, and catches a mistake", async ({ name, prints, mistake, complaint }) => {
  const folder = sempiler.newProject({});
  cpSync(installedPath(`examples/${name}`), folder, { recursive: true });
  expect(await sempiler.shell("sempiler check && sempiler run", folder)).toMatchObject({ stdout: prints, exitCode: 0 });
  const broken = await sempiler.shell(`${mistake} && sempiler check`, folder);
  expect(broken.exitCode).toBe(1);
  expect(broken.stderr).toContain(complaint);
});
