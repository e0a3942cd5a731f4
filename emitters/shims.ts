/** Chooses the shims that an artifact ships: those that its code names, and whatever they name in turn. */

/** A comment, or a string without interpolation: a name inside one is not a use. Alike in Java and Swift. */
const INERT_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^\\'\n])'|"(?:\\.|[^\\"\n])*"/g;
const IDENTIFIER = /[A-Za-z_]\w*/g;

/** A declaration that starts in the first column. An extension declares nothing, but goes wherever its type does. */
const TOP_LEVEL_DECLARATION =
  /^(?:[@\w][\w()]* )*?(?:class|interface|enum|record|struct|protocol|typealias|func|let|var) ([A-Za-z_]\w*)/gm;

/**
 * The files among `shims`, a map from path to text, that code which uses `usedNames` needs, sorted by path.
 * A file answers to what it declares at its top level, and to its own name up to a `+`: `JSArray+Sorting.swift` comes
 * with `JSArray`. Names that no file answers to are ignored.
 */
export function selectShims(shims: ReadonlyMap<string, string>, usedNames: Iterable<string>): Map<string, string> {
  const filesByName = new Map<string, ShimFile[]>();
  for (const [path, text] of shims) {
    const file = { path, text, code: codeOf(text) };
    for (const name of providedNames(file)) filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
  }

  const needed = new Set<ShimFile>();
  const names = new Set(usedNames);
  for (const name of names) {
    for (const file of filesByName.get(name) ?? []) {
      if (needed.has(file)) continue;
      needed.add(file);
      for (const [used] of file.code.matchAll(IDENTIFIER)) names.add(used);
    }
  }
  return new Map([...needed].sort((a, b) => (a.path < b.path ? -1 : 1)).map((file) => [file.path, file.text]));
}

interface ShimFile {
  readonly path: string;
  readonly text: string;
  readonly code: string;
}

function codeOf(text: string): string {
  return text.replace(INERT_TEXT, (inert) => (inert.startsWith('"') && inert.includes("\\(") ? inert : " "));
}

function providedNames({ path, code }: ShimFile): Set<string> {
  const ownName = path.replace(/^.*\//, "").replace(/[+.].*$/, "");
  const declared = [...code.matchAll(TOP_LEVEL_DECLARATION)].filter(([line]) => !/\b(?:file)?private /.test(line));
  return new Set([ownName, ...declared.flatMap(([, name]) => name ?? [])]);
}
