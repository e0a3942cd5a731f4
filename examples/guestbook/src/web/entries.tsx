import { useQueryClient } from "@tanstack/react-query";
import { queryKey } from "sempiler/query";
import { useMutationService, useQueryService } from "sempiler/react";
import { like, list } from "../server/services/entries";

export function Entries() {
  const client = useQueryClient();
  const entries = useQueryService(list, []);
  const liking = useMutationService(like, {
    // The count goes up at once. Fetching the list again afterwards confirms it, or takes it back.
    onMutate: async ([id]) => {
      await client.cancelQueries({ queryKey: queryKey(list) });
      client.setQueryData(queryKey(list, []), (known) =>
        known?.map((entry) => (entry.id === id ? { ...entry, likes: entry.likes + 1 } : entry)),
      );
    },
    invalidates: [list],
  });

  if (entries.isPending) return <p className="lead">Loading…</p>;
  if (entries.isError) return <p role="alert">{entries.error.message}</p>;
  return (
    <ul>
      {entries.data.map(({ id, name, message, signed, likes }) => (
        <li key={id} className="card">
          <p>{message}</p>
          <footer>
            <span>
              <strong>{name}</strong> · {signed.toLocaleDateString(undefined, { dateStyle: "medium" })}
            </span>
            <button type="button" aria-label={`Like the entry of ${name}`} onClick={() => liking.mutate([id])}>
              ♥ {likes}
            </button>
          </footer>
        </li>
      ))}
    </ul>
  );
}
