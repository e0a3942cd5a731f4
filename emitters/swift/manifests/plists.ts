import { build, type PlistValue } from "plist";
import type { Manifest } from "../../../src/project/artifact.ts";

export interface AppBundle {
  readonly name: string;
  readonly identifier: string;
  readonly executable: string;
  readonly manifest: Manifest;
}

const UPRIGHT_ORIENTATIONS = ["Portrait", "LandscapeLeft", "LandscapeRight"];

export function printInfoPlist({ name, identifier, executable, manifest }: AppBundle): string {
  const { displayName = name, version = "0.0.0", permissions, entries } = manifest;
  const orientations = (names: readonly string[]): string[] => names.map((each) => `UIInterfaceOrientation${each}`);
  return printPlist([
    ...Object.entries({
      CFBundleDevelopmentRegion: "en",
      CFBundleDisplayName: displayName,
      CFBundleExecutable: executable,
      CFBundleIdentifier: identifier,
      CFBundleInfoDictionaryVersion: "6.0",
      CFBundleName: name,
      CFBundlePackageType: "APPL",
      CFBundleShortVersionString: version,
      CFBundleVersion: /\d+(?:\.\d+){0,2}/.exec(version)?.[0] ?? "1",
      LSRequiresIPhoneOS: true,
      UIApplicationSceneManifest: { UIApplicationSupportsMultipleScenes: false },
      UILaunchScreen: {},
      UISupportedInterfaceOrientations: orientations(UPRIGHT_ORIENTATIONS),
      "UISupportedInterfaceOrientations~ipad": orientations([...UPRIGHT_ORIENTATIONS, "PortraitUpsideDown"]),
    }),
    ...permissions,
    ...entries,
  ]);
}

/** Of two entries with one key, the later counts. */
export function printPlist(entries: Iterable<readonly [string, unknown]>): string {
  return `${build(dictionaryOf(entries), { invalidCharReplacement: "\uFFFD" })}\n`;
}

/** A property list has no null, so an entry without a value is left out. */
function dictionaryOf(entries: Iterable<readonly [string, unknown]>): Record<string, PlistValue> {
  const latest = [...new Map(entries)];
  return Object.fromEntries(latest.flatMap(([key, value]) => plistValuesOf(value).map((kept) => [key, kept])));
}

function plistValuesOf(value: unknown): PlistValue[] {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return [value];
  if (Array.isArray(value)) return [value.flatMap(plistValuesOf)];
  return typeof value === "object" && value !== null ? [dictionaryOf(Object.entries(value))] : [];
}
