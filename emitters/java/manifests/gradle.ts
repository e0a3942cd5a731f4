import type { Manifest } from "../../../src/project/artifact.ts";
import { JAVA_RELEASE } from "./pom.ts";

/** Each version of the plugin needs a certain Gradle, and knows SDKs up to a certain level. */
const ANDROID_PLUGIN_VERSION = "8.7.3";
const GRADLE_VERSION = "8.9";
const SDK_LEVEL = 35;

/** The first with `java.time`, which the shims use. */
export const MIN_SDK_LEVEL = 26;

const MAX_VERSION_CODE = 2_100_000_000;

export interface GradleProject {
  readonly name: string;
  readonly applicationId: string;
  readonly manifest: Manifest;
}

/** These manifest entries are whole numbers that Gradle puts into the manifest itself. */
export function isGradleSetting(key: string): boolean {
  return ["compileSdk", "minSdk", "targetSdk", "versionCode"].includes(key);
}

export function printGradleFiles(project: GradleProject): [path: string, text: string][] {
  const distribution = `https\\://services.gradle.org/distributions/gradle-${GRADLE_VERSION}-bin.zip`;
  return [
    ["settings.gradle.kts", printSettings(project)],
    ["build.gradle.kts", printBuildScript(project)],
    ["gradle.properties", "android.useAndroidX=true\norg.gradle.jvmargs=-Xmx2g -Dfile.encoding=UTF-8\n"],
    ["gradle/wrapper/gradle-wrapper.properties", `distributionUrl=${distribution}\n`],
  ];
}

function printSettings({ name }: GradleProject): string {
  const repositories = block("repositories", ["google()", "mavenCentral()"]);
  return paragraphs([
    block("pluginManagement", repositories),
    block("dependencyResolutionManagement", repositories),
    [`rootProject.name = ${quoted(name)}`],
  ]);
}

function printBuildScript({ applicationId, manifest }: GradleProject): string {
  const { version = "0.0.0", entries, dependencies } = manifest;
  const setting = (key: string, usual: number): string => `${key} = ${Number(entries.get(key) ?? usual)}`;
  const libraries = [...dependencies].map(([name, wanted]) => `implementation(${quoted(`${name}:${wanted}`)})`);
  return paragraphs([
    block("plugins", [`id("com.android.application") version "${ANDROID_PLUGIN_VERSION}"`]),
    block("android", [
      `namespace = ${quoted(applicationId)}`,
      setting("compileSdk", SDK_LEVEL),
      ...block("defaultConfig", [
        `applicationId = ${quoted(applicationId)}`,
        setting("minSdk", MIN_SDK_LEVEL),
        setting("targetSdk", SDK_LEVEL),
        setting("versionCode", versionCodeOf(version)),
        `versionName = ${quoted(version)}`,
      ]),
      ...block("compileOptions", [
        `sourceCompatibility = JavaVersion.VERSION_${JAVA_RELEASE}`,
        `targetCompatibility = JavaVersion.VERSION_${JAVA_RELEASE}`,
        'encoding = "UTF-8"',
      ]),
    ]),
    ...(libraries.length > 0 ? [block("dependencies", libraries)] : []),
  ]);
}

/** Android orders releases by one number: `1.2.3` gives 1002003. */
function versionCodeOf(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return Math.min(MAX_VERSION_CODE, Math.max(1, (major * 1000 + minor) * 1000 + patch));
}

function block(header: string, lines: readonly string[]): string[] {
  return [`${header} {`, ...lines.map((line) => `    ${line}`), "}"];
}

function paragraphs(blocks: readonly (readonly string[])[]): string {
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function quoted(text: string): string {
  const escaped = text
    .replace(/["$\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${escaped}"`;
}
