import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { installedPath } from "../../src/project/installation.ts";

export const GAPS_FILE = "test/known-gaps.txt";

export const knownGaps: readonly string[] = readFileSync(installedPath(GAPS_FILE), "utf8")
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"));

/** A case must pass unless it is listed, and a listed one must not, so the list can only shrink. */
export function expectPassUnlessListed(name: string, problem: string | undefined): void {
  if (knownGaps.includes(name)) expect(problem, `it passes now: remove it from ${GAPS_FILE}`).toBeDefined();
  else if (problem !== undefined) expect.fail(problem);
}

/** The listed cases of a group that no longer exist. */
export function vanishedGaps(group: string, names: readonly string[]): string[] {
  return knownGaps.filter((gap) => gap.startsWith(`${group}: `) && !names.includes(gap));
}
