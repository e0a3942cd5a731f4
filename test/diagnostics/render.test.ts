import { expect, test } from "vitest";
import { annotate } from "../../src/diagnostics/annotation.ts";
import { type LocatedDiagnostic, locateAll } from "../../src/diagnostics/located.ts";
import { render } from "../../src/diagnostics/render.ts";

function blaming(culprit: string, text: string, message: string = "wrong"): LocatedDiagnostic[] {
  const start = text.indexOf(culprit);
  const origin = { source: { path: "/app/src/a,b.ts", text }, start, end: start + culprit.length };
  const diagnostic = { severity: "error", code: "some-name", message, origin, help: "mend it" } as const;
  return locateAll([diagnostic, diagnostic], "/app");
}

const shown = (diagnostics: readonly LocatedDiagnostic[]): string => diagnostics.map((each) => render(each)).join("");

test("shows the place, the line, a caret and the help, once", () => {
  expect(shown(blaming("user", 'a;\r\n\thash("日本", user);\r\n')).split("\n")).toEqual([
    "src/a,b.ts:2:13: error[some-name]: wrong",
    '  2 | \thash("日本", user);',
    "    | \t             ^^^^",
    "  help: mend it",
    "",
  ]);
});

test("cuts a long line, and keeps control characters from the terminal", () => {
  const output = shown(blaming("here", `${"x".repeat(1e5)}\u001b[2J here ${"y".repeat(1e5)}`));
  expect(output.length).toBeLessThan(500);
  expect(output).not.toContain("\u001b");
  const [, line = "", carets = ""] = output.split("\n");
  expect(carets.indexOf("^^^^")).toBe(line.indexOf("here"));
});

test("an annotation is one line, whatever the message holds", () => {
  expect(blaming("a", "a", "100%\n::stop").map(annotate)).toEqual([
    "::error file=src/a%2Cb.ts,line=1,col=1,title=some-name::100%25%0A::stop%0Ahelp: mend it\n",
  ]);
});
