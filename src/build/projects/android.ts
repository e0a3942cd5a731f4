import {
  ACTIVITY_PACKAGE,
  printAndroidManifest,
  printLabelResource,
  printLauncherActivity,
} from "../../../emitters/java/manifests/android.ts";
import { isGradleSetting, printGradleFiles } from "../../../emitters/java/manifests/gradle.ts";
import { placeFiles } from "../../../emitters/placement.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Expansion } from "../../directives/expansion.ts";
import type { Artifact, Manifest } from "../../project/artifact.ts";
import { invalidManifest } from "../diagnostics.ts";
import type { Workspace } from "../workspace.ts";
import { javaConventions } from "./jvm.ts";
import { type NativeProject, readAppShim } from "./project.ts";

/** A Gradle project, whose one module is the app. */
export function planProject(artifact: Artifact, expansion: Expansion, workspace: Workspace): NativeProject {
  const { name } = artifact;
  const { manifest, resources } = expansion;
  const java = javaConventions(artifact, expansion, workspace);
  const applicationId =
    manifest.identifier === undefined
      ? `com.example.${java.packageName.replace(/(?<=^|\.)_/g, "app_")}`
      : java.packageName;
  const activities = `${java.sourceFolder}/${ACTIVITY_PACKAGE.replaceAll(".", "/")}`;
  const place = placeFiles(workspace.root, []);
  return {
    ...java,
    surroundings: (mainClass) => [
      ...printGradleFiles({ name, applicationId, manifest }),
      ["src/main/AndroidManifest.xml", printAndroidManifest(manifest)],
      ["src/main/res/values/sempiler.xml", printLabelResource(manifest.displayName ?? name)],
      [`${activities}/LauncherActivity.java`, printLauncherActivity(mainClass)],
      [`${activities}/ProgramActivity.java`, readAppShim("android/ProgramActivity.java")],
      ...workspace.copy(resources, (path) => `src/main/${resourcePathOf(place(path))}`),
    ],
    diagnostics: [...java.diagnostics, ...mistakesIn(manifest, applicationId, artifact)],
  };
}

/** What lies in `res/<type>/` is compiled by aapt. Any other file is an asset. */
function resourcePathOf(path: string): string {
  return /(?<=^|\/)res\/[^/]+\/[^/]+$/.exec(path)?.[0] ?? `assets/${path}`;
}

function* mistakesIn(manifest: Manifest, applicationId: string, { origin }: Artifact): Generator<Diagnostic> {
  if (!/^[a-z]\w*(?:\.[a-z]\w*)+$/i.test(applicationId)) {
    const help = "Android wants two or more names that start with a letter, as in `com.acme.app`";
    yield invalidManifest(origin, "identifier", manifest.identifier ?? applicationId, help);
  }
  for (const [key, value] of manifest.entries) {
    if (isGradleSetting(key) && !/^[1-9]\d{0,9}$/.test(String(value))) {
      yield invalidManifest(origin, "entry", key, "give it a whole number above 0");
    }
  }
}
