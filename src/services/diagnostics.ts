import { defineDiagnostic } from "../diagnostics/diagnostic.ts";
import type { Obstacle } from "./contract.ts";

export const cannotTravel = defineDiagnostic({
  code: "service-type-cannot-travel",
  explanation:
    "A service's arguments and result travel as JSON, and are revived by their types. That works for strings, " +
    "numbers, booleans, bigints, dates, arrays, tuples, maps, sets, plain objects, and unions whose members differ " +
    "as JSON. Anything else would arrive as something other than what was sent.",
  word: (subject: string, { path, problem, help }: Obstacle) => ({
    message: `\`${subject}${path}\` cannot travel between server and client: it ${problem}`,
    help,
  }),
});

export const overloadedService = defineDiagnostic({
  code: "service-overloaded",
  explanation: "A service's arguments are checked against one signature, so it cannot have overloads.",
  word: (name: string) => ({
    message: `the service \`${name}\` has overloads`,
    help: "give it one signature, or export a function for each",
  }),
});

export const serverOnly = defineDiagnostic({
  code: "server-only",
  explanation:
    "None of a server's code goes into another artifact. From the server's folder a client may import types, enums " +
    "and the async functions under `services/`, which become calls. Code that both need belongs outside that " +
    "folder.",
  word: (name: string, server: string) => ({
    message: `\`${name}\` stays on the server, so only the artifact "${server}" can import it`,
    help: `move it out of src/${server}/ to share it, or export an async function from src/${server}/services/`,
  }),
});

export const sideUnknown = defineDiagnostic({
  code: "server-or-client",
  explanation:
    "A server gets its own code, and every other artifact gets calls to it. When another tool compiles for Node, " +
    "the output could be either, and a wrong guess would put the server's code into a client.",
  word: (file: string, server: string) => ({
    message: `${file} belongs to the server "${server}", and this could be that server or a client of it`,
    help:
      `name the artifact, "${server}" for the code itself or a client's name for calls: with \`artifact\` in a ` +
      "bundler's options, `--artifact` for `sempiler tsc`, or SEMPILER_ARTIFACT for `sempiler/register`",
  }),
});

export const contextOutsideServer = defineDiagnostic({
  code: "context-outside-server",
  explanation: "`context()` gives the request that is being served, and only a server has one.",
  word: (artifact: string) => ({
    message: `\`context\` is for servers, and "${artifact}" has no services or routes`,
    help: "call it in a service, and return what the client needs",
  }),
});

export const pageWithoutHandler = defineDiagnostic({
  code: "route-without-handler",
  explanation: "A `page` file under `routes/` answers the path of its folder, with the handlers that it exports.",
  word: () => ({
    message: "this page exports no handler",
    help: "export a function named GET, POST, PUT, PATCH, DELETE or OPTIONS, or a default one",
  }),
});

export const repeatedRoute = defineDiagnostic({
  code: "route-repeated",
  explanation: "Two files answer the same requests, so one of them would never run.",
  word: (route: string, other: string) => ({
    message: `${route} is also answered by ${other}`,
    help: "remove or rename one of the two",
  }),
});

export const middlewareNotAList = defineDiagnostic({
  code: "middleware-not-a-list",
  explanation: "A server's `middleware.ts` exports a list of Hono middleware, as its default or as `middleware`.",
  word: () => ({
    message: "this file exports no list of middleware",
    help: "write `export default [first, second]`",
  }),
});

export const missingPeer = defineDiagnostic({
  code: "missing-peer-package",
  explanation:
    "A page must have just one copy of React and of TanStack Query, so `sempiler/react` uses those of the project.",
  word: (specifier: string, names: readonly string[]) => ({
    message: `\`${specifier}\` needs ${names.join(" and ")}`,
    help: `run \`npm install ${names.join(" ")}\``,
  }),
});

export const needsJavaScript = defineDiagnostic({
  code: "query-needs-javascript",
  explanation: "TanStack Query is a JavaScript package, so what binds services to it is not for Java or Swift.",
  word: (specifier: string) => ({
    message: `\`${specifier}\` is only for artifacts that run JavaScript`,
    help: 'call the service directly, or put the import under `#if (target_language("typescript"))`',
  }),
});
