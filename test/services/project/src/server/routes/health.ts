import type { Context } from "hono";
import { env } from "hono/adapter";

export const GET = (c: Context) => c.text(`${env(c).GREETING}`);
