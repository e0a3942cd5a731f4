import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";

const guard: MiddlewareHandler = async (c, next) => {
  if (c.req.header("x-banned")) throw new HTTPException(403, { message: "banned" });
  if (c.req.header("x-peek")) await c.req.text();
  await next();
};

export const maxBodyBytes = 4096;
export default [cors({ origin: "http://friend.localhost" }), guard];
