import { catalogue } from "../diagnostics/catalogue.ts";
import { nearest } from "../diagnostics/suggestion.ts";
import { ExitCode } from "./exit-code.ts";

export function explain(code: string): void {
  const kind = catalogue.find((known) => known.code === code);
  if (kind !== undefined) {
    process.stdout.write(`${code}\n\n${kind.explanation}\n`);
    return;
  }
  const codes = catalogue.map((known) => known.code);
  const candidate = nearest(code, codes);
  process.stderr.write(
    `error: no diagnostic is named \`${code}\`${candidate ? `; did you mean \`${candidate}\`?` : ""}\n`,
  );
  process.exitCode = ExitCode.usage;
}
