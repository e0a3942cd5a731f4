import { posix } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggestion.ts";
import { type Artifact, hostPlatformOf, isBuiltInLanguage, platformsOf } from "./artifact.ts";
import { duplicateArtifact, invalidArtifactName, unclearSelection, unknownPlatform } from "./diagnostics.ts";
import type { Recipe } from "./recipe.ts";

export const targets = ["node", "java", "swift"] as const;
export type Target = (typeof targets)[number];

/** How the command line chooses among artifacts. */
export interface Selection {
  /** None means all. */
  readonly artifacts: readonly string[];
  readonly target?: Target | undefined;
  /** Set when the artifact is to be run. */
  readonly onlyOne?: boolean | undefined;
}

const languagesOf: Readonly<Record<Target, readonly [string, ...string[]]>> = {
  node: ["typescript", "javascript"],
  java: ["java"],
  swift: ["swift"],
};

const MAX_NAME_LENGTH = 100;

export function isArtifactName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*(?<!\.)$/u.test(name) && name.length <= MAX_NAME_LENGTH;
}

/** What a project that declares no artifact builds. */
export function impliedArtifact(entry: string, target: Target = "node"): Artifact {
  const name = posix.parse(entry).name.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "-");
  const [language] = languagesOf[target];
  return { name: isArtifactName(name) ? name : "main", language, platform: hostPlatformOf(language) };
}

/** An unknown language is no mistake yet, since build logic may still add an emitter for it. */
export function mistakesIn(recipes: readonly Recipe[]): Diagnostic[] {
  return recipes.flatMap(({ artifact: { name, language, platform, origin }, directory }, index) => {
    if (!isArtifactName(name)) return invalidArtifactName(origin, name);
    const rival = recipes
      .slice(0, index)
      .find((other) => other.artifact.name === name || other.directory.toLowerCase() === directory.toLowerCase());
    if (rival !== undefined) return duplicateArtifact(origin, name, rival.artifact.name);
    const platforms: readonly string[] = isBuiltInLanguage(language) ? platformsOf[language] : [platform];
    return platforms.includes(platform) ? [] : unknownPlatform(origin, platform, language, platforms);
  });
}

export function select(recipes: readonly Recipe[], { artifacts, target, onlyOne }: Selection): Recipe[] | Diagnostic {
  const names = recipes.map(({ artifact }) => artifact.name);
  const unknown = artifacts.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    return unclearSelection(undefined, `the project has no artifact named \`${unknown}\``, suggest(unknown, names));
  }
  const chosen = recipes
    .filter(({ artifact }) => artifacts.length === 0 || artifacts.includes(artifact.name))
    .filter(({ artifact }) => target === undefined || languagesOf[target].includes(artifact.language));
  const help = `choose with \`--artifact\` among ${names.join(", ")}`;
  if (chosen.length === 0) return unclearSelection(undefined, `no chosen artifact is for \`--target ${target}\``, help);
  if (onlyOne && chosen.length > 1) return unclearSelection(undefined, "only one artifact can run at a time", help);
  return chosen;
}
