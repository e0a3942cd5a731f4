// Serves a web artifact, opens it in Chromium, and prints its title and what it logs up to the line "done".
//   node open-page.js FOLDER
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { chromium } from "playwright-core";

const app = new Hono().use(serveStatic({ root: process.argv[2] }));
const { port } = await new Promise((resolve) => serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, resolve));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
try {
  const page = await browser.newPage();
  const done = new Promise((resolve, reject) => {
    page.on("pageerror", reject);
    page.on("requestfailed", (request) => reject(new Error(`cannot load ${request.url()}`)));
    page.on("console", (message) => {
      if (message.text() === "done") resolve();
      else if (message.type() === "log") console.log(message.text());
    });
  });
  await Promise.all([done, page.goto(`http://127.0.0.1:${port}/`)]);
  console.log(await page.title());
} finally {
  await browser.close();
}
process.exit();
