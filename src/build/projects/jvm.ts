import { posix } from "node:path";
import { isJarHeader, javaPackageOf, printPom, RESOURCE_FOLDER } from "../../../emitters/java/manifests/pom.ts";
import { placeFiles } from "../../../emitters/placement.ts";
import type { Expansion } from "../../directives/expansion.ts";
import type { Artifact } from "../../project/artifact.ts";
import { invalidManifest } from "../diagnostics.ts";
import type { Workspace } from "../workspace.ts";
import type { NativeProject } from "./project.ts";

/** A Maven project. */
export function planProject(artifact: Artifact, expansion: Expansion, workspace: Workspace): NativeProject {
  const { name, origin } = artifact;
  const { manifest, resources } = expansion;
  const java = javaConventions(artifact, expansion, workspace);
  const place = placeFiles(workspace.root, []);
  const misnamed = [...manifest.entries.keys()].filter((key) => !isJarHeader(key));
  const help = "an entry is a header of the jar's manifest, whose name has only letters, digits, `-` and `_`";
  return {
    ...java,
    surroundings: (mainClass) => [
      ["pom.xml", printPom({ name, javaPackage: java.packageName, mainClass, manifest })],
      ...workspace.copy(resources, (path) => `${RESOURCE_FOLDER}/${place(path)}`),
    ],
    diagnostics: [...java.diagnostics, ...misnamed.map((key) => invalidManifest(origin, "entry", key, help))],
  };
}

/** What Maven and Gradle agree on. */
export function javaConventions(
  { name, origin }: Artifact,
  { manifest }: Expansion,
  { files }: Workspace,
): Omit<NativeProject, "surroundings"> {
  const misnamed = [...manifest.dependencies.keys()].filter((each) => !/^[\w.-]+:[\w.-]+$/.test(each));
  const help = "write `group:artifact`, and put a dependency of another platform under `if (target_platform(…))`";
  return {
    packageName: javaPackageOf(manifest.identifier ?? name.toLowerCase()),
    sourceFolder: "src/main/java",
    placeRawSource: (path) => {
      const declared = /^\s*package\s+([\w.]+)\s*;/m.exec(new TextDecoder().decode(files.readBytes(path)))?.[1];
      return posix.join(...(declared?.split(".") ?? []), posix.basename(path));
    },
    diagnostics: misnamed.map((each) => invalidManifest(origin, "dependency", each, help)),
  };
}
