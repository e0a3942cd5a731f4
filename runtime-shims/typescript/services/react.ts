/** `sempiler/react`: hooks that call services through TanStack Query. */
import {
  QueryClient,
  QueryClientContext,
  type SkipToken,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import { useContext } from "react";
import { ServiceError } from "./errors.ts";
import { type MutationSettings, mutationOptions, type QuerySettings, queryOptions, type Service } from "./query.ts";

interface ClientChoice {
  /** Comes before that of a `QueryClientProvider`, which comes before the default. */
  readonly queryClient?: QueryClient | undefined;
}

const MINUTE = 60_000;

/** For hooks that are given no client and have no provider above them. */
export const defaultQueryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 5 * MINUTE,
      gcTime: 10 * MINUTE,
      refetchOnWindowFocus: false,
      // Asking again does not change the server's mind about a bad request.
      retry: (failures, error) => failures < 1 && !(error instanceof ServiceError && error.status < 500),
    },
  },
});

export function useQueryService<Args extends unknown[], Result, Selected = Result>(
  service: Service<Args, Result>,
  args: NoInfer<Args> | SkipToken,
  { queryClient, ...settings }: QuerySettings<Result, Selected> & ClientChoice = {},
): UseQueryResult<Selected> {
  return useQuery(queryOptions(service, args, settings), useChosenClient(queryClient));
}

export function useMutationService<Args extends unknown[], Result, Snapshot = unknown>(
  service: Service<Args, Result>,
  { queryClient, ...settings }: MutationSettings<NoInfer<Args>, NoInfer<Result>, Snapshot> & ClientChoice = {},
): UseMutationResult<Result, Error, Args, Snapshot> {
  return useMutation(mutationOptions(service, settings), useChosenClient(queryClient));
}

function useChosenClient(given: QueryClient | undefined): QueryClient {
  const provided = useContext(QueryClientContext);
  return given ?? provided ?? defaultQueryClient;
}
