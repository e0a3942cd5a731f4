import { context, ServiceError } from "sempiler/services";
import { type Draft, problemWith } from "../../rules";

export interface Entry extends Draft {
  id: number;
  signed: Date;
  likes: number;
}

const entries: Entry[] = [
  { id: 1, name: "Ada", message: "One function, three clients. Lovely.", signed: new Date("2026-03-14"), likes: 2 },
];
const byIdempotencyKey = new Map<string, Entry>();

/** Every entry, the newest first. */
export async function list(): Promise<Entry[]> {
  return entries.toReversed();
}

/** Adds an entry. A request that is sent again with the same `Idempotency-Key` adds nothing more. */
export async function sign(draft: Draft): Promise<Entry> {
  const problem = problemWith(draft);
  if (problem !== undefined) throw new ServiceError(422, problem);

  const key = context().req.header("Idempotency-Key") ?? crypto.randomUUID();
  const earlier = byIdempotencyKey.get(key);
  if (earlier !== undefined) return earlier;

  const entry = { ...draft, id: entries.length + 1, signed: new Date(), likes: 0 };
  entries.push(entry);
  byIdempotencyKey.set(key, entry);
  return entry;
}

export async function like(id: number): Promise<void> {
  const entry = entries.find((each) => each.id === id);
  if (entry === undefined) throw new ServiceError(404, `There is no entry ${id}.`);
  entry.likes++;
}
