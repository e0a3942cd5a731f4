import { hashKey, MutationObserver, QueryClient, QueryObserver, skipToken } from "@tanstack/query-core";
import { QueryClientProvider } from "@tanstack/react-query";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, expect, expectTypeOf, test, vi } from "vitest";
import { call, configureServices } from "../../runtime-shims/typescript/services/calls.ts";
import { nameService } from "../../runtime-shims/typescript/services/names.ts";
import {
  infiniteQueryOptions,
  mutationOptions,
  queryKey,
  queryOptions,
} from "../../runtime-shims/typescript/services/query.ts";
import { defaultQueryClient, useQueryService } from "../../runtime-shims/typescript/services/react.ts";

/** A stub as the build generates it. */
async function double(value: number, _note?: unknown): Promise<number> {
  return Number(await call("/api/sums/double", [`${value}`]));
}
nameService(double, ["sums", "double"]);
configureServices({ baseUrl: "http://server.test" });
afterEach(() => vi.unstubAllGlobals());

/** Stands in for the server, and gives the requests that it receives. */
function answerWith(answer: (request: Request, count: number) => Promise<Response> = doubled): Request[] {
  const requests: Request[] = [];
  vi.stubGlobal("fetch", (url: string, options: RequestInit) => {
    const request = new Request(url, options);
    return answer(request, requests.push(request));
  });
  return requests;
}

async function doubled(request: Request): Promise<Response> {
  return Response.json({ value: JSON.parse(await request.text()).args[0] * 2 });
}

test("a key has the file, the function and the arguments", () => {
  expect(queryKey(double)).toEqual(["sums", "double"]);
  expect(queryKey(double, [1, undefined])).toEqual(["sums", "double", 1]);
  const notes = [new Map([[1, 2]]), new Map([[1, 3]]), new Set([1]), { big: 1n }, new Date(0), new Date(1)];
  expect(new Set(notes.map((note) => hashKey(queryKey(double, [1, note])))).size).toBe(notes.length);
});

test("a query fills the cache, under a key that knows its type", async () => {
  answerWith();
  const client = new QueryClient();
  await client.fetchQuery(queryOptions(double, [2]));
  const cached = client.getQueryData(queryKey(double, [2]));
  expectTypeOf(cached).toEqualTypeOf<number | undefined>();
  expect(cached).toBe(4);
});

test("a skipped query asks nothing", () => {
  const observer = new QueryObserver(new QueryClient(), queryOptions(double, skipToken));
  const unsubscribe = observer.subscribe(() => {});
  expect(observer.getCurrentResult().fetchStatus).toBe("idle");
  unsubscribe();
});

test("cancelling a query aborts its request", async () => {
  const requests = answerWith(() => new Promise(() => {}));
  const client = new QueryClient();
  void client.prefetchQuery(queryOptions(double, [2]));
  await vi.waitFor(() => expect(requests).toHaveLength(1));
  await client.cancelQueries({ queryKey: ["sums"] });
  expect(requests[0]?.signal.aborted).toBe(true);
});

test("an infinite query follows its pages, apart from the plain one", async () => {
  answerWith();
  const client = new QueryClient();
  const options = infiniteQueryOptions(double, (page: number) => [page], {
    initialPageParam: 1,
    getNextPageParam: (last) => last,
  });
  expect((await client.fetchInfiniteQuery({ ...options, pages: 3 })).pages).toEqual([2, 4, 8]);
  expect(client.getQueryData(queryKey(double, [1]))).toBeUndefined();
});

test("a mutation keeps its Idempotency-Key across retries, and invalidates", async () => {
  const requests = answerWith((request, count) => (count === 1 ? Promise.reject(new Error("down")) : doubled(request)));
  const client = new QueryClient();
  client.setQueryData(queryKey(double, [5]), 10);
  const mutation = new MutationObserver(
    client,
    mutationOptions(double, { retry: 1, retryDelay: 0, invalidates: [double] }),
  );
  const args: [number] = [1];
  expect([await mutation.mutate(args), await mutation.mutate(args)]).toEqual([2, 2]);

  const [first, retry, second] = requests.map(({ headers }) => headers.get("idempotency-key"));
  expect(first).toMatch(/^[\da-f]{32}$/);
  expect(retry).toBe(first);
  expect(second).not.toBe(first);
  expect(client.getQueryState(queryKey(double, [5]))?.isInvalidated).toBe(true);
});

test("an answer that is not the server's is told from a refusal", async () => {
  answerWith(async (_request, count) => new Response("<html>", { status: count === 1 ? 200 : 502 }));
  await expect(double(1)).rejects.toMatchObject({ name: "NetworkError", reason: "malformed" });
  await expect(double(1)).rejects.toMatchObject({ name: "ServiceError", status: 502 });
});

test("a hook uses the client that it is given, else the provider's, else the default", () => {
  const [given, provided] = [new QueryClient(), new QueryClient()];
  for (const [index, client] of [given, provided, defaultQueryClient].entries()) {
    client.setQueryData(queryKey(double, [0]), index);
  }
  const Shown = ({ queryClient }: { queryClient?: QueryClient }): string =>
    `${useQueryService(double, [0], { queryClient }).data}`;
  const within = (queryClient?: QueryClient): string =>
    renderToString(createElement(QueryClientProvider, { client: provided }, createElement(Shown, { queryClient })));
  expect([within(given), within(), renderToString(createElement(Shown))]).toEqual(["0", "1", "2"]);
});
