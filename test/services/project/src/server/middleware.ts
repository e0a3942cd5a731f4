import type { MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";

const guard: MiddlewareHandler = async (c, next) => {
  if (c.req.header("x-banned")) throw new HTTPException(403, { message: "banned" });
  await next();
};

export const maxBodyBytes = 4096;
export default [guard];
