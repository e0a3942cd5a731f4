/** `sempiler/stub-runtime`: what a stub imports when another tool compiles it. */
export { setBuiltInUrl } from "../built-in-url.ts";
export { call } from "../calls.ts";
export { nameService } from "../names.ts";
export * as read from "../read.ts";
export * as write from "../write.ts";
