import type { Module, Program } from "../../src/ir/typed/declarations.ts";
import type { Origin } from "../../src/syntax/origin.ts";
import { type Doc, hardline, join } from "../layout/document.ts";
import { NameScope } from "../layout/names.ts";
import { render } from "../layout/render.ts";
import { printApi } from "./api/declarations.ts";
import { nameApi } from "./api/names.ts";
import { braces } from "./code.ts";
import { placeComparators } from "./comparators.ts";
import { type Context, shim } from "./context.ts";
import { printModule } from "./declarations.ts";
import { planFieldStorage } from "./field-storage.ts";
import { ENTRY_POINT } from "./manifests/package.ts";
import { ProgramNames } from "./names.ts";
import { findHarmlessRecursions } from "./releases.ts";
import { outsideShims } from "./reserved.ts";
import { printFunction } from "./routines.ts";
import { markStructs } from "./structs.ts";

export interface SwiftOptions {
  readonly moduleName: string;
  /** The modules that native code needs. */
  readonly imports?: readonly string[] | undefined;
  /** Off for a module that another program links. */
  readonly hasMain?: boolean | undefined;
  /** Starts every top-level name, for code that joins the shims. */
  readonly prefix?: string | undefined;
}

/** Where a statement or function of the user's begins in a printed file. Lines and columns count from 0. */
export interface SwiftPosition {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly origin: Origin;
}

export interface SwiftSources {
  /** By path under `Sources/<Module>`. */
  readonly files: Map<string, string>;
  /** What `neededShims` needs to know. */
  readonly shimNames: Set<string>;
  readonly positions: SwiftPosition[];
}

/** Prints a program that was lowered for `SWIFT_FEATURES`. */
export function emitSwift(program: Program, options: SwiftOptions): SwiftSources {
  const { api } = program;
  placeComparators(program);
  const apiNames = api && nameApi(api.description);
  const names = new ProgramNames(program, new Set(apiNames?.values()), options.prefix);
  const fields = planFieldStorage(program);
  markStructs(program, fields);
  const context: Context = {
    names,
    fields,
    harmlessRecursions: findHarmlessRecursions(program),
    shimNames: new Set(["JSValue"]),
    scope: names.localScope(undefined),
    self: undefined,
    unsetVariables: new Set(),
  };
  const sources: SwiftSources = { files: new Map(), shimNames: context.shimNames, positions: [] };
  const write = (path: string, lines: readonly Doc[]): void => {
    const onMarker = (origin: Origin, line: number, column: number): void => {
      sources.positions.push({ path, line, column, origin });
    };
    if (lines.length === 0) return;
    sources.files.set(path, render([join(hardline, lines), hardline], { width: 120, indentWidth: 4, onMarker }));
  };

  const classes = program.modules.flatMap((module) => module.classes);
  const parents = new Set(classes.flatMap(({ parent }) => (parent.kind === "class" ? [parent.declaration] : [])));
  const fileNames = new NameScope({ reserved: new Set(), ignoresCase: true });
  const imports = options.imports?.length ? [...options.imports.map((name) => `import ${name}`), ""] : [];
  for (const module of program.modules) {
    const lines = printModule(module, parents, context);
    write(pathOf(module, fileNames), module.isPortableLibrary || lines.length === 0 ? lines : [...imports, ...lines]);
  }
  if (api && apiNames) write(`${fileNames.allocate("API")}.swift`, printApi(api, apiNames, program.start, context));
  write(`${ENTRY_POINT}.swift`, printEntryPoint(program, options, context));
  return sources;
}

/** swiftc wants base names that differ, and tools give `main.swift` and `Package.swift` meanings of their own. */
function pathOf({ path, isPortableLibrary }: Module, fileNames: NameScope): string {
  const segments = path.replace(/\.[^./]*$/, "").split("/");
  const base = pascalCase(segments.pop() ?? "").replace(/^(?:main|package)$/i, "$&Module");
  if (isPortableLibrary) return `Library/${fileNames.allocate(outsideShims(base))}.swift`;
  const folders = segments.filter((segment, index) => index > 0 || segment !== "src").map(pascalCase);
  return [...folders.filter(Boolean), `${fileNames.allocate(outsideShims(base))}.swift`].join("/");
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|[^A-Za-z\d])+([A-Za-z\d]?)/g, (_, first: string) => first.toUpperCase());
}

function printEntryPoint({ modules, start }: Program, options: SwiftOptions, context: Context): Doc[] {
  const isInModule = modules.some(({ functions }) => functions.includes(start));
  const lines = isInModule ? [] : [printFunction(start, context)];
  if (options.hasMain === false) return lines;
  // Inside the type, `main` would mean the method itself.
  const name = context.names.of(start);
  const run = `${shim("JSProgram.run", context)}(${name === "main" ? `${options.moduleName}.` : ""}${name})`;
  const main = ["public static func main() ", braces([run])];
  // In a package the module is a library, and another target has the entry point.
  const attribute = ["#if !SWIFT_PACKAGE", "@main", "#endif"];
  return [...lines.flatMap((start) => [start, ""]), ...attribute, [`public enum ${ENTRY_POINT} `, braces([main])]];
}
