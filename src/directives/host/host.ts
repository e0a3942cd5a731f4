import type { Position } from "../../diagnostics/line-index.ts";
import type { Command } from "./commands.ts";

/** Why a host will say no more. */
export type Breakdown =
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "oversized"; readonly megabytes: number }
  | { readonly kind: "malformed"; readonly reason: string }
  /** `position` is in the code of the last `Run`. */
  | { readonly kind: "untranslatable"; readonly reason: string; readonly position: Position }
  | { readonly kind: "died"; readonly how: string };

/** Somewhere that build logic runs. It starts when it is first sent a command. */
export interface Host {
  send(command: Command): Promise<void>;
  /** The text of the next message, unchecked. */
  receive(): Promise<string | Breakdown>;
  /** Ends the process and all that it started. */
  close(): Promise<void>;
}
