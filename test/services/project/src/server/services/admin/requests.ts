import { context, ServiceError } from "sempiler/services";

async function remove(): Promise<void> {}
export { remove as delete };

export async function header(name: string): Promise<string | null> {
  await new Promise((resolve) => setTimeout(resolve, 1));
  return context().req.header(name) ?? null;
}

export async function refuse(status: number): Promise<never> {
  throw new ServiceError(status, "not for you", [{ path: [0, "status"], message: "too high" }]);
}

export async function crash(): Promise<void> {
  throw "server-secret";
}

export async function hang(): Promise<void> {
  await new Promise((resolve) => context().req.raw.signal.addEventListener("abort", resolve));
}

export async function outlastSigterm(): Promise<string> {
  process.kill(process.pid, "SIGTERM");
  await new Promise((resolve) => setTimeout(resolve, 200));
  return "finished";
}

let abandoned: Request | undefined;

export async function abandon(): Promise<void> {
  abandoned = context().req.raw;
  await new Promise(() => {});
}

/** Looks at the signal only when told to, since one that is first asked for late must know too. */
export async function wasAbandoned(looks: boolean): Promise<boolean> {
  return abandoned !== undefined && (!looks || abandoned.signal.aborted);
}
