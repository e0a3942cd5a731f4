/** The files of an Android app that the system reads: its manifest, its name and its launcher activity. */
import type { Manifest } from "../../../src/project/artifact.ts";
import { isGradleSetting } from "./gradle.ts";
import { type Element, printXml } from "./xml.ts";

export const ACTIVITY_PACKAGE = "sempiler.android";
const LABEL_RESOURCE = "sempiler_display_name";

export function printAndroidManifest({ permissions, entries }: Manifest): string {
  const permissionNames = [...permissions.keys()].map((name) =>
    name.includes(".") ? name : `android.permission.${name}`,
  );
  const values = [...entries]
    .filter(([key]) => !isGradleSetting(key))
    .map(([key, value]): [string, string] => [key, attributeValue(value)]);
  const isAttribute = (key: string): boolean => /^android:[A-Za-z]+$/.test(key);
  const metadata = values
    .filter(([key]) => !isAttribute(key))
    .map(([key, value]): Element => ["meta-data", [], { "android:name": attributeValue(key), "android:value": value }]);
  const attributes = {
    "android:label": `@string/${LABEL_RESOURCE}`,
    "android:theme": "@android:style/Theme.DeviceDefault.NoActionBar",
    ...Object.fromEntries(values.filter(([key]) => isAttribute(key))),
  };
  return printXml([
    "manifest",
    [
      ...[...new Set(permissionNames)].map((name): Element => ["uses-permission", [], { "android:name": name }]),
      ["application", [launcherElement(), ...metadata], attributes],
    ],
    { "xmlns:android": "http://schemas.android.com/apk/res/android" },
  ]);
}

function launcherElement(): Element {
  const filter: Element[] = [
    ["action", [], { "android:name": "android.intent.action.MAIN" }],
    ["category", [], { "android:name": "android.intent.category.LAUNCHER" }],
  ];
  const attributes = { "android:name": `${ACTIVITY_PACKAGE}.LauncherActivity`, "android:exported": "true" };
  return ["activity", [["intent-filter", filter]], attributes];
}

/** aapt reads escapes in an attribute, and a leading `@` or `?` as a reference. Only a whole reference is left as one. */
function attributeValue(value: unknown): string {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return /^@(?:android:)?[a-z]+\/[\w.]+$/.test(text) ? text : text.replace(/^[@?]|\\/g, "\\$&");
}

/** In quotes, a string resource keeps its spaces and apostrophes, and is never a reference. */
export function printLabelResource(label: string): string {
  const quoted = `"${label.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return printXml(["resources", [["string", quoted, { name: LABEL_RESOURCE, formatted: "false" }]]]);
}

export function printLauncherActivity(mainClass: string): string {
  return `package ${ACTIVITY_PACKAGE};

public final class LauncherActivity extends ProgramActivity {
  @Override
  protected void runProgram() {
    ${mainClass}.main(new String[0]);
  }
}
`;
}
