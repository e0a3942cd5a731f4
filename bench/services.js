// Requests per second of a service against the same route written by hand with Hono and Zod, on loopback. The two take
// turns, after a round that warms them up. On a busy machine, trust the CPU time. Run `npm run build` first.
//   node bench/services.js [ROUNDS] [REQUESTS]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import autocannon from "autocannon";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const project = fileURLToPath(new URL("services", import.meta.url));
const [rounds = 5, amount = 30_000] = process.argv.slice(2).map(Number);

const lines = ["tea", "milk", "honey"].map((product, index) => ({ product, count: index + 1, price: 2.5 }));
const order = { customer: "Zoë", placed: "2024-02-29T00:00:00.000Z", lines };
const expectBody = JSON.stringify({ value: { customer: order.customer, placed: order.placed, total: 15, lines } });
const postOf = (...args) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ args }),
});

function start(name, script) {
  const child = spawn(process.execPath, [script], { env: { ...process.env, HOST: "127.0.0.1", PORT: "0" } });
  const url = once(child.stderr, "data").then(([text]) => `${/http:\S+/.exec(text)?.[0]}/api/orders`);
  return { name, child, url, seconds: 0, cpuMicroseconds: 0 };
}

async function load(server) {
  const url = await server.url;
  const cpuTime = async () => (await (await fetch(`${url}/cpuTime`, postOf())).json()).value;
  const [cpuBefore, before] = [await cpuTime(), performance.now()];
  const options = { url: `${url}/quote`, ...postOf(order), connections: 32, amount, expectBody, sampleInt: 10 };
  const { errors, non2xx, mismatches } = await autocannon(options);
  const failed = errors + non2xx + mismatches;
  if (failed > 0) throw new Error(`${server.name}: ${failed} requests failed`);
  return { seconds: (performance.now() - before) / 1000, cpuMicroseconds: (await cpuTime()) - cpuBefore };
}

const out = mkdtempSync(`${tmpdir()}/sempiler-bench-`);
execFileSync(process.execPath, [cli, "build", "--no-cache", "--out", out], { cwd: project, stdio: "inherit" });
const servers = [start("service", `${out}/server`), start("by hand", `${project}/by-hand.js`)];
try {
  for (const server of servers) await load(server);
  for (let round = 0; round < rounds; round++) {
    for (const server of round % 2 === 0 ? servers : servers.toReversed()) {
      const { seconds, cpuMicroseconds } = await load(server);
      server.seconds += seconds;
      server.cpuMicroseconds += cpuMicroseconds;
    }
  }
  const total = rounds * amount;
  for (const { name, seconds, cpuMicroseconds } of servers) {
    console.log(
      `${name}: ${Math.round(total / seconds)} requests/s, ${(cpuMicroseconds / total).toFixed(1)} µs of CPU each`,
    );
  }
  const [service, byHand] = servers;
  const ratio = (measure) => (byHand[measure] / service[measure]).toFixed(2);
  console.log(`ratio ${ratio("seconds")}, by CPU time ${ratio("cpuMicroseconds")}; no request failed`);
} finally {
  for (const { child } of servers) child.kill();
  rmSync(out, { recursive: true, force: true });
}
