/** Chooses the shims that an artifact ships: those that its code names, and whatever they name in turn. */
import { declaredMembers, usedMembers } from "./shim-extensions.ts";

/** A comment, or a string without interpolation: a name inside one is not a use. Alike in Java and Swift. */
const INERT_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^\\'\n])'|"(?:\\.|[^\\"\n])*"/g;
const IDENTIFIER = /[A-Za-z_]\w*/g;

/** A declaration that starts in the first column, as no line of a comment does. */
const TOP_LEVEL_DECLARATION =
  /^(?:[@\w][\w()]* )*?(?:class|interface|enum|record|struct|protocol|typealias|func|let|var) ([A-Za-z_]\w*)/gm;

/** What a shim's file gives and takes, which is all that a choice among them needs. */
export interface ShimEntry {
  readonly path: string;
  /** For an extension: the path of the file that declares its type. */
  readonly mainPath: string | undefined;
  /** A file that provides nothing comes whenever it may. */
  readonly provides: readonly string[];
  readonly uses: readonly string[];
}

/**
 * Describes `shims`, a map from path to text, sorted by path. A file answers to its own name and to what it declares
 * at its top level. `JSArray+Sorting.swift` comes with `JSArray.swift`, once one of its members is used too.
 */
export function indexShims(shims: ReadonlyMap<string, string>): ShimEntry[] {
  const files = [...shims].map(([path, text]) => describe(path, text)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const mainFiles = new Map(files.filter((file) => !file.isExtension).map((file) => [file.owner, file]));
  const hasExtensions = files.some((file) => file.isExtension);
  const provided = new Map(files.map((file) => [file, providedNames(file, mainFiles.get(file.owner))]));
  const known = new Set([...provided.values()].flat());
  return files.map((file) => {
    const code = codeOf(file.text);
    const names = new Set([...(code.match(IDENTIFIER) ?? []), ...(hasExtensions ? usedMembers(code, file.owner) : [])]);
    return {
      path: file.path,
      mainPath: file.isExtension ? (mainFiles.get(file.owner)?.path ?? "") : undefined,
      provides: provided.get(file) ?? [],
      uses: [...names].filter((name) => known.has(name)),
    };
  });
}

/** The paths of the shims that code which uses `usedNames` needs. Names that no file answers to are ignored. */
export function neededShims(index: readonly ShimEntry[], usedNames: Iterable<string>): string[] {
  const names = new Set(usedNames);
  const needed = new Set<string>();
  for (let count = -1; count < needed.size; ) {
    count = needed.size;
    for (const { path, mainPath, provides, uses } of index) {
      if (needed.has(path) || (mainPath !== undefined && !needed.has(mainPath))) continue;
      if (provides.length > 0 && !provides.some((name) => names.has(name))) continue;
      needed.add(path);
      for (const name of uses) names.add(name);
    }
  }
  return index.map(({ path }) => path).filter((path) => needed.has(path));
}

interface ShimFile {
  readonly path: string;
  readonly text: string;
  /** Its name, up to any `+`. */
  readonly owner: string;
  readonly isExtension: boolean;
}

function describe(path: string, text: string): ShimFile {
  const name = path.replace(/^.*\//, "");
  return { path, text, owner: name.replace(/[+.].*$/, ""), isExtension: name.includes("+") };
}

function codeOf(text: string): string {
  return text.replace(INERT_TEXT, (inert) => (inert.startsWith('"') && inert.includes("\\(") ? inert : " "));
}

function providedNames({ text, owner, isExtension }: ShimFile, main: ShimFile | undefined): string[] {
  if (isExtension) return declaredMembers(codeOf(text), owner, main !== undefined && /^class /m.test(main.text));
  const declared = [...text.matchAll(TOP_LEVEL_DECLARATION)].filter(([line]) => !/\b(?:file)?private /.test(line));
  return [owner, ...declared.flatMap(([, name]) => name ?? [])];
}
