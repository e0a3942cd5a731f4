/** Chooses the shims that an artifact ships: those that its code names, and whatever they name in turn. */
import { declaredMembers, usedMembers } from "./shim-extensions.ts";

/** A comment, or a string without interpolation: a name inside one is not a use. Alike in Java and Swift. */
const INERT_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^\\'\n])'|"(?:\\.|[^\\"\n])*"/g;
const IDENTIFIER = /[A-Za-z_]\w*/g;

/** A declaration that starts in the first column. */
const TOP_LEVEL_DECLARATION =
  /^(?:[@\w][\w()]* )*?(?:class|interface|enum|record|struct|protocol|typealias|func|let|var) ([A-Za-z_]\w*)/gm;

/**
 * The files among `shims`, a map from path to text, that code which uses `usedNames` needs, sorted by path.
 * A file answers to its own name and to what it declares at its top level. `JSArray+Sorting.swift` comes with
 * `JSArray.swift`, once one of its members is used too. Names that no file answers to are ignored.
 */
export function selectShims(shims: ReadonlyMap<string, string>, usedNames: Iterable<string>): Map<string, string> {
  const files = [...shims].map(([path, text]) => describe(path, text));
  const mainFiles = new Map(files.filter((file) => !file.isExtension).map((file) => [file.owner, file]));
  const answers = new Map(files.map((file) => [file, providedNames(file, mainFiles.get(file.owner))]));
  const names = new Set(usedNames);
  const needed = new Set<ShimFile>();
  const isNeeded = (file: ShimFile): boolean => {
    const provided = answers.get(file) ?? [];
    if (!file.isExtension) return provided.some((name) => names.has(name));
    const main = mainFiles.get(file.owner);
    return (
      main !== undefined && needed.has(main) && (provided.length === 0 || provided.some((name) => names.has(name)))
    );
  };

  for (let count = -1; count < needed.size; ) {
    count = needed.size;
    for (const file of files) {
      if (needed.has(file) || !isNeeded(file)) continue;
      needed.add(file);
      for (const [used] of file.code.matchAll(IDENTIFIER)) names.add(used);
      for (const used of usedMembers(file.code, file.owner)) names.add(used);
    }
  }
  return new Map([...needed].sort((a, b) => (a.path < b.path ? -1 : 1)).map((file) => [file.path, file.text]));
}

interface ShimFile {
  readonly path: string;
  readonly text: string;
  readonly code: string;
  /** Its name, up to any `+`. */
  readonly owner: string;
  readonly isExtension: boolean;
}

function describe(path: string, text: string): ShimFile {
  const name = path.replace(/^.*\//, "");
  return { path, text, code: codeOf(text), owner: name.replace(/[+.].*$/, ""), isExtension: name.includes("+") };
}

function codeOf(text: string): string {
  return text.replace(INERT_TEXT, (inert) => (inert.startsWith('"') && inert.includes("\\(") ? inert : " "));
}

function providedNames({ code, owner, isExtension }: ShimFile, main: ShimFile | undefined): string[] {
  if (isExtension) return declaredMembers(code, owner, main !== undefined && /^class /m.test(main.code));
  const declared = [...code.matchAll(TOP_LEVEL_DECLARATION)].filter(([line]) => !/\b(?:file)?private /.test(line));
  return [owner, ...declared.flatMap(([, name]) => name ?? [])];
}
