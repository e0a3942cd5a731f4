import { describe, expect, test } from "vitest";
import {
  type Doc,
  fill,
  group,
  hardline,
  hug,
  ifBreak,
  indent,
  join,
  line,
  softline,
  text,
} from "../../emitters/layout/document.ts";
import { legalName, NameScope } from "../../emitters/layout/names.ts";
import { render } from "../../emitters/layout/render.ts";

const at = (width: number, doc: Doc): string => render(doc, { width, indentWidth: 2 });
const list = (...items: Doc[]): Doc => [
  "f(",
  indent([softline, join([",", line], items), ifBreak(",")]),
  softline,
  ")",
];

describe("render", () => {
  test("keeps a group on one line while it fits, with what follows it", () => {
    expect(at(8, [group(list("a", "b")), ";"])).toBe("f(a, b);");
    expect(at(7, [group(list("a", "b")), ";"])).toBe("f(\n  a,\n  b,\n);");
  });

  test("breaks the outer group first", () => {
    expect(at(12, group(list(group(list("a", "b")), "long")))).toBe("f(\n  f(a, b),\n  long,\n)");
  });

  test("lets a hard line break a group, but not a hug", () => {
    const body = group(["{", indent([hardline, "x"]), hardline, "}"]);
    expect(at(80, group(list(body)))).toBe("f(\n  {\n    x\n  },\n)");
    expect(at(80, hug(list(body)))).toBe("f({\n  x\n})");
  });

  test("fills lines", () => {
    expect(at(9, fill([",", line], ["1", "22", "3", "44", "5"]))).toBe("1, 22, 3,\n44, 5");
  });

  test("leaves no spaces on an empty line", () => {
    expect(at(80, indent(text("a\n\nb")))).toBe("a\n\n  b");
  });

  test("takes any depth", () => {
    let doc: Doc = text("x\n");
    for (let count = 0; count < 20_000; count++) doc = group([doc, line, "y"]);
    expect(at(80, doc).replace(/\s/g, "")).toHaveLength(20_001);
  });
});

describe("names", () => {
  const reserved = new Set(["class"]);

  test.each([
    ["class", "class_"],
    ["#secret", "secret"],
    ["a-b", "a_b"],
    ["9", "_9"],
    ["_", "value"],
    ["π", "u3c0"],
  ])("%s is spelled %s", (wish, name) => {
    expect(legalName(wish, reserved)).toBe(name);
  });

  test("a name hides none around it, and is free again in a sibling scope", () => {
    const outer = new NameScope({ reserved });
    expect(["i", "i2", "i"].map((wish) => outer.allocate(wish))).toEqual(["i", "i2", "i3"]);
    expect([outer.child().allocate("i"), outer.child().allocate("i")]).toEqual(["i4", "i4"]);
  });

  test("names of files differ in more than case", () => {
    const files = new NameScope({ reserved, ignoresCase: true });
    expect([files.allocate("Main"), files.allocate("MAIN")]).toEqual(["Main", "MAIN2"]);
  });
});
