import type { Manifest } from "../../../src/project/artifact.ts";
import { legalName } from "../../layout/names.ts";
import { KEYWORDS } from "../reserved.ts";
import { type Element, printXml } from "./xml.ts";

export const JAVA_RELEASE = "17";
export const RESOURCE_FOLDER = "src/main/resources";
/** Beside the jar, holds the jars that it needs. */
export const LIBRARY_FOLDER = "lib";

export interface MavenProject {
  readonly name: string;
  readonly javaPackage: string;
  readonly mainClass: string;
  readonly manifest: Manifest;
}

/** Left to itself, each Maven picks other versions, and an old one picks some that do not know Java 17. */
const PINNED_PLUGINS = {
  "maven-resources-plugin": "3.3.1",
  "maven-compiler-plugin": "3.13.0",
};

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
  const headers = [...jarHeadersOf(manifest)];
  const jar = jarPlugin([["mainClass", mainClass]], headers);
  return printProject([
    ...coordinatesOf(javaPackage, name.replace(/[^\w.-]/g, "_"), manifest.version ?? "0.0.0"),
    ["name", manifest.displayName],
    [
      "properties",
      [
        ["maven.compiler.release", JAVA_RELEASE],
        ["project.build.sourceEncoding", "UTF-8"],
      ],
    ],
    dependenciesOf(manifest.dependencies),
    ["build", [["plugins", [...Object.entries(PINNED_PLUGINS).map(([name, version]) => plugin(name, version)), jar]]]],
  ]);
}

export const PROBE_JAR = "target/probe-0.jar";
export const REPOSITORY_HEADER = "Local-Repository";

/**
 * A project whose empty jar says in its manifest where the jars of these dependencies are.
 * Maven's dependency plugin could say so too, but is a large download that nothing else here needs.
 */
export function printClassPathProbe(dependencies: ReadonlyMap<string, string>): string {
  const settings = { addClasspath: "true", classpathLayoutType: "repository", useUniqueVersions: "false" };
  const jar = jarPlugin(Object.entries(settings), [[REPOSITORY_HEADER, `\${settings.localRepository}`]]);
  return printProject([
    ...coordinatesOf("sempiler", "probe", "0"),
    dependenciesOf(dependencies),
    ["build", [["plugins", [jar]]]],
  ]);
}

function printProject(elements: readonly Element[]): string {
  return printXml([
    "project",
    [["modelVersion", "4.0.0"], ...elements],
    { xmlns: "http://maven.apache.org/POM/4.0.0" },
  ]);
}

function dependenciesOf(versions: ReadonlyMap<string, string>): Element {
  const dependencies = [...versions].map(([coordinates, version]): Element => {
    const [group, artifact] = coordinates.split(":");
    return ["dependency", coordinatesOf(group, artifact, version)];
  });
  return ["dependencies", dependencies.length > 0 ? dependencies : undefined];
}

export function isJarHeader(name: string): boolean {
  return /^[a-z][\w-]{0,69}$/i.test(name);
}

/** What build logic adds to the jar's manifest, where a value is one line of text. */
export function jarHeadersOf({ version, displayName, entries }: Manifest): Map<string, string> {
  const headers = [["Implementation-Title", displayName], ["Implementation-Version", version], ...entries] as const;
  const asLine = (value: unknown): string =>
    (typeof value === "string" ? value : JSON.stringify(value)).replace(/\p{Cc}+/gu, " ");
  return new Map(headers.flatMap(([name, value]) => (value === undefined ? [] : [[name, asLine(value)]])));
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

function jarPlugin(settings: readonly Element[], headers: readonly Element[]): Element {
  const archive: Element[] = [
    ["manifest", settings],
    ["manifestEntries", headers.length > 0 ? headers : undefined],
  ];
  return plugin("maven-jar-plugin", "3.4.2", [["archive", archive]]);
}
