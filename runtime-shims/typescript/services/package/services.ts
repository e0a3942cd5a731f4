/** `sempiler/services` for other tools than `sempiler build`. They make no server, so it runs in a page too. */
export * from "../client.ts";

export function context(): never {
  throw new Error("context() was called while no request was being served");
}
