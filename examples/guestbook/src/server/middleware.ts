import { serveStatic } from "@hono/node-server/serve-static";
import { secureHeaders } from "hono/secure-headers";

// The page comes from the same origin as the services, so it needs no CORS and no address.
export default [secureHeaders(), serveStatic({ root: "out/web" })];
