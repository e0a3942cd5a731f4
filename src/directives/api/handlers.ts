import * as z from "zod/mini";
import type { Origin } from "../../syntax/origin.ts";
import type { Runner } from "../runner.ts";
import { Misuse } from "./misuse.ts";

export interface Caller {
  /** The name of the function that was called. */
  readonly name: string;
  readonly runner: Runner;
  /** Finds the call in the user's files, which is slow. */
  locate(): Promise<Origin>;
}

/** Answers one function of the API. The result must be plain JSON. */
export type Handler = (args: readonly unknown[], caller: Caller) => unknown;
export type Handlers = Readonly<Record<string, Handler>>;

export const text = z.string();

/** Checks the arguments first, since build logic is not type-checked before it runs. */
export function handler<Args>(schema: z.ZodMiniType<Args>, answer: (args: Args, caller: Caller) => unknown): Handler {
  return (args, caller) => {
    const parsed = schema.safeParse(args);
    if (parsed.success) return answer(parsed.data, caller);
    const [issue] = parsed.error.issues;
    const wanted = issue?.code === "invalid_type" ? `: it needs a ${issue.expected}` : "";
    const given = JSON.stringify(args[Number(issue?.path[0])] ?? undefined);
    throw new Misuse(`\`${caller.name}\` cannot take ${given}${wanted}`);
  };
}
