/** One thing that is wrong with a call's arguments. */
export interface Issue {
  /** The argument's position, then the way into it. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** A refusal by the server. Thrown in a service, it reaches the caller whole. */
export class ServiceError extends Error {
  readonly status: number;
  readonly issues: readonly Issue[];

  constructor(status: number, message: string, issues: readonly Issue[] = []) {
    super(message);
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`A ServiceError needs a status from 400 to 599, not ${status}`);
    }
    this.name = "ServiceError";
    this.status = status;
    this.issues = issues;
  }
}

/** `malformed` is an answer that does not fit the service's type. */
export type NetworkFailure = "unreachable" | "timeout" | "cancelled" | "malformed";

/** A call that got no usable answer. The service may have run all the same. */
export class NetworkError extends Error {
  readonly reason: NetworkFailure;

  constructor(reason: NetworkFailure, message: string) {
    super(message);
    this.name = "NetworkError";
    this.reason = reason;
  }
}
