/** `sempiler/query`: options for TanStack Query, whichever framework it runs in. */
import type {
  DataTag,
  DefaultError,
  InfiniteData,
  InfiniteQueryObserverOptions,
  MutationFunction,
  MutationObserverOptions,
  QueryFunction,
  QueryKey,
  QueryObserverOptions,
  SkipToken,
} from "@tanstack/query-core";
import { withOptions } from "./calls.ts";
import { nameOf } from "./names.ts";

export type Service<Args extends unknown[], Result> = (...args: Args) => Promise<Result>;

/** The key tells `getQueryData` and `setQueryData` the type of what it holds. */
export type ServiceKey<Data> = DataTag<QueryKey, Data, DefaultError>;

export type QuerySettings<Result, Selected> = Omit<
  QueryObserverOptions<Result, DefaultError, Selected, Result>,
  "queryKey" | "queryFn"
>;

export type InfiniteQuerySettings<Result, Page, Selected> = Omit<
  InfiniteQueryObserverOptions<Result, DefaultError, Selected, QueryKey, Page>,
  "queryKey" | "queryFn"
>;

export interface MutationSettings<Args extends unknown[], Result, Snapshot>
  extends Omit<MutationObserverOptions<Result, DefaultError, Args, Snapshot>, "mutationFn"> {
  /** The queries to fetch again once the mutation has settled: all those of a service, or those under a key. */
  readonly invalidates?: readonly (Service<never, unknown> | QueryKey)[];
}

/** `["users", "getUser", 1]`. Without arguments, it matches every query of the service. */
export function queryKey(service: Service<never, unknown>): QueryKey;
export function queryKey<Args extends unknown[], Result>(
  service: Service<Args, Result>,
  args: NoInfer<Args>,
): ServiceKey<Result>;
export function queryKey(service: Service<never, unknown>, args: readonly unknown[] = []): QueryKey {
  const given = args.slice(0, args.findLastIndex((each) => each !== undefined) + 1);
  return [...nameOf(service), ...given.map(keyPart)];
}

/** With `skipToken` for the arguments, the query waits. */
export function queryOptions<Args extends unknown[], Result, Selected = Result>(
  service: Service<Args, Result>,
  args: NoInfer<Args>,
  settings?: QuerySettings<Result, Selected>,
): QuerySettings<Result, Selected> & { queryKey: ServiceKey<Result>; queryFn: QueryFunction<Result> };
export function queryOptions<Args extends unknown[], Result, Selected = Result>(
  service: Service<Args, Result>,
  args: NoInfer<Args> | SkipToken,
  settings?: QuerySettings<Result, Selected>,
): QuerySettings<Result, Selected> & { queryKey: ServiceKey<Result>; queryFn: QueryFunction<Result> | SkipToken };
export function queryOptions<Args extends unknown[], Result, Selected>(
  service: Service<Args, Result>,
  args: Args | SkipToken,
  settings?: QuerySettings<Result, Selected>,
): QueryObserverOptions<Result, DefaultError, Selected, Result> {
  if (typeof args === "symbol")
    return { ...settings, queryKey: [...nameOf(service), { skipped: true }], queryFn: args };
  return {
    ...settings,
    queryKey: queryKey(service, args),
    queryFn: ({ signal }) => withOptions(service, { signal })(...args),
  };
}

/** `argsOf` gives the arguments that fetch a page. Those of the first page make the key. */
export function infiniteQueryOptions<Args extends unknown[], Result, Page, Selected = InfiniteData<Result, Page>>(
  service: Service<Args, Result>,
  argsOf: ((page: Page) => [...Args]) | SkipToken,
  settings: InfiniteQuerySettings<Result, Page, Selected>,
): InfiniteQuerySettings<Result, Page, Selected> & {
  queryKey: ServiceKey<InfiniteData<Result, Page>>;
  queryFn: QueryFunction<Result, QueryKey, Page> | SkipToken;
};
export function infiniteQueryOptions<Args extends unknown[], Result, Page, Selected>(
  service: Service<Args, Result>,
  argsOf: ((page: Page) => Args) | SkipToken,
  settings: InfiniteQuerySettings<Result, Page, Selected>,
): InfiniteQueryObserverOptions<Result, DefaultError, Selected, QueryKey, Page> {
  if (typeof argsOf === "symbol") {
    return { ...settings, queryKey: [...nameOf(service), { skipped: true, infinite: true }], queryFn: argsOf };
  }
  return {
    ...settings,
    queryKey: [...queryKey(service, argsOf(settings.initialPageParam)), { infinite: true }],
    // TanStack types the page as `unknown` until it knows `Page`.
    queryFn: ({ pageParam, signal }) => withOptions(service, { signal })(...argsOf(pageParam as Page)),
  };
}

/** The mutation's variables are the list of the service's arguments. */
export function mutationOptions<Args extends unknown[], Result, Snapshot = unknown>(
  service: Service<Args, Result>,
  { invalidates = [], ...settings }: MutationSettings<NoInfer<Args>, NoInfer<Result>, Snapshot> = {},
): MutationObserverOptions<Result, DefaultError, Args, Snapshot> & { mutationFn: MutationFunction<Result, Args> } {
  return {
    mutationKey: nameOf(service),
    ...settings,
    mutationFn: (args, run) => withOptions(service, { headers: { "Idempotency-Key": idempotencyKeyOf(run) } })(...args),
    onSettled: async (result, error, args, snapshot, run) => {
      const keys = invalidates.map((stale) => (typeof stale === "function" ? queryKey(stale) : stale));
      await Promise.all(keys.map((key) => run.client.invalidateQueries({ queryKey: key })));
      await settings.onSettled?.(result, error, args, snapshot, run);
    },
  };
}

/** By the context of a run, which TanStack makes once for each mutation and passes to every retry. */
const idempotencyKeys = new WeakMap<object, string>();

function idempotencyKeyOf(run: object): string {
  // `randomUUID` is missing from pages that are served over plain HTTP.
  const randomKey = (): string =>
    Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const key = idempotencyKeys.get(run) ?? randomKey();
  idempotencyKeys.set(run, key);
  return key;
}

/** TanStack hashes keys as JSON, which cannot hold a bigint and sees every map and set as empty. */
function keyPart(value: unknown): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return [...value].map(keyPart);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, keyPart(each)]));
}
