import { printAppLink } from "../../../emitters/swift/manifests/package.ts";
import { printInfoPlist, printPlist } from "../../../emitters/swift/manifests/plists.ts";
import { printXcodeProject } from "../../../emitters/swift/manifests/xcode-project.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Expansion } from "../../directives/expansion.ts";
import type { Artifact, Manifest } from "../../project/artifact.ts";
import { invalidManifest, permissionWithoutReason } from "../diagnostics.ts";
import type { OutputFile } from "../emission.ts";
import type { Workspace } from "../workspace.ts";
import { type NativeProject, readAppShim } from "./project.ts";
import { planProject as planPackage } from "./swift-package.ts";

/** A path from the name of its asset catalog on. Icons count only in the app itself, so catalogs go there. */
const IN_CATALOG = /[^/]+\.xcassets\/.*$/;

/** A Swift package, and beside it an Xcode project for an app that links it. */
export function planProject(artifact: Artifact, expansion: Expansion, workspace: Workspace): NativeProject {
  const { name } = artifact;
  const { manifest, resources } = expansion;
  const others = resources.filter((path) => !IN_CATALOG.test(path));
  const swiftPackage = planPackage(artifact, { ...expansion, resources: others }, workspace);
  // Android forbids a hyphen and iOS an underscore, and one identifier should serve both.
  const identifier = (manifest.identifier ?? `com.example.${name.replace(/[^\w.]/g, "-")}`).replaceAll("_", "-");

  const appFiles = (library: string): OutputFile[] => {
    const sources: OutputFile[] = [
      ["App/ProgramApp.swift", readAppShim("ios/ProgramApp.swift")],
      ["App/RunProgram.swift", printAppLink(library)],
    ];
    const assets = workspace.copy(
      resources.filter((path) => IN_CATALOG.test(path)),
      (path) => `App/${IN_CATALOG.exec(path)?.[0]}`,
    );
    const app = {
      name: `${library}App`,
      identifier,
      library,
      sources: sources.map(([path]) => path),
      assetCatalogs: [...new Set(assets.map(([path]) => path.split("/", 2).join("/")))],
      infoPlist: "Info.plist",
      entitlements: `${name}.entitlements`,
      hasIcon: assets.some(([path]) => path.includes("/AppIcon.appiconset/")),
    };
    return [
      ...sources,
      ...assets,
      [app.infoPlist, printInfoPlist({ name, identifier, executable: app.name, manifest })],
      [app.entitlements, printPlist(manifest.entitlements)],
      [`${name}.xcodeproj/project.pbxproj`, printXcodeProject(app)],
    ];
  };
  return {
    ...swiftPackage,
    surroundings: (moduleName) => [...swiftPackage.surroundings(moduleName), ...appFiles(moduleName)],
    diagnostics: [...swiftPackage.diagnostics, ...mistakesIn(manifest, identifier, artifact)],
  };
}

function* mistakesIn(manifest: Manifest, identifier: string, { origin }: Artifact): Generator<Diagnostic> {
  if (!/^[a-z\d-]+(?:\.[a-z\d-]+)*$/i.test(identifier)) {
    const help = "iOS wants letters, digits, hyphens and dots, as in `com.acme.app`";
    yield invalidManifest(origin, "identifier", manifest.identifier ?? identifier, help);
  }
  for (const [permission, reason] of manifest.permissions) {
    if (reason === undefined) yield permissionWithoutReason(origin, permission);
  }
}
