import type { Manifest } from "../../../src/project/artifact.ts";
import { legalName } from "../../layout/names.ts";
import { RESERVED_TOP_LEVEL } from "../reserved.ts";

/** JavaScript lets a callback change the array that it is called on, which Swift would check for at run time. */
export const SWIFT_FLAGS: readonly string[] = ["-enforce-exclusivity=unchecked"];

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

/** With tools version 5.9 the language is Swift 5, and a release build is optimised as one whole module. */
export function printPackageSwift({ name, moduleName, manifest, resources }: SwiftPackage): string {
  const dependencies = [...manifest.dependencies];
  const packages = dependencies.map(([url, version]) => `.package(url: ${quoted(url)}, exact: ${quoted(version)})`);
  const products = dependencies.map(([url]) => quoted(url.replace(/^.*\/|\.git$/g, "")));
  const copies = resources.map((path) => `.copy(${quoted(path)})`);
  const target = [
    `name: ${quoted(moduleName)}`,
    ...listed("dependencies", products),
    ...listed("resources", copies),
    `swiftSettings: [.unsafeFlags([${SWIFT_FLAGS.map(quoted).join(", ")}])]`,
  ];
  const description = [
    `name: ${quoted(name)}`,
    ...listed("products", [`.executable(name: ${quoted(name)}, targets: [${quoted(moduleName)}])`]),
    ...listed("dependencies", packages),
    ...listed("targets", [`.executableTarget(${indented(target)})`]),
  ];
  return `// swift-tools-version:5.9\nimport PackageDescription\n\nlet package = Package(${indented(description)})\n`;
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
