import { addonHookSkipped } from "../addons/diagnostics.ts";
import { type Profile, readAddonConfig, selectProfiles } from "../addons/selection.ts";
import { diskVolume, memoryVolume } from "../addons/volume.ts";
import { startNativeCompiler } from "../check/tsc/native.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { absolutePath } from "../project/paths.ts";
import type { Recipe } from "../project/recipe.ts";
import { createResolver } from "../project/resolver.ts";
import type { Workspace } from "./workspace.ts";

export interface AddonWork {
  /** What generators added and processors changed, by path. */
  readonly texts: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs generators and processors, once for all artifacts. A file that they add is there to be imported. */
export async function runAddons(recipes: readonly Recipe[], workspace: Workspace): Promise<AddonWork> {
  const { files, root } = workspace;
  const { cwd, config, addons, profile: name } = workspace.build.request;
  const addonConfig = await readAddonConfig(files, root, config && absolutePath(cwd, config));
  const { profiles, diagnostics } = selectProfiles(files, addonConfig, { addons, profiles: name ? [name] : [] });
  const profile = profiles.at(-1);
  if (!profile?.addons.length) return { texts: new Map(), diagnostics };
  // An addon may read anything.
  workspace.observer.isComplete = false;
  return runProfile(
    profile,
    [...new Set(recipes.flatMap(({ leading, trailing }) => [...leading, ...trailing]))],
    workspace,
  );
}

async function runProfile(profile: Profile, fileNames: readonly string[], workspace: Workspace): Promise<AddonWork> {
  const { AddonHost } = await import("../addons/host.ts");
  const { files, root, tsconfig, build } = workspace;
  const volume = build.request.files ? memoryVolume(files) : diskVolume(files);
  const print = (text: string): void => build.notify({ kind: "output", text });
  const compiler = startNativeCompiler(root);
  const { options } = compiler.parseOptions({ ...tsconfig?.compilerOptions, ...profile.compilerOptions }, root);
  compiler.close();

  const host = new AddonHost({ profile, root, home: root, volume, options, fileNames, print });
  host.processSources(createResolver(files, tsconfig));
  for (const path of volume.touched) workspace.observer.forget(path);
  const skipped = host.active.filter(
    ({ transformers, resultProcessors }) => transformers.length + resultProcessors.length > 0,
  );
  return {
    texts: new Map([...volume.files.inMemory, ...host.inputs.texts]),
    diagnostics: [...host.diagnostics, ...skipped.map(({ name }) => addonHookSkipped(undefined, name))],
  };
}
