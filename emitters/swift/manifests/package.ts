import type { Manifest } from "../../../src/project/artifact.ts";
import { legalName } from "../../layout/names.ts";
import { RESERVED_TOP_LEVEL } from "../reserved.ts";

/** JavaScript lets a callback change the array that it is called on, which Swift would check for at run time. */
export const SWIFT_FLAGS: readonly string[] = ["-enforce-exclusivity=unchecked"];

export const MIN_IOS_VERSION = 16;
const MIN_MACOS_VERSION = 13;

/** The type whose `main` runs the top-level code. */
export const ENTRY_POINT = "JSEntryPoint";

export interface SwiftPackage {
  readonly name: string;
  readonly moduleName: string;
  readonly manifest: Manifest;
  /** Relative to the module's folder. */
  readonly resources: readonly string[];
}

/** `my-app` gives `MyApp`. */
export function swiftModuleOf(artifactName: string): string {
  const words = artifactName.split(/[-.]/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return legalName(words.join(""), RESERVED_TOP_LEVEL);
}

/** Two products may not share a name, and the library has the module's. */
export function executableProductOf(name: string, moduleName: string): string {
  return name === moduleName ? launcherTargetOf(moduleName) : name;
}

function launcherTargetOf(moduleName: string): string {
  return `${moduleName}Launcher`;
}

/** With tools version 5.9 the language is Swift 5, and a release build is optimised as one whole module. */
export function printPackageSwift({ name, moduleName, manifest, resources }: SwiftPackage): string {
  const dependencies = [...manifest.dependencies].map(([address, version]) => describeDependency(address, version));
  const products = dependencies.map(({ product }) => product);
  const copies = resources.map((path) => `.copy(${quoted(path)})`);
  const [library, launcher] = [quoted(moduleName), quoted(launcherTargetOf(moduleName))];
  const target = [
    `name: ${library}`,
    ...listed("dependencies", products),
    ...listed("resources", copies),
    `swiftSettings: [.unsafeFlags([${SWIFT_FLAGS.map(quoted).join(", ")}])]`,
  ];
  const description = [
    `name: ${quoted(name)}`,
    `platforms: [.macOS(.v${MIN_MACOS_VERSION}), .iOS(.v${MIN_IOS_VERSION})]`,
    ...listed("products", [
      `.library(name: ${library}, targets: [${library}])`,
      `.executable(name: ${quoted(executableProductOf(name, moduleName))}, targets: [${launcher}])`,
    ]),
    ...listed("dependencies", [...new Set(dependencies.map(({ source }) => source))]),
    ...listed("targets", [
      `.target(${indented(target)})`,
      `.executableTarget(name: ${launcher}, dependencies: [${library}])`,
    ]),
  ];
  return `// swift-tools-version:5.9\nimport PackageDescription\n\nlet package = Package(${indented(description)})\n`;
}

/** An address is a URL, with `#Product` after it unless the product has the name of the repository. */
function describeDependency(address: string, version: string): { source: string; product: string } {
  const [url = "", product] = address.split("#");
  const repository = url.replace(/(?:\.git)?\/*$/, "").replace(/^.*[/:]/, "");
  return {
    source: `.package(url: ${quoted(url)}, exact: ${quoted(version)})`,
    product: `.product(name: ${quoted(product ?? repository)}, package: ${quoted(repository)})`,
  };
}

/** The one file of the executable's target. */
export function printLauncher(moduleName: string): [path: string, text: string] {
  return [`Sources/${launcherTargetOf(moduleName)}/main.swift`, `import ${moduleName}\n\n${ENTRY_POINT}.main()\n`];
}

/** The one file of an app that imports the module, whose names could clash with SwiftUI's in any other. */
export function printAppLink(moduleName: string): string {
  return `import ${moduleName}\n\nfunc runProgram() {\n    ${ENTRY_POINT}.main()\n}\n`;
}

function listed(label: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`${label}: [${indented(items)}]`];
}

function indented(items: readonly string[]): string {
  return `\n    ${items.join(",\n").replaceAll("\n", "\n    ")}\n`;
}

function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`);
  return `"${escaped}"`;
}
