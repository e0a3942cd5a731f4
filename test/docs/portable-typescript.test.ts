/** Keeps the tables of docs/portable-typescript.md true to the compiler's own. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONSTRUCTS } from "../../src/ir/build/diagnostics.ts";
import { LIBRARY } from "../../src/ir/library/globals.ts";
import type { LibraryGlobal, LibraryMembers } from "../../src/ir/library/signatures.ts";
import { installedPath } from "../../src/project/installation.ts";
import { sectionsOf } from "../harness/cases.ts";

/** Entries of the library's table that a program cannot name. */
const INTERNAL = [
  "AsyncIterator",
  "compiled pattern",
  "Iterator",
  "native object",
  "Runtime",
  "SempilerHttp",
  "TypedArray",
];

const sections = sectionsOf(readFileSync(installedPath("docs/portable-typescript.md"), "utf8"), /^## /m);

/** `position` counts from the right. */
function column(heading: string, position: number): string {
  const rows = sections.find((section) => section.heading === heading)?.body.match(/^\|.*\|$/gm) ?? [];
  return rows.map((row) => row.split("|").at(-1 - position)).join("\n");
}

function namesIn(text: string): Set<string> {
  return new Set([...text.replace(/ \(.*?\)/g, "").matchAll(/`(.+?)`/g)].map(([, name = ""]) => name));
}

function refusalsOf([name, entry]: [string, LibraryGlobal]): string[] {
  if (entry.kind !== "class") return entry.kind === "refused" ? [name] : [];
  const refusedIn = (members: LibraryMembers): string[] =>
    Object.keys(members).filter((key) => members[key]?.kind === "refused");
  return [
    ...(entry.call?.kind === "refused" ? [`${name}()`] : []),
    ...(entry.construct?.kind === "refused" ? [`new ${name}`] : []),
    ...refusedIn(entry.statics).map((key) => `${name}.${key}`),
    ...refusedIn(entry.members),
  ];
}

test("the page lists exactly the globals that are supported", () => {
  const supported = Object.keys(LIBRARY).filter(
    (name) => LIBRARY[name]?.kind !== "refused" && !INTERNAL.includes(name),
  );
  expect(namesIn(column("The standard library", 2))).toEqual(new Set(supported));
});

test("the page lists exactly the parts of the library that are refused", () => {
  expect(namesIn(column("The standard library", 1))).toEqual(new Set(Object.entries(LIBRARY).flatMap(refusalsOf)));
});

test("the page lists each construct that is refused", () => {
  const { directive: _followsAnotherError, ...constructs } = CONSTRUCTS;
  const listed = column("The language", 1).toLowerCase();
  const subjects = Object.values(constructs).map(([subject]) => subject.toLowerCase());
  expect(subjects.filter((subject) => !listed.includes(subject))).toEqual([]);
});
