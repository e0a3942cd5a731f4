export { type CallOptions, configureServices, type ServiceSettings, withOptions } from "./calls.ts";
export { Cancellation, type CancelSignal } from "./cancellation.ts";
export { type Issue, NetworkError, type NetworkFailure, ServiceError } from "./errors.ts";
export type { HeaderSource } from "./headers.ts";
