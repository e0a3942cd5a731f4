import { symlinkSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { hasToolchain, install } from "../../harness/installation.ts";
import { copyOf, type RunningServer, startServer } from "../../services/support/server.ts";

const sempiler = install();
const folder = copyOf("examples/guestbook", sempiler);
let server: RunningServer;
let browser: Browser;

beforeAll(async () => {
  symlinkSync(installedPath("node_modules"), `${folder}/node_modules`);
  const built = await sempiler.shell("sempiler build --artifact server --artifact web", folder);
  expect(built).toMatchObject({ stderr: "", exitCode: 0 });
  server = await startServer(folder);
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
});
afterAll(() => Promise.all([server?.stop(), browser?.close()]));

test("the page applies the rules, signs once although an answer is lost, and likes at once", async () => {
  const page = await browser.newPage({ viewport: { width: 900, height: 760 } });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.url);
  await page.getByText("One function, three clients.").waitFor();

  await page.getByLabel("Name").fill("Grace");
  await page.getByRole("button", { name: "Sign" }).click();
  expect(await page.getByRole("alert").textContent()).toBe("Please write a message.");

  await page.route("**/api/entries/sign", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.getByLabel("Message").fill("Typed all the way from the server.");
  await page.getByRole("button", { name: "Sign" }).click();
  await page.getByRole("listitem").getByText("Grace").first().waitFor();
  expect(await page.getByRole("listitem").count()).toBe(2);

  const likes = page.getByRole("button", { name: "Like the entry of Ada" });
  await page.route("**/api/entries/like", (route) =>
    likes
      .getByText("♥ 3")
      .waitFor()
      .then(() => route.continue()),
  );
  await Promise.all([page.waitForResponse("**/api/entries/like"), likes.click()]);
  await page.reload();
  expect(await likes.textContent()).toBe("♥ 3");

  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  expect(errors).toEqual([]);
});

test("the server is closed to other origins", async () => {
  const headers = { origin: "http://other.localhost", "access-control-request-method": "POST" };
  const response = await fetch(`${server.url}/api/entries/sign`, { method: "OPTIONS", headers });
  expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([405, null]);
});

for (const [target, artifact, name] of [
  ["java", "desktop", "Java"],
  ["swift", "terminal", "Swift"],
] as const) {
  test.runIf(hasToolchain(target))(`the ${name} client signs the same book`, async () => {
    const variables = { SEMPILER_SERVICE_URL: server.url };
    const { stdout, stderr } = await sempiler.shell(`sempiler run --artifact ${artifact}`, folder, variables);
    expect(stderr).toBe("");
    expect(stdout).toContain(`${name}: Greetings from ${name}`);
    expect(stdout).toContain("2026-03-14  Ada: One function, three clients.");
  });
}
