import { posix } from "node:path";
import { placeFiles } from "../../../emitters/placement.ts";
import { printLauncher, printPackageSwift, swiftModuleOf } from "../../../emitters/swift/manifests/package.ts";
import type { Expansion } from "../../directives/expansion.ts";
import type { Artifact } from "../../project/artifact.ts";
import { invalidManifest } from "../diagnostics.ts";
import type { Workspace } from "../workspace.ts";
import type { NativeProject } from "./project.ts";

/** A Swift package with a library, and an executable that runs its top-level code. */
export function planProject(artifact: Artifact, expansion: Expansion, workspace: Workspace): NativeProject {
  const { name, origin } = artifact;
  const { manifest, resources } = expansion;
  const moduleName = swiftModuleOf(name);
  const sourceFolder = `Sources/${moduleName}`;
  const place = placeFiles(workspace.root, []);
  const copied = resources.length > 0 ? ["Resources"] : [];
  const misnamed = [...manifest.dependencies.keys()].filter((each) => !/^(?:\/|\w+:\/\/|\w+@)/.test(each));
  const help =
    "give the URL of its repository, and put a dependency of another platform under `if (target_platform(…))`";
  return {
    packageName: moduleName,
    sourceFolder,
    placeRawSource: (path) => posix.basename(path),
    surroundings: () => [
      ["Package.swift", printPackageSwift({ name, moduleName, manifest, resources: copied })],
      printLauncher(moduleName),
      ...workspace.copy(resources, (path) => `${sourceFolder}/Resources/${place(path)}`),
    ],
    diagnostics: misnamed.map((each) => invalidManifest(origin, "dependency", each, help)),
  };
}
