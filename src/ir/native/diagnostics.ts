import { defineDiagnostic, type Wording } from "../../diagnostics/diagnostic.ts";

export const nativeUseRefused = defineDiagnostic({
  code: "native-use-refused",
  explanation:
    "A call to Java or Swift is fixed at compile time, from the types that TypeScript sees there. So a native class or " +
    "method cannot be passed around as a value, and a native object has members only where its type is known.",
  word: (message: string, help: string): Wording => ({ message, help }),
});

export const numberDoesNotFit = defineDiagnostic({
  code: "number-does-not-fit",
  explanation:
    "`int`, `long` and `float` are numbers that native code holds in fewer bits, and so are the parameters of many " +
    "Java methods. A constant that does not fit is an error here; any other value throws a `RangeError` when it gets there.",
  word: (value: number, type: string): Wording => ({
    message: `${value} does not fit in ${type === "int" ? "an" : "a"} \`${type}\``,
    help: "round it with `Math.trunc`, or use a wider type such as `number`",
  }),
});
