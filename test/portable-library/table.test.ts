import { expect, test } from "vitest";
import { LIBRARY } from "../../src/ir/library/globals.ts";
import type { LibraryGlobal } from "../../src/ir/library/signatures.ts";

function entriesOf(global: LibraryGlobal): LibraryGlobal[] {
  return global.kind === "class" ? [...Object.values(global.statics), ...Object.values(global.members)] : [global];
}

test("every portable entry names an export", async () => {
  for (const entry of Object.values(LIBRARY).flatMap(entriesOf)) {
    if (entry.kind !== "portable") continue;
    const path = new URL(`../../runtime-shims/portable/${entry.module}.ts`, import.meta.url);
    expect(await import(path.href)).toHaveProperty(entry.name);
  }
});

/** What the language itself provides, and what only old browsers need. */
const LEFT_OUT =
  /^(constructor|prototype|name|length|__\w+|anchor|big|blink|bold|fixed|fontcolor|fontsize|italics|link|small|strike|sub|sup)$/;

test.each([
  "Array",
  "ArrayBuffer",
  "BigInt",
  "Boolean",
  "DataView",
  "Map",
  "Math",
  "Number",
  "Object",
  "Promise",
  "Set",
  "String",
  "WeakMap",
  "WeakSet",
])("every member of %s is translated or refused", (name) => {
  const global = LIBRARY[name];
  const native = Reflect.get(globalThis, name);
  const missing = (owner: object, listed: object) =>
    Object.getOwnPropertyNames(owner).filter((key) => !LEFT_OUT.test(key) && !Object.hasOwn(listed, key));
  expect(
    global.kind === "class" && [...missing(native, global.statics), ...missing(native.prototype ?? {}, global.members)],
  ).toEqual([]);
});
