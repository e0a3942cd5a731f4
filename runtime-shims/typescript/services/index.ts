/** `sempiler/services` as a server has it. Every other artifact gets `client.ts`. */
export * from "./client.ts";
export { context } from "./server/context.ts";
