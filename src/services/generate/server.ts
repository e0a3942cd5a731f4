import { specifierBetween } from "../../../emitters/typescript/paths.ts";
import { admits, type Endpoint } from "../contract.ts";
import type { Site } from "../site.ts";
import { accessOf, Names } from "./names.ts";
import { Schemas } from "./schemas.ts";
import { Types } from "./types.ts";
import { Writers } from "./writers.ts";

export interface Server {
  /** Where the generated module will be: in the runtime's folder. */
  readonly path: string;
  readonly platform: string;
  readonly site: Site;
  readonly keepsContext: boolean;
  readonly description: object;
}

/** The module that runs last in a server: it puts the services, routes and middleware into a Hono app, and serves it. */
export function printServer({ path, platform, site, keepsContext, description }: Server): string {
  const names = new Names(["app", "createApp", "endpoints", "keepContext", "serve"]);
  const types = new Types(names);
  const [schemas, writers] = [new Schemas(names), new Writers(names, types)];
  const modules = new Map<string, string>();
  const exportOf = (file: string, name: string): string => {
    const local = modules.get(file) ?? names.take(`${file.replace(/^.*\/|\.\w+$/g, "")}Module`);
    modules.set(file, local);
    return accessOf(local, name);
  };

  const endpoints = [...site.services].flatMap(([file, listed]) =>
    listed.map((endpoint) => printEndpoint(endpoint, exportOf(file, endpoint.name), { types, schemas, writers })),
  );
  const routes = site.routes.map(
    ({ method, path, file, name }) =>
      `{ method: "${method}", path: ${JSON.stringify(path)}, handler: ${exportOf(file, name)} },\n`,
  );
  const { middleware } = site;
  const layers = [
    ...(keepsContext ? ["keepContext"] : []),
    ...(middleware?.list === undefined ? [] : [`...${exportOf(middleware.file, middleware.list)}`]),
  ];
  const settings = [
    "endpoints,",
    `routes: [\n${routes.join("")}],`,
    `middleware: [${layers.join(", ")}],`,
    ...(middleware?.hasLimit ? [`maxBodyBytes: ${exportOf(middleware.file, "maxBodyBytes")},`] : []),
    `description: ${JSON.stringify(description, undefined, 2)},`,
  ];
  const isWorker = platform === "cloudflare";
  const imports = [
    'import * as z from "zod/v4";',
    'import * as read from "./read.ts";',
    'import * as write from "./write.ts";',
    'import { createApp } from "./server/app.ts";',
    'import * as schemas from "./server/schemas.ts";',
    ...(keepsContext ? ['import { keepContext } from "./server/context.ts";'] : []),
    ...(isWorker ? [] : [`import { serve } from "./server/${platform}.ts";`]),
    ...[...modules].map(
      ([file, local]) => `import * as ${local} from ${JSON.stringify(specifierBetween(path, file))};`,
    ),
  ];
  return [
    imports.join("\n"),
    ...[types, schemas, writers].flatMap(({ declarations }) => declarations.texts),
    `const endpoints = [\n${endpoints.join("")}];`,
    `const app = createApp({\n${settings.join("\n")}\n});`,
    isWorker ? "export default app;" : `serve(app${platform === "node" ? ", endpoints" : ""});`,
  ].join("\n\n");
}

function printEndpoint(
  { file, name, parameters, result }: Endpoint,
  service: string,
  { types, schemas, writers }: { types: Types; schemas: Schemas; writers: Writers },
): string {
  const rest = parameters.find(({ isRest }) => isRest);
  const checks = parameters.filter((each) => each !== rest).map(({ shape }) => schemas.of(shape));
  // `undefined` is sent as `null`, unless that is a result of its own.
  const json = admits(result, "null") ? writers.optional(result, "result") : writers.required(result, "result");
  return [
    "{",
    `name: ${JSON.stringify([...file, name])},`,
    `service: ${service},`,
    `parameters: [${checks.join(", ")}],`,
    ...(rest ? [`rest: ${schemas.of(rest.shape)},`] : []),
    `writeResult: (result: ${types.spell(result)}) => ${json},`,
    "},\n",
  ].join("\n");
}
