/** Expanded TypeScript to Java or Swift sources, with the shims that they use. */

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { LineOrigins } from "../../consumers/native-errors.ts";
import { emitJava, JAVA_FEATURES, SHIM_DIRECTORY } from "../../emitters/java/program.ts";
import { SWIFT_FEATURES } from "../../emitters/swift/features.ts";
import { emitSwift } from "../../emitters/swift/program.ts";
import type { CheckedProgram } from "../check/checker.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { buildProgram, type ImportTarget, type SourceModule } from "../ir/build/program.ts";
import { analyse } from "../ir/flow/analyse.ts";
import type { NativeWorld } from "../ir/native/shapes.ts";
import { selectProgram } from "../ir/select/program.ts";
import type { Program } from "../ir/typed/declarations.ts";
import { lower } from "../lower/pipeline.ts";
import { installedPath } from "../project/installation.ts";
import type { Component } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { NativeSurroundings } from "./native-world.ts";
import { type NativeLanguage, readShims } from "./shims.ts";

export interface TranslationRequest {
  readonly language: NativeLanguage;
  /** The Java package, or the Swift module. */
  readonly packageName: string;
  readonly root: string;
  readonly modules: readonly ExpandedModule[];
  readonly roots: readonly string[];
  readonly natives?: NativeSurroundings | undefined;
  readonly openChecker: (trees: readonly Component[]) => CheckedProgram;
}

export interface Translation {
  /** By path under the language's source folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
  readonly mainClass?: string | undefined;
  readonly origins?: LineOrigins | undefined;
}

export function translate(request: TranslationRequest): Translation {
  const { language, packageName, root, modules, roots } = request;
  const checked = request.openChecker(modules.map(({ component }) => component));
  try {
    const typeErrors = checked.diagnostics();
    if (hasErrors(typeErrors)) return { files: new Map(), diagnostics: typeErrors };
    const relative = (path: string): string => posix.relative(root, path);
    const sources = modules.map((module) => sourceModuleOf(module, relative));
    const flow = analyse(
      buildProgram({
        modules: sources,
        roots: roots.map(relative),
        facts: checked.facts,
        shapes: checked.shapes,
        natives: worldOf(request, checked),
        loadPortable,
      }),
    );
    const diagnostics = [...typeErrors, ...flow.diagnostics];
    if (hasErrors(diagnostics)) return { files: new Map(), diagnostics };
    return {
      ...(language === "java" ? toJava : toSwift)(selectProgram(flow), packageName, swiftImportsOf(modules)),
      diagnostics,
    };
  } finally {
    checked.close();
  }
}

function worldOf({ language, natives }: TranslationRequest, { shapes }: CheckedProgram): NativeWorld | undefined {
  return (
    natives && {
      language,
      javaClasses: natives.javaClasses,
      shapeAt: (node) => shapes.shapeAt(node),
      shapeWantedAt: (node) => shapes.shapeWantedAt(node),
      isAmbient: (name) => shapes.isAmbient(name),
    }
  );
}

function swiftImportsOf(modules: readonly ExpandedModule[]): string[] {
  const targets = modules.flatMap(({ imports }) => [...imports.values()]);
  const names = targets.flatMap((target) =>
    target.kind === "swift" && /^[\w.]+$/.test(target.module) ? [target.module] : [],
  );
  return [...new Set(names)].sort();
}

function sourceModuleOf(
  { path, component, imports }: ExpandedModule,
  relative: (path: string) => string,
): SourceModule {
  const targets = [...imports].map(([specifier, target]): [string, ImportTarget] => [
    specifier,
    target.kind === "source" ? { kind: "module", path: relative(target.path) } : { kind: "untranslatable" },
  ]);
  return { path: relative(path), component, imports: new Map(targets) };
}

export function loadPortable(name: string): Component {
  const path = installedPath(`runtime-shims/portable/${name}.ts`);
  return parse(readFileSync(path, "utf8"), path).component;
}

function toJava(program: Program, packageName: string): Omit<Translation, "diagnostics"> {
  lower(program, JAVA_FEATURES);
  const { files, mainClass, shimNames, origins } = emitJava(program, { packageName });
  return { files: new Map([...files, ...shimsFor("java", shimNames, SHIM_DIRECTORY)]), mainClass, origins };
}

function toSwift(program: Program, moduleName: string, imports: readonly string[]): Omit<Translation, "diagnostics"> {
  lower(program, SWIFT_FEATURES);
  const { files, shimNames, positions } = emitSwift(program, { moduleName, imports });
  const origins = new Map([...files.keys()].map((file) => [file, positions.filter(({ path }) => path === file)]));
  return { files: new Map([...files, ...shimsFor("swift", shimNames, "Runtime")]), origins };
}

function shimsFor(language: NativeLanguage, names: Iterable<string>, folder: string): [path: string, text: string][] {
  return [...readShims(language, names)].map(([path, text]) => [`${folder}/${path}`, text]);
}
