import type { Context } from "hono";

export const GET = (c: Context) => (
  <html lang="en">
    <h1>User {c.req.param("id")}</h1>
  </html>
);

export const POST = async (c: Context) => c.json(await c.req.json(), 201);
