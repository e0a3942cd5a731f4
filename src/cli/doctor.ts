import { runTool } from "../../consumers/tool.ts";
import { type Toolchain, toolchains } from "../../consumers/toolchain.ts";

const PATIENCE_MS = 60_000;

/** A missing toolchain is no error here, since most projects need only some. */
export async function doctor(): Promise<void> {
  const findings = await Promise.all(Object.values(toolchains).map(examine));
  process.stdout.write([row("node", process.version), ...findings].join(""));
}

async function examine({ command, name, installation }: Toolchain): Promise<string> {
  const answered = runTool(command, ["--version"], ".", AbortSignal.timeout(PATIENCE_MS));
  const { problem, output } = await answered.catch(() => ({ problem: "did not answer", output: "" }));
  if (problem !== undefined) return row(command, `${problem}; install ${name}: ${installation}`);
  return row(command, `${output.split("\n")[0]}; Sempiler needs ${name}`);
}

function row(command: string, finding: string): string {
  return `${command.padEnd(8)}${finding}\n`;
}
