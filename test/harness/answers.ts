import { transform } from "esbuild";
import { execa } from "execa";
import type { Finished } from "./installation.ts";

export function run([command, ...args]: readonly [string, ...string[]], input: string = ""): Promise<Finished> {
  return execa(command, args, {
    input,
    env: { TZ: "UTC", FORCE_COLOR: undefined },
    timeout: 120_000,
    reject: false,
    stripFinalNewline: false,
  });
}

/** No part of Sempiler has a hand in the expected value. */
export async function runOnNode(text: string): Promise<Finished> {
  const { code } = await transform(text, { loader: "ts", target: "node20", keepNames: true });
  return run([process.execPath, "--input-type=module"], code);
}
