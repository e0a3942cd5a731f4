import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { ExpandedModule } from "../../src/directives/expansion.ts";
import type { Resolution } from "../../src/project/resolver.ts";
import { type Component, hasModifier } from "../../src/syntax/ast.ts";
import { type Printed, printWithSpans } from "../../src/syntax/print.ts";
import { cloneNode } from "../../src/syntax/traversal.ts";
import type { Placement } from "../placement.ts";
import { asJavaScript, specifierBetween } from "./paths.ts";
import { type Redirection, redirectImports } from "./specifiers.ts";
import { inlineEmits } from "./verbatim.ts";

export interface TypeScriptProgram {
  /** The artifact's `src/`, as an absolute path. */
  readonly folder: string;
  readonly place: Placement;
  readonly modules: readonly ExpandedModule[];
  /** The modules to import, in order. */
  readonly roots: readonly string[];
  /** Those of them whose exports are the artifact's. */
  readonly exporting: readonly string[];
  /** The text of each imported JSON file, by path. */
  readonly json: ReadonlyMap<string, string>;
}

export interface TypeScriptSources {
  /** By path within `src/`. Files that Sempiler made up have no spans. */
  readonly files: readonly (readonly [string, Printed])[];
  /** The one that runs the whole program. */
  readonly program: string;
  readonly diagnostics: readonly Diagnostic[];
}

const JOINING_MODULE = "_program.ts";

export function isJson(path: string): boolean {
  return path.endsWith(".json");
}

/** JavaScript and declarations have imports of their own that Sempiler does not follow, so they stay where they are. */
export function staysInPlace(path: string): boolean {
  return /\.(?:[cm]?js|jsx|d\.[cm]?ts)$/.test(path);
}

export function printSources(program: TypeScriptProgram): TypeScriptSources {
  const { place, modules, roots, json } = program;
  const diagnostics: Diagnostic[] = [];
  const madeUp = (path: string, text: string): [string, Printed] => [path, { text, spans: new Map() }];
  const files = modules.map(({ path, component, imports }): [string, Printed] => {
    const copy = cloneNode(component);
    diagnostics.push(...inlineEmits(copy));
    redirectImports(copy, (specifier) => redirectionTo(imports.get(specifier), place(path), program));
    return [place(path), printWithSpans(copy)];
  });
  for (const [path, text] of json) files.push(madeUp(`${place(path)}.ts`, jsonModule(text)));

  const [onlyRoot] = roots;
  if (onlyRoot !== undefined && roots.length === 1) return { files, program: place(onlyRoot), diagnostics };
  return { files: [...files, madeUp(JOINING_MODULE, joiningModule(program))], program: JOINING_MODULE, diagnostics };
}

function redirectionTo(
  resolution: Resolution | undefined,
  importer: string,
  { folder, place, json }: TypeScriptProgram,
): Redirection | undefined {
  if (resolution === undefined || !("path" in resolution)) return undefined;
  const { path } = resolution;
  const target = staysInPlace(path) ? path : `${folder}/${place(path)}${json.has(path) ? ".ts" : ""}`;
  const specifier = specifierBetween(`${folder}/${importer}`, asJavaScript(target));
  return { specifier, dropsAttributes: json.has(path) };
}

/** Node wants an attribute to import JSON and gives no named exports, while TypeScript allows both. */
function jsonModule(text: string): string {
  const value: unknown = JSON.parse(text);
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  const names = Object.keys(isRecord ? value : {}).filter((key) => /^[a-z_$][\w$]*$/i.test(key) && key !== "default");
  return [
    `const json = JSON.parse(${JSON.stringify(text)});`,
    "export default json;",
    ...names.map((name) => `const _${name} = json.${name};\nexport { _${name} as ${name} };`),
    "",
  ].join("\n");
}

function joiningModule({ place, modules, roots, exporting }: TypeScriptProgram): string {
  const quoted = (path: string): string => JSON.stringify(`./${asJavaScript(place(path))}`);
  const lines = roots.map((path) => `${exporting.includes(path) ? "export * from" : "import"} ${quoted(path)};\n`);
  const withDefault = exporting.findLast((root) =>
    modules.some(({ path, component }) => path === root && hasDefaultExport(component)),
  );
  return lines.join("") + (withDefault === undefined ? "" : `export { default } from ${quoted(withDefault)};\n`);
}

function hasDefaultExport({ statements }: Component): boolean {
  return statements.some((statement) => {
    if (statement.kind !== "ExportDeclaration") {
      return statement.kind === "DefaultExportAliasDeclaration" || hasModifier(statement, "default");
    }
    const names = statement.specifiers.map(({ local, exported = local }) => exported);
    return names.some((name) => (name.kind === "Identifier" ? name.name : name.value) === "default");
  });
}
