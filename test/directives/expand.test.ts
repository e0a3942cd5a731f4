import { expect, test } from "vitest";
import { expandArtifact } from "../../src/directives/expand.ts";
import type { Expansion, ExpansionContext } from "../../src/directives/expansion.ts";
import { disk } from "../../src/project/file-system.ts";
import { createResolver } from "../../src/project/resolver.ts";
import { print } from "../../src/syntax/print.ts";
import { install } from "../harness/installation.ts";

const sempiler = install();

async function expand(root: string, file: string, rootsOnly: boolean): Promise<Expansion> {
  const context: ExpansionContext = {
    root,
    files: disk,
    resolve: createResolver(disk, undefined),
    readSource: (path) => ({ path, text: new TextDecoder().decode(disk.readBytes(path)) }),
    defines: new Map(),
    env: () => undefined,
    noteUntracked: () => {},
    timeoutSeconds: 600,
    cacheDirectory: undefined,
    print: () => {},
    types: { reflect: async () => ({}), spell: async () => [] },
  };
  const artifact = { name: "app", language: "typescript", platform: "node" };
  const expansion = await expandArtifact({ artifact, leading: [], trailing: [`${root}/${file}`], rootsOnly }, context);
  await expansion.session.close();
  expect(expansion.diagnostics).toEqual([]);
  return expansion;
}

test("one file can be expanded at a time, as a bundler needs", async () => {
  const root = sempiler.newProject({
    "main.ts": 'import { count, label } from "./table.ts";\nconsole.log(#run count(), label);',
    "table.ts": `#compiler const rows: string[] = [];
      #compiler rows.push(Sempiler.readText("row.txt"), "b");
      export function count(): number { return rows.length; }
      export const label = "rows";`,
    "row.txt": "a",
  });
  const main = await expand(root, "main.ts", true);
  expect(main.modules.map(({ component }) => print(component))).toEqual([
    'import { label } from "./table.ts";\nconsole.log(2, label);\n',
  ]);
  expect(main.filesRead).toEqual(["main.ts", "table.ts", "row.txt"].map((name) => `${root}/${name}`));
  const table = await expand(root, "table.ts", true);
  expect(table.modules.map(({ component }) => print(component))).toEqual(['export const label = "rows";\n']);
});

test("what build logic adds to the artifact is recorded", async () => {
  const root = sempiler.newProject({
    "main.ts": `#compiler {
      Sempiler.setVersion("1.2.3");
      Sempiler.addDependency("left-pad", "1.3.0");
      Sempiler.addPermission("camera", "To scan");
      Sempiler.addEntitlement("sandbox");
      Sempiler.addManifestEntry("sizes", [1, 2]);
      Sempiler.addRawSources("native/*.java");
      Sempiler.addResource("logo.svg");
    }`,
    "native/Bridge.java": "",
    "logo.svg": "",
  });
  expect(await expand(root, "main.ts", false)).toMatchObject({
    rawSources: [`${root}/native/Bridge.java`],
    resources: [`${root}/logo.svg`],
    manifest: {
      version: "1.2.3",
      dependencies: new Map([["left-pad", "1.3.0"]]),
      permissions: new Map([["camera", "To scan"]]),
      entitlements: new Map([["sandbox", true]]),
      entries: new Map([["sizes", [1, 2]]]),
    },
  });
});
