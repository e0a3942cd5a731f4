import { defineDiagnostic } from "../diagnostics/diagnostic.ts";

export const typeError = defineDiagnostic({
  code: "type-error",
  explanation:
    "TypeScript found an error in the program as it stands after its directives. The number after `TS` is " +
    "TypeScript's own, and `sempiler expand` shows the code that it checked. The options are those of the project's " +
    "tsconfig.json; without one, checking is strict.",
  word: (number: number, message: string, notes: readonly string[]) => ({ message: `${message} (TS${number})`, notes }),
});
