// Loads a cloudflare artifact as its wrangler.json describes it, and prints the answer to one request.
//   node ask-worker.js FOLDER [PATH JSON]
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Miniflare } from "miniflare";

const [folder, path = "/", body] = process.argv.slice(2);
const config = JSON.parse(readFileSync(`${folder}/wrangler.json`, "utf8"));
const base = resolve(folder, config.base_dir);
const scripts = readdirSync(base, { recursive: true }).filter((path) => path.endsWith(".js"));
const paths = new Set([resolve(folder, config.main), ...scripts.map((path) => resolve(base, path))]);
const worker = new Miniflare({
  modules: [...paths].map((path) => ({ type: "ESModule", path })),
  modulesRoot: base,
  compatibilityDate: config.compatibility_date,
  compatibilityFlags: config.compatibility_flags,
  bindings: config.vars,
  // Otherwise Miniflare fetches the request's metadata from Cloudflare.
  cf: false,
});
try {
  const request = body && { method: "POST", headers: { "content-type": "application/json" }, body };
  const response = await worker.dispatchFetch(`http://localhost${path}`, request);
  console.log(await response.text());
} finally {
  await worker.dispose();
}
