import picomatch from "picomatch";
import { filesUnder } from "../project/glob.ts";
import { installedPath } from "../project/installation.ts";
import { absolutePath, relativePath } from "../project/paths.ts";
import type { System } from "./context.ts";
import { readText, type Volume } from "./volume.ts";

export function systemOver(volume: Volume, root: string, print: (text: string) => void): System {
  const at = (path: string): string => absolutePath(root, path);
  return {
    args: process.argv.slice(2),
    newLine: "\n",
    useCaseSensitiveFileNames: process.platform !== "win32" && process.platform !== "darwin",
    write: print,
    readFile: (path) => readText(volume.files, at(path)),
    writeFile: (path, text) => volume.write(at(path), text),
    deleteFile: (path) => volume.remove(at(path)),
    resolvePath: at,
    fileExists: (path) => volume.files.kindOf(at(path)) === "file",
    directoryExists: (path) => volume.files.kindOf(at(path)) === "directory",
    createDirectory: (path) => volume.makeFolder(at(path)),
    getCurrentDirectory: () => root,
    getExecutingFilePath: () => installedPath("dist/cli.js"),
    getDirectories: (path) =>
      volume.files.list(at(path)).filter((name) => volume.files.kindOf(`${at(path)}/${name}`) === "directory"),
    readDirectory: (path, extensions = [""], exclude = [], include = ["**"], depth) => {
      const [isExcluded, isIncluded] = [matcherOf(exclude, at(path)), matcherOf(include, at(path))];
      return filesUnder(volume.files, at(path), depth).filter(
        (file) => extensions.some((extension) => file.endsWith(extension)) && isIncluded(file) && !isExcluded(file),
      );
    },
    exit: (code = 0) => {
      throw new Error(`it asked to exit with code ${code}`);
    },
  };
}

/** As in a `tsconfig.json`, the name of a folder stands for all that it holds. */
function matcherOf(patterns: readonly string[], folder: string): (path: string) => boolean {
  const relative = patterns.map((pattern) => relativePath(folder, absolutePath(folder, pattern)) || "**");
  const matches = picomatch(
    relative.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true },
  );
  return (path) => matches(relativePath(folder, path));
}
