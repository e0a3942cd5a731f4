import { posix } from "node:path";
import { javaPackageOf, printPom, RESOURCE_FOLDER } from "../../emitters/java/manifests/pom.ts";
import { placeFiles } from "../../emitters/placement.ts";
import { printPackageSwift, swiftModuleOf } from "../../emitters/swift/manifests/package.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { Expansion } from "../directives/expansion.ts";
import type { Recipe } from "../project/recipe.ts";
import { findAll } from "../syntax/traversal.ts";
import { sourcesOnly } from "./diagnostics.ts";
import { type Emission, failedEmission, type OutputFile } from "./emission.ts";
import { translate } from "./translate.ts";
import type { Workspace } from "./workspace.ts";

/** Where a language's tools expect things, within the artifact's folder. */
interface ProjectLayout {
  /** The Java package, or the Swift module. */
  readonly packageName: string;
  readonly sourceFolder: string;
  readonly resourceFolder: string;
  readonly placeRawSource: (path: string) => string;
  readonly manifest: (mainClass: string | undefined) => OutputFile;
}

/** A Maven project or a Swift package, around the translated sources. */
export function emitNative(
  language: "java" | "swift",
  recipe: Recipe,
  expansion: Expansion,
  workspace: Workspace,
): Emission {
  const { name, platform, origin } = recipe.artifact;
  const { modules, roots, rawSources, resources } = expansion;
  const placeResource = placeFiles(workspace.root, []);
  const layout = language === "java" ? mavenLayout(name, expansion, workspace) : swiftLayout(name, expansion);

  const { files, diagnostics, mainClass } = translate({
    language,
    packageName: layout.packageName,
    root: workspace.root,
    modules,
    roots,
    openChecker: (trees) => workspace.openProgram(trees, platform),
  });
  if (hasErrors(diagnostics)) return failedEmission(diagnostics);

  const manifest = layout.manifest(mainClass);
  const isForPhones = platform === "android" || platform === "ios";
  return {
    sources: [
      ...[...files].map(([path, text]): OutputFile => [`${layout.sourceFolder}/${path}`, text]),
      ...workspace.copy(rawSources, (path) => `${layout.sourceFolder}/${layout.placeRawSource(path)}`),
    ],
    others: [manifest, ...workspace.copy(resources, (path) => `${layout.resourceFolder}/${placeResource(path)}`)],
    main: language === "java" ? mainClass : layout.packageName,
    hasNativeCode: hasNativeCode(expansion),
    diagnostics: [...diagnostics, ...(isForPhones ? [sourcesOnly(origin, platform, manifest[0])] : [])],
  };
}

function mavenLayout(name: string, { manifest }: Expansion, { files }: Workspace): ProjectLayout {
  const javaPackage = javaPackageOf(manifest.identifier ?? name.toLowerCase());
  return {
    packageName: javaPackage,
    sourceFolder: "src/main/java",
    resourceFolder: RESOURCE_FOLDER,
    placeRawSource: (path) => {
      const declared = /^\s*package\s+([\w.]+)\s*;/m.exec(new TextDecoder().decode(files.readBytes(path)))?.[1];
      return posix.join(...(declared?.split(".") ?? []), posix.basename(path));
    },
    manifest: (mainClass) => ["pom.xml", printPom({ name, javaPackage, mainClass, manifest })],
  };
}

function swiftLayout(name: string, { manifest, resources }: Expansion): ProjectLayout {
  const moduleName = swiftModuleOf(name);
  const copied = resources.length > 0 ? ["Resources"] : [];
  return {
    packageName: moduleName,
    sourceFolder: `Sources/${moduleName}`,
    resourceFolder: `Sources/${moduleName}/Resources`,
    placeRawSource: (path) => posix.basename(path),
    manifest: () => ["Package.swift", printPackageSwift({ name, moduleName, manifest, resources: copied })],
  };
}

function hasNativeCode({ modules, rawSources }: Expansion): boolean {
  const imports = modules.flatMap((module) => [...module.imports.values()]);
  const emits = modules.flatMap(({ component }) => findAll(component, (node) => node.kind === "EmitDirective"));
  return rawSources.length + emits.length > 0 || imports.some(({ kind }) => kind === "java" || kind === "swift");
}
