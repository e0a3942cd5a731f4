import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { packJar } from "../../consumers/jar.ts";
import { javaPackageOf, printPom } from "../../emitters/java/manifests/pom.ts";
import { printPackageSwift, swiftModuleOf } from "../../emitters/swift/manifests/package.ts";
import type { Manifest } from "../../src/project/artifact.ts";

function dependingOn(name: string, version: string): Manifest {
  return {
    dependencies: new Map([[name, version]]),
    permissions: new Map(),
    entitlements: new Map(),
    entries: new Map(),
  };
}

test("any artifact's name gives a legal package and module", () => {
  expect(["com.acme.my-app", "java", "a.new.2d"].map(javaPackageOf)).toEqual([
    "com.acme.my_app",
    "java_",
    "a.new_._2d",
  ]);
  expect(["my-app", "swift", "3d"].map(swiftModuleOf)).toEqual(["MyApp", "Swift_", "_3d"]);
});

test("the user's text stays text in pom.xml", () => {
  const manifest = dependingOn("org.acme:tools", "1</version>");
  const pom = printPom({ name: "app", javaPackage: "app", mainClass: "app.Main", manifest });
  expect(pom.replace(/\n */g, "")).toContain(
    "<groupId>org.acme</groupId><artifactId>tools</artifactId><version>1&lt;/version&gt;</version>",
  );
});

test("the user's text stays text in Package.swift", () => {
  const manifest = dependingOn("https://example.org/tools.git", '1"\\(x)\n');
  const text = printPackageSwift({ name: "app", moduleName: "App", manifest, resources: [] });
  expect(text).toContain(String.raw`.package(url: "https://example.org/tools.git", exact: "1\"\\(x)\u{a}")`);
});

test("a jar's manifest comes first, and folds a long class name", () => {
  const mainClass = `${"com.acme.".repeat(20)}Main`;
  const entries = unzipSync(packJar(new Map([["A.class", new Uint8Array(1)]]), [["Main-Class", mainClass]]));
  expect(Object.keys(entries)).toEqual(["META-INF/MANIFEST.MF", "A.class"]);
  const manifest = new TextDecoder().decode(entries["META-INF/MANIFEST.MF"]);
  expect(Math.max(...manifest.split("\r\n").map((line) => line.length))).toBe(72);
  expect(manifest.replaceAll("\r\n ", "")).toContain(`Main-Class: ${mainClass}\r\n`);
});
