import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { install } from "../../harness/installation.ts";
import { copyOf } from "../../services/support/server.ts";
import { expectTour } from "../../services/support/tour.ts";

const sempiler = install();
const tools = installedPath("test/slow/tools");

test("a server on Bun or Deno does as one on Node", async () => {
  const folder = copyOf("test/services/project", sempiler);
  for (const [platform, ...args] of [["bun"], ["deno", "run", "-A"]]) {
    writeFileSync(
      `${folder}/src/index.ts`,
      `#compiler build("server", "typescript", "${platform}");
       #compiler build("script", "typescript", "node");
       #if (artifact_name("script")) { import "./tour"; }`,
    );
    expect(await sempiler.shell("sempiler build", folder)).toMatchObject({ stderr: "", exitCode: 0 });
    const server = [
      "env",
      "DENO_NO_UPDATE_CHECK=1",
      `${tools}/node_modules/.bin/${platform}`,
      ...args,
      "out/server/start.js",
    ];
    await expectTour(sempiler, folder, "node out/script", server);
  }
});

test("a worker serves a service, which reads its bindings", async () => {
  const folder = sempiler.newProject({
    "src/index.ts": `#compiler build("edge", "typescript", "cloudflare");
      #compiler Sempiler.addManifestEntry("vars", { GREETING: "hello" });`,
    "src/edge/services/greetings.ts": `import { env } from "hono/adapter";
      import { context } from "sempiler/services";
      export async function greet(when: Date): Promise<string> {
        await Promise.resolve();
        return \`\${env(context()).GREETING} \${when.getUTCFullYear()}\`;
      }`,
  });
  const call = `/api/greetings/greet '{"args":["2024-02-29T00:00:00Z"]}'`;
  const answer = await sempiler.shell(`sempiler build && node "${tools}/ask-worker.js" out/edge ${call}`, folder);
  expect(answer).toMatchObject({ stdout: '{"value":"hello 2024"}\n', stderr: "" });
});
