/** What TypeScript sees in place of `#emit`. Only the target's compiler knows the type of the text. */
// biome-ignore lint/suspicious/noExplicitAny: the result must fit wherever it stands
declare function ǂemit(texts: TemplateStringsArray, ...values: unknown[]): any;
