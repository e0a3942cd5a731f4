import { defineDiagnostic } from "../diagnostics/diagnostic.ts";

export const programFailed = defineDiagnostic({
  code: "program-failed",
  explanation:
    "The program that `run` built threw an exception while it loaded, or ended with an exit code other than 0.",
  word: (name: string, reason: string) => ({
    message: `\`${name}\` failed: ${reason}`,
    help: "the program was built without errors, so look for the fault in what it does",
  }),
});
