import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { install } from "../harness/installation.ts";
import { copyOf, type RunningServer, startServer } from "./support/server.ts";
import { expectTour } from "./support/tour.ts";

const sempiler = install();
const folder = copyOf("test/services/project", sempiler);
let server: RunningServer;

beforeAll(async () => {
  const built = await sempiler.shell("sempiler build --artifact server --artifact script", folder);
  expect(built).toMatchObject({ stderr: "", exitCode: 0 });
  server = await startServer(folder);
});
afterAll(() => server.stop());

async function ask(path: string, request: RequestInit = {}): Promise<[status: number, body: string]> {
  const response = await fetch(server.url + path, request);
  return [response.status, await response.text()];
}

function post(path: string, body: RequestInit["body"]): Promise<[status: number, body: string]> {
  return ask(path, { method: "POST", headers: { "content-type": "application/json" }, body, duplex: "half" });
}

describe("a client", () => {
  test("gets values, errors and time-outs, and its call in flight outlasts SIGTERM", () =>
    expectTour(sempiler, folder, "node out/script"));

  test("holds nothing of the server", async () => {
    const search = await sempiler.shell("grep -rlE 'server-secret|password|notAService' out/script", folder);
    expect(search).toMatchObject({ stdout: "", exitCode: 1 });
  });
});

describe("a service", () => {
  test("answers with the declared properties alone", async () => {
    expect(await post("/api/values/find", '{"args":["a"]}')).toEqual([200, '{"value":{"name":"Zoë 🦊"}}']);
    expect(await post("/api/admin/requests/delete", '{"args":[]}')).toEqual([200, '{"value":null}']);
  });

  test.for([
    ["divide", [1, "2"], [[1]]],
    ["divide", [1], [[1]]],
    ["divide", [1, 2, 3], [[2]]],
    ["shapes", [{ kind: "dot" }, { kind: "box", sides: [1, "2"] }], [[1, "sides", 1]]],
    ["mirror", [{ label: "a", children: [{ children: [] }] }], [[0, "children", 0, "label"]]],
  ] as const)("%s refuses %j", async ([name, args, paths]) => {
    const [status, body] = await post(`/api/values/${name}`, JSON.stringify({ args }));
    expect(status).toBe(400);
    expect(JSON.parse(body).error.issues).toEqual(paths.map((path) => ({ path, message: expect.any(String) })));
  });

  test.for([
    ["when", "2023-02-29T00:00:00Z"],
    ["big", "1.5"],
    ["role", "owner"],
    ["seen", [[1]]],
    ["totals", undefined],
    ["totals", { ["__proto__"]: "1" }],
  ] as const)("refuses a wrong %s", async ([name, wrong]) => {
    const sound = { when: "2024-02-29T00:00:00Z", big: "1", tags: [], seen: [], totals: {}, gaps: [], role: "reader" };
    const send = (changes: object): Promise<[number, string]> =>
      post(
        "/api/values/echo",
        JSON.stringify({ args: [{ ...sound, outcome: { value: 1 }, mixed: null, ...changes }] }),
      );
    expect((await send({}))[0]).toBe(200);
    expect(await send({ [name]: wrong })).toEqual([400, expect.stringContaining(`"path":[0,"${name}"`)]);
  });

  test("takes only a POST of JSON to an async function", async () => {
    for (const body of ["{oops", "null", '{"args":1}']) expect((await post("/api/values/greet", body))[0]).toBe(400);
    expect((await ask("/api/values/greet"))[0]).toBe(405);
    expect((await ask("/api/values/greet", { method: "POST", body: '{"args":[]}' }))[0]).toBe(415);
    for (const name of ["notAService", "constructor"]) {
      expect(await post(`/api/values/${name}`, '{"args":[]}')).toEqual([404, expect.stringContaining('{"error":')]);
    }
  });

  test("refuses a body over the limit, declared or not, in a way that an allowed page can read", async () => {
    const text = JSON.stringify({ args: ["x".repeat(5000)] });
    const origin = "http://friend.localhost";
    for (const peek of ["", "middleware reads the body"]) {
      for (const body of [text, new Blob([text]).stream()]) {
        const headers = { origin, "content-type": "application/json", "x-peek": peek };
        const response = await fetch(`${server.url}/api/values/greet`, {
          method: "POST",
          headers,
          body,
          duplex: "half",
        });
        expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([413, origin]);
      }
    }
    expect((await post("/users/7", text))[0]).toBe(413);
    expect((await post("/api/values/greet", new Blob(['{"args":[]}']).stream()))[0]).toBe(200);
  });

  test("can tell afterwards that its caller has left", async () => {
    const controller = new AbortController();
    const request = { method: "POST", headers: { "content-type": "application/json" }, body: '{"args":[]}' };
    const call = ask("/api/admin/requests/abandon", { ...request, signal: controller.signal });
    const wasAbandoned = (looks: boolean): Promise<unknown> =>
      post("/api/admin/requests/wasAbandoned", `{"args":[${looks}]}`);
    await expect.poll(() => wasAbandoned(false), { timeout: 20_000 }).toEqual([200, '{"value":true}']);
    controller.abort();
    await expect(call).rejects.toThrow("aborted");
    await wasAbandoned(false);
    await expect.poll(() => wasAbandoned(true), { timeout: 20_000 }).toEqual([200, '{"value":true}']);
  });

  test("is closed to origins that its middleware does not name", async () => {
    const headers = { origin: "https://example.com", "access-control-request-method": "POST" };
    const response = await fetch(`${server.url}/api/values/greet`, { method: "OPTIONS", headers });
    expect(response.headers.get("access-control-allow-origin")).toBeNull();
  });

  test("is described in OpenAPI", async () => {
    const { paths, components } = JSON.parse((await ask("/api/openapi.json"))[1]);
    expect(paths["/api/values/echo"].post.description).toBe("Gives back what it was sent.");
    expect(components.schemas.Tree).toEqual({
      type: "object",
      properties: {
        label: { type: "string" },
        children: { type: "array", items: { $ref: "#/components/schemas/Tree" } },
      },
      required: ["label", "children"],
    });
  });
});

test.for([
  ["GET", "/users/%3Cb%3E", 200, '<!doctype html><html lang="en"><h1>User &lt;b&gt;</h1></html>'],
  ["POST", "/users/7", 201, "[1]"],
  ["GET", "/users/me", 200, "myself"],
  ["GET", "/files/a/b.txt", 200, "file a/b.txt"],
  ["PUT", "/any", 200, "PUT"],
  ["GET", "/health", 200, "hello"],
  ["GET", "/users", 404, "Not Found"],
] as const)("the route for %s %s", async ([method, path, status, body]) => {
  expect(await ask(path, { method, body: method === "GET" ? undefined : "[1]" })).toEqual([status, body]);
});
