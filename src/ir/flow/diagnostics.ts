import { defineDiagnostic, type Wording } from "../../diagnostics/diagnostic.ts";

export const globalNotPortable = defineDiagnostic({
  code: "global-not-portable",
  explanation:
    "Java and Swift programs have no JavaScript host, so they have only the globals that Sempiler supplies. " +
    '`typeof` such a name is allowed, gives "undefined", and drops the branch that it guards.',
  word: (name: string): Wording => ({
    message: `\`${name}\` does not exist in Java or Swift`,
    help: `guard it with \`typeof ${name} !== "undefined"\`, or with \`#if (target_language("typescript"))\``,
  }),
});

export const libraryNotPortable = defineDiagnostic({
  code: "library-not-portable",
  explanation:
    "This part of JavaScript's standard library cannot give Node's answers in Java or Swift, so it is refused " +
    "wherever the program reaches it. Build logic runs on Node and may use it freely.",
  word: (name: string, help: string | undefined): Wording => ({
    message: `\`${name}\` cannot be translated to Java or Swift`,
    help: help ?? "compute the value with `#run`, or write what you need as a function of your own",
  }),
});

export const classNotPortable = defineDiagnostic({
  code: "class-not-portable",
  explanation:
    "A TypeScript class becomes one Java or Swift class, fixed at compile time. It has one parent, which is a class " +
    "of the program or an `Error`, and its prototype cannot be read or changed.",
  word: (message: string, help: string): Wording => ({ message, help }),
});

export const programTooDynamic = defineDiagnostic({
  code: "program-too-dynamic",
  explanation:
    "Translation follows every object to the places that it can reach. When hundreds of objects and functions pass " +
    "through one table or one untyped helper, each can reach nearly everywhere, and the work grows with the cube of " +
    "their number. Sempiler stops rather than run for hours.",
  word: (): Wording => ({
    message: "too many different objects and functions can reach this expression for the program to be translated",
    help: "call functions directly rather than through one shared table or wrapper, or import less of the library",
  }),
});
