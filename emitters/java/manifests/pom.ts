import type { Manifest } from "../../../src/project/artifact.ts";
import { legalName } from "../../layout/names.ts";
import { KEYWORDS } from "../reserved.ts";

export const JAVA_RELEASE = "17";
export const RESOURCE_FOLDER = "src/main/resources";

export interface MavenProject {
  readonly name: string;
  readonly javaPackage: string;
  readonly mainClass: string | undefined;
  readonly manifest: Manifest;
}

/** A tag with text or with children. One whose content is missing is left out. */
type Element = readonly [tag: string, content: string | readonly Element[] | undefined];

/** The JVM keeps `java` for itself, and the shims are under `sempiler`. */
const RESERVED_ROOTS: ReadonlySet<string> = new Set([...KEYWORDS, "java", "sempiler"]);

/** A legal package for an identifier such as `com.acme.my-app`, or for an artifact's name. */
export function javaPackageOf(identifier: string): string {
  const segments = identifier
    .split(".")
    .map((segment, index) => legalName(segment, index === 0 ? RESERVED_ROOTS : KEYWORDS));
  return segments.join(".");
}

export function printPom({ name, javaPackage, mainClass, manifest }: MavenProject): string {
  const dependencies = [...manifest.dependencies].map(([coordinates, version]): Element => {
    const [group, artifact = group] = coordinates.split(":");
    return ["dependency", coordinatesOf(group, artifact, version)];
  });
  const project: Element[] = [
    ["modelVersion", "4.0.0"],
    ...coordinatesOf(javaPackage, name.replace(/[^\w.-]/g, "_"), manifest.version ?? "0.0.0"),
    ["name", manifest.displayName],
    [
      "properties",
      [
        ["maven.compiler.release", JAVA_RELEASE],
        ["project.build.sourceEncoding", "UTF-8"],
      ],
    ],
    ["dependencies", dependencies.length > 0 ? dependencies : undefined],
    ["build", [["plugins", [plugin("maven-compiler-plugin", "3.13.0"), jarPlugin(mainClass)]]]],
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<project xmlns="http://maven.apache.org/POM/4.0.0">',
    ...project.flatMap((element) => linesOf(element, "  ")),
    "</project>\n",
  ].join("\n");
}

function coordinatesOf(group: string | undefined, artifact: string | undefined, version: string): Element[] {
  return [
    ["groupId", group],
    ["artifactId", artifact],
    ["version", version],
  ];
}

function plugin(name: string, version: string, configuration?: readonly Element[]): Element {
  return ["plugin", [...coordinatesOf("org.apache.maven.plugins", name, version), ["configuration", configuration]]];
}

function jarPlugin(mainClass: string | undefined): Element {
  return plugin("maven-jar-plugin", "3.4.2", [["archive", [["manifest", [["mainClass", mainClass]]]]]]);
}

function linesOf([tag, content]: Element, indent: string): string[] {
  if (content === undefined) return [];
  if (typeof content === "string") return [`${indent}<${tag}>${escapeXml(content)}</${tag}>`];
  return [`${indent}<${tag}>`, ...content.flatMap((child) => linesOf(child, `${indent}  `)), `${indent}</${tag}>`];
}

/** XML has no way to write most control characters. */
function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/(?![\t\n\r])\p{Cc}/gu, "\uFFFD");
}
