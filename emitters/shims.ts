/** Chooses the shims that an artifact ships: those that its code names, and whatever they name in turn. */
import { declaredMembers, usedMembers } from "./shim-extensions.ts";

/** A comment, or a string without interpolation: a name inside one is not a use. Alike in Java and Swift. */
const INERT_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^\\'\n])'|"(?:\\.|[^\\"\n])*"/g;
const IDENTIFIER = /[A-Za-z_]\w*/g;

/** A declaration that starts in the first column, as no line of a comment does. */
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
  const hasExtensions = files.some((file) => file.isExtension);
  const answers = new Map<ShimFile, string[]>();
  const names = new Set(usedNames);
  const needed = new Set<ShimFile>();
  const isNeeded = (file: ShimFile): boolean => {
    const main = mainFiles.get(file.owner);
    if (file.isExtension && !(main && needed.has(main))) return false;
    const provided = answers.get(file) ?? providedNames(file, main);
    answers.set(file, provided);
    return provided.length === 0 || provided.some((name) => names.has(name));
  };

  for (let count = -1; count < needed.size; ) {
    count = needed.size;
    for (const file of files) {
      if (needed.has(file) || !isNeeded(file)) continue;
      needed.add(file);
      const code = codeOf(file.text);
      for (const used of code.match(IDENTIFIER) ?? []) names.add(used);
      if (hasExtensions) for (const used of usedMembers(code, file.owner)) names.add(used);
    }
  }
  return new Map([...needed].sort((a, b) => (a.path < b.path ? -1 : 1)).map((file) => [file.path, file.text]));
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
