import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";

/** Each construct that has no translation, with the way out. */
export const CONSTRUCTS = {
  with: ["`with`", "name the object at each use of a property"],
  decorator: ["A decorator", "call the wrapping function yourself, or generate the code with `#insert`"],
  jsx: ["JSX", 'call the factory function directly, or keep this code under `#if (target_language("typescript"))`'],
  using: ["`using`", "declare it with `const`, and dispose of it in a `finally` block"],
  dynamicImport: ["A dynamic `import()`", "use an `import` declaration"],
  importMeta: ["`import.meta`", "compute the value at build time with `#run`"],
  exportAssignment: ["`export =`", "use `export default` or named exports"],
  protoKey: ["`__proto__` in an object literal", "use a class, or copy the properties with `...`"],
  newTarget: ["`new.target` outside a constructor", "turn the function into a class"],
  superInObject: ["`super` in an object literal", "use a class, or call the other object's method by name"],
  superWrite: ["Assigning through `super`", "move the setter's work into a method, and call that through `super`"],
  superComputed: ["`super[…]` with a key that is not constant", "name the member: `super.name`"],
  computedMember: [
    "An accessor whose name is not constant",
    "use a string constant, a private name, or a well-known symbol such as `Symbol.iterator`",
  ],
  globalWrite: ["Changing a global", "keep the value in a variable of a module, and export it"],
  directive: ["A directive that was not expanded", "fix the earlier errors"],
} as const;

export type Construct = keyof typeof CONSTRUCTS;

export const untranslatableSyntax = defineDiagnostic({
  code: "untranslatable-syntax",
  explanation:
    "The program reaches a construct that needs a JavaScript engine, so Java and Swift could not give the same " +
    "answer. Rewrite it as the message suggests, or keep it out of this artifact with `#if`.",
  word: (construct: Construct) => {
    const [subject, help] = CONSTRUCTS[construct];
    return { message: `${subject} cannot be translated`, help };
  },
});

export const untranslatableImport = defineDiagnostic({
  code: "untranslatable-import",
  explanation:
    "Only TypeScript source can be translated to Java or Swift. Node's own modules, packages that ship only " +
    "JavaScript, and files of other kinds cannot. Importing them is fine as long as only build logic, or code that " +
    "this artifact never reaches, uses them.",
  word: (specifier: string, name: string | undefined) => ({
    message:
      name === undefined
        ? `"${specifier}" is not TypeScript source, so it cannot be translated`
        : `\`${name}\` comes from "${specifier}", which is not TypeScript source and cannot be translated`,
    help: 'use it at build time with `#run`, or keep this code under `#if (target_language("typescript"))`',
  }),
});
