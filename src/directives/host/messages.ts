import * as z from "zod/mini";
import { encodedValue } from "../values/encoding.ts";

const id = z.int();

const message = z.discriminatedUnion("message", [
  // Each of these answers one step.
  z.object({ message: z.literal("Declared"), id }),
  z.object({ message: z.literal("DeleteNode"), id }),
  z.object({ message: z.literal("ReplaceNodeWithValue"), id, value: encodedValue }),
  z.object({
    message: z.literal("ReplaceNodeWithNodes"),
    id,
    nodes: z.union([z.object({ branch: z.boolean() }), z.object({ text: z.string() })]),
  }),
  z.object({
    message: z.literal("AssertionFailed"),
    id,
    reason: z.optional(z.string()),
    operands: z.array(z.tuple([z.int(), z.string()])),
  }),
  z.object({ message: z.literal("ValueRefused"), id, path: z.string(), found: z.string() }),
  // The process blocks until this is answered.
  z.object({ message: z.literal("Call"), name: z.string(), args: z.array(z.unknown()), stack: z.optional(z.string()) }),
  // Needs no answer.
  z.object({ message: z.literal("Read"), path: z.string() }),
  // These end the conversation.
  z.object({ message: z.literal("Threw"), error: z.string(), stack: z.string() }),
  z.object({ message: z.literal("Exited"), code: z.int(), stack: z.string() }),
  z.object({ message: z.literal("Stalled") }),
]);

/** What a build-time process sends. `commands.ts` has the other direction. */
export type Message = z.infer<typeof message>;
export type Answer = Extract<Message, { id: number }>;
export type Call = Extract<Message, { message: "Call" }>;

export function parseMessage(text: string): Message | { readonly malformed: string } {
  try {
    const parsed = message.safeParse(JSON.parse(text));
    if (parsed.success) return parsed.data;
    const place = parsed.error.issues[0]?.path.join(".");
    return { malformed: place ? `its \`${place}\` is not valid` : "it is not an object" };
  } catch {
    return { malformed: "it is not JSON" };
  }
}
