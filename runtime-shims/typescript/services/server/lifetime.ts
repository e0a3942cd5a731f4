import process from "node:process";

export interface Address {
  readonly port: number;
  /** Missing for every interface. */
  readonly hostname: string | undefined;
}

export function addressToServe(): Address {
  const { PORT, HOST } = process.env;
  const port = Number(PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65535) giveUp(`PORT must be a number up to 65535, not "${PORT}"`);
  return { port, hostname: HOST || undefined };
}

export function giveUp(message: string): never {
  console.error(message);
  process.exit(1);
}

/** `finish` settles once the requests in flight have been answered. A second signal ends the process at once. */
export function runUntilStopped({ port, hostname }: Address, finish: () => Promise<unknown>): void {
  const signals = ["SIGTERM", "SIGINT"] as const;
  const stop = async (): Promise<void> => {
    for (const signal of signals) process.off(signal, stop);
    await finish();
    process.exit();
  };
  for (const signal of signals) process.on(signal, stop);
  console.error(`Listening on http://${hostname ?? "localhost"}:${port}`);
}
