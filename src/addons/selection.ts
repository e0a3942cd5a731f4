import { posix } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Config, ParsedConfig } from "../project/config.ts";
import type { AddonSettings } from "../project/config-schema.ts";
import { missingFile } from "../project/diagnostics.ts";
import type { FileSystem } from "../project/file-system.ts";
import { absolutePath, relativePath } from "../project/paths.ts";
import { decode } from "../syntax/decode.ts";
import type { Origin } from "../syntax/origin.ts";
import { unknownAddon, unknownProfile } from "./diagnostics.ts";

/** What a command line or a loader's options ask for, over the config. Paths are absolute. */
export interface AddonChoice {
  readonly addons?: readonly string[] | undefined;
  readonly addonsDir?: string | undefined;
  /** Names of profiles or of targets. */
  readonly profiles?: readonly string[] | undefined;
  readonly configFile?: string | undefined;
  readonly transpileOnly?: boolean | undefined;
  readonly addonEmitOnly?: boolean | undefined;
}

export interface Addon {
  readonly name: string;
  /** The module that exports `activate`. */
  readonly path: string;
}

/** One compilation of the project. */
export interface Profile {
  readonly addons: readonly Addon[];
  readonly config: unknown;
  /** As a `tsconfig.json` in `folder` would write them. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly folder: string;
  readonly writesFiles: boolean;
  readonly transpileOnly: boolean;
  readonly addonEmitOnly: boolean;
}

export interface AddonConfig {
  readonly settings: AddonSettings;
  /** Where its relative paths start. */
  readonly folder: string;
  readonly originOf?: Config["originOf"] | undefined;
  readonly diagnostics?: readonly Diagnostic[];
}

export interface SelectedProfiles {
  /** At least one, unless there are errors. */
  readonly profiles: readonly Profile[];
  readonly diagnostics: readonly Diagnostic[];
}

type Entry = NonNullable<AddonSettings["profiles"]>[string];

const ENTRY_NAMES = ["addon", "index"].flatMap((stem) =>
  ["ts", "mts", "js", "mjs", "cjs"].map((end) => `${stem}.${end}`),
);

/** `websmith.config.json` if there is one, and else our own config. */
export async function readAddonConfig(files: FileSystem, root: string, named?: string): Promise<AddonConfig> {
  const usual = ["websmith", "sempiler"].map((tool) => `${root}/${tool}.config.json`);
  const path = named ?? usual.find((each) => files.kindOf(each) === "file");
  if (path === undefined) return { settings: {}, folder: root };
  const { config, diagnostics } = await parseAt(files, path);
  return { settings: config?.settings ?? {}, folder: posix.dirname(path), originOf: config?.originOf, diagnostics };
}

async function parseAt(files: FileSystem, path: string): Promise<ParsedConfig<AddonSettings>> {
  const bytes = files.readBytes(path);
  if (bytes === undefined) return { diagnostics: [missingFile(undefined, relativePath(".", path))] };
  const { source, diagnostic } = decode(bytes, path);
  if (source === undefined) return { diagnostics: [diagnostic] };
  // Zod is slow to load, and many projects have no config.
  const { parseConfigAs } = await import("../project/config.ts");
  return parseConfigAs((await import("../project/config-schema.ts")).addonSchema, source);
}

/** The chosen profiles, each after those that it depends on. */
export function selectProfiles(files: FileSystem, config: AddonConfig, choice: AddonChoice): SelectedProfiles {
  const { settings, folder } = config;
  const diagnostics = [...(config.diagnostics ?? [])];
  if (diagnostics.length > 0) return { profiles: [], diagnostics };
  const entries = new Map(Object.entries({ ...settings.targets, ...settings.profiles }));
  const addonsDir = choice.addonsDir ?? absolutePath(folder, settings.addonsDir ?? "addons");
  const available = addonsIn(files, addonsDir, choice.addons ?? namesIn(settings));

  const locate = (name: string, origin: Origin | undefined): Addon[] => {
    const path = available.get(name);
    if (path !== undefined) return [{ name, path }];
    diagnostics.push(unknownAddon(origin, name, relativePath(".", addonsDir), [...available.keys()]));
    return [];
  };
  const listedAt = (names: readonly string[] = [], ...place: string[]): Addon[] =>
    names.flatMap((name, index) => locate(name, place.length > 0 ? config.originOf?.(...place, index) : undefined));
  const addonsOf = (name: string | undefined, entry: Entry): Addon[] => {
    if (choice.addons) return listedAt(choice.addons);
    if (entries.size === 0 && settings.addons === undefined) return listedAt([...available.keys()]);
    if (name === undefined || entry.addons === undefined) return listedAt(settings.addons, "addons");
    if (!Object.hasOwn(settings.profiles ?? {}, name)) return listedAt(entry.addons, "targets", name, "addons");
    return [...listedAt(settings.addons, "addons"), ...listedAt(entry.addons, "profiles", name, "addons")];
  };
  const profileOf = (name: string | undefined, entry: Entry): Profile => ({
    addons: [...new Map(addonsOf(name, entry).map((addon) => [addon.name, addon])).values()],
    config: entry.config ?? {},
    compilerOptions: { ...entry.options, ...entry.tsConfig },
    folder,
    writesFiles: entry.writeFile ?? true,
    transpileOnly: choice.transpileOnly ?? settings.transpileOnly ?? false,
    addonEmitOnly: choice.addonEmitOnly ?? settings.addonEmitOnly ?? false,
  });

  const seen = new Set<string>();
  const withDependencies = (name: string): Profile[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    const entry = entries.get(name);
    if (entry) return [...(entry.depends ?? []).flatMap(withDependencies), profileOf(name, entry)];
    diagnostics.push(unknownProfile(undefined, name, [...entries.keys()]));
    return [];
  };
  const profiles = choice.profiles?.length ? choice.profiles.flatMap(withDependencies) : [profileOf(undefined, {})];
  return { profiles: diagnostics.length > 0 ? [] : profiles, diagnostics };
}

function namesIn({ addons = [], profiles, targets }: AddonSettings): string[] {
  return [...addons, ...Object.values({ ...targets, ...profiles }).flatMap((entry) => entry.addons ?? [])];
}

export function addonIn(files: FileSystem, folder: string): Addon | undefined {
  const path = ENTRY_NAMES.map((file) => `${folder}/${file}`).find((each) => files.kindOf(each) === "file");
  return path === undefined ? undefined : { name: posix.basename(folder), path };
}

/** A folder with only an `index` file counts when it is asked for by name, since `addons/` may hold other things. */
function addonsIn(files: FileSystem, folder: string, named: readonly string[]): Map<string, string> {
  const found = files.list(folder).flatMap((name) => addonIn(files, `${folder}/${name}`) ?? []);
  const counted = found.filter(({ name, path }) => named.includes(name) || posix.basename(path).startsWith("addon"));
  return new Map(counted.map(({ name, path }) => [name, path]));
}
