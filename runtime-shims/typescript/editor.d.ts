// What directives are rewritten to for the editor, as in directives.d.ts.
declare function ǂrun<Value>(value: Value | PromiseLike<Value>): Value;
// biome-ignore lint/suspicious/noExplicitAny: the result must fit wherever it stands
declare function ǂinsert(text: unknown): any;

declare module "swift:*";
// For classes that are not the JDK's.
declare module "java:*";
