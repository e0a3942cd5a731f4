import { parse as parseProject } from "@bacons/xcode/json";
import { parse as parsePlist } from "plist";
import { describe, expect, test } from "vitest";
import { printAndroidManifest } from "../../emitters/java/manifests/android.ts";
import { printGradleFiles } from "../../emitters/java/manifests/gradle.ts";
import { printInfoPlist, printPlist } from "../../emitters/swift/manifests/plists.ts";
import { printXcodeProject } from "../../emitters/swift/manifests/xcode-project.ts";
import type { Manifest } from "../../src/project/artifact.ts";

function manifestWith(given: Partial<Manifest>): Manifest {
  return { dependencies: new Map(), permissions: new Map(), entitlements: new Map(), entries: new Map(), ...given };
}

describe("android", () => {
  const entries = new Map<string, unknown>(Object.entries({ minSdk: 30, "android:icon": "@mipmap/a", key: '@"<' }));
  const buildScript = (given: Partial<Manifest>): string | undefined =>
    new Map(printGradleFiles({ name: "app", applicationId: "a.b", manifest: manifestWith(given) })).get(
      "build.gradle.kts",
    );

  test("each entry goes to Gradle, to the application or to its metadata", () => {
    const xml = printAndroidManifest(manifestWith({ entries }));
    expect(xml).toMatch(/<application .*android:icon="@mipmap\/a">/);
    expect(xml).toContain(String.raw`<meta-data android:name="key" android:value="\@&#34;&lt;" />`);
    expect(xml).not.toContain("minSdk");
    expect(buildScript({ entries })).toContain("minSdk = 30\n");
  });

  test("the user's text stays text in Gradle's script", () => {
    const script = buildScript({ version: '1.2.3"$x\n', dependencies: new Map([["a:b", "$v"]]) });
    expect(script).toContain(String.raw`versionName = "1.2.3\"\$x\u000a"`);
    expect(script).toContain("versionCode = 1002003\n");
    expect(script).toContain(String.raw`implementation("a:b:\$v")`);
  });
});

describe("ios", () => {
  test("Info.plist reads back, and an entry overrides what Sempiler would write", () => {
    const manifest = manifestWith({
      displayName: 'Tom & "Jerry" <3',
      version: "1.2.3-beta",
      permissions: new Map([["NSCameraUsageDescription", "To scan"]]),
      entries: new Map([["UISupportedInterfaceOrientations", ["UIInterfaceOrientationPortrait"]]]),
    });
    expect(parsePlist(printInfoPlist({ name: "app", identifier: "a.b", executable: "App", manifest }))).toMatchObject({
      CFBundleDisplayName: 'Tom & "Jerry" <3',
      CFBundleVersion: "1.2.3",
      NSCameraUsageDescription: "To scan",
      UISupportedInterfaceOrientations: ["UIInterfaceOrientationPortrait"],
    });
  });

  test("a plist keeps nested values and leaves out null", () => {
    const text = printPlist(Object.entries({ groups: ["a", null, { on: true, size: 1.5 }], none: null }));
    expect(parsePlist(text)).toEqual({ groups: ["a", { on: true, size: 1.5 }] });
  });

  test("a character that XML cannot hold is replaced", () => {
    expect(printPlist([["text", "a\u0000"]])).toContain("<string>a\uFFFD</string>");
  });

  test("the Xcode project reads back, and every object in it is both defined and used", () => {
    const text = printXcodeProject({
      name: "PhoneApp",
      identifier: "com.acme.my-app",
      library: "Phone",
      sources: ["App/A b.swift"],
      assetCatalogs: ["App/Assets.xcassets"],
      infoPlist: "Info.plist",
      entitlements: "phone.entitlements",
      hasIcon: true,
    });
    const { objects = {}, rootObject } = parseProject(text);
    const references = JSON.stringify([rootObject, Object.values(objects)]).match(/\b[\dA-F]{24}\b/g);
    expect(new Set(references)).toEqual(new Set(Object.keys(objects)));
    expect(Object.values(objects)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ isa: "PBXFileReference", path: "App/A b.swift" }),
        expect.objectContaining({ isa: "XCSwiftPackageProductDependency", productName: "Phone" }),
        expect.objectContaining({
          buildSettings: expect.objectContaining({ PRODUCT_BUNDLE_IDENTIFIER: "com.acme.my-app" }),
        }),
      ]),
    );
  });
});
