import { createFileSystemLayer } from "typescript/fs";
import type { API } from "typescript/sync";
import type { JsonObject } from "../project/json-file.ts";
import { isSourceFile } from "../project/paths.ts";

/** The user's options that change what the JavaScript does. */
const MEANINGFUL_OPTIONS = new Set([
  "emitDecoratorMetadata",
  "experimentalDecorators",
  "isolatedModules",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "preserveConstEnums",
  "removeComments",
  "useDefineForClassFields",
  "verbatimModuleSyntax",
]);

/** A tool that sees one file at a time cannot tell a re-exported type from a value, so TypeScript emits. */
export function transpilePackage(
  api: API,
  directory: string,
  files: ReadonlyMap<string, string>,
  userOptions: JsonObject,
): Map<string, string> {
  const entries = [...files].map(([path, text]): [string, string] => [`${directory}/${path}`, text]);
  const rootFiles = entries.map(([path]) => path).filter(isSourceFile);
  const json = { compilerOptions: emitOptions(userOptions), files: rootFiles };
  const { options } = api.parseJsonConfigFileContent(json, { configDirectory: directory });
  const snapshot = api.createSnapshot({
    fileSystem: createFileSystemLayer(entries),
    createPrograms: [{ rootFiles, compilerOptions: options }],
  });
  try {
    const { outputFiles } = snapshot.operation.createdPrograms[0].getJavaScriptEmit(rootFiles);
    return new Map([...outputFiles].map(([path, { text }]) => [path.slice(directory.length + 1), text]));
  } finally {
    snapshot.dispose();
  }
}

function emitOptions(user: JsonObject): JsonObject {
  const { target, jsx, emitDecoratorMetadata } = user;
  return {
    ...Object.fromEntries(Object.entries(user).filter(([name]) => MEANINGFUL_OPTIONS.has(name))),
    // Nothing newer than Node 20 runs. An older target stays, since it decides how class fields are defined.
    target: /^es(?:6|201\d|202[0-2])$/i.test(String(target)) ? target : "es2023",
    jsx: jsx === "react" || jsx === "react-jsxdev" ? jsx : "react-jsx",
    module: "nodenext",
    moduleDetection: "force",
    noCheck: true,
    // Metadata names the classes of the standard library; nothing else needs it loaded.
    noLib: emitDecoratorMetadata !== true,
    types: [],
    newLine: "lf",
    sourceMap: true,
    rootDir: "src",
    outDir: "dist",
  };
}
