// The service of src/server/services/orders.ts, as one would write it with Hono and Zod alone.
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { z } from "zod";

const line = z.object({ product: z.string(), count: z.number(), price: z.number() });
const date = z.iso.datetime().transform((text) => new Date(text));
const request = z.object({ args: z.tuple([z.object({ customer: z.string(), placed: date, lines: z.array(line) })]) });

const app = new Hono()
  .post("/api/orders/quote", async (c) => {
    const checked = request.safeParse(await c.req.json());
    if (!checked.success) return c.json({ error: checked.error.issues }, 400);
    const [{ customer, placed, lines }] = checked.data.args;
    const total = lines.reduce((sum, { count, price }) => sum + count * price, 0);
    return c.json({ value: { customer, placed, total, lines } });
  })
  .post("/api/orders/cpuTime", (c) => {
    const { user, system } = process.cpuUsage();
    return c.json({ value: user + system });
  });

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => {
  console.error(`Listening on http://127.0.0.1:${port}`);
});
