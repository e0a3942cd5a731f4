/**
 * A `.cases` file holds small projects, each with commands and what they must print.
 *
 *   === title [node java]    with a list, the case runs once for each, as $TARGET
 *   $ command                for bash, in a new folder that holds the case's files
 *   ? 1                      its exit code, if not 0
 *   | line                   together, the whole of its stdout
 *   + text                   must be in stdout or stderr
 *   - text                   must not
 *   -- path --               starts a file
 */
import { type Target, targets } from "../../src/project/selection.ts";
import type { Finished, Installation } from "./installation.ts";

export interface Step {
  readonly command: string;
  readonly exitCode: number;
  readonly stdout: string | undefined;
  readonly wanted: readonly string[];
  readonly unwanted: readonly string[];
}

export interface Case {
  readonly title: string;
  readonly target: Target | undefined;
  readonly files: Readonly<Record<string, string>>;
  readonly steps: readonly Step[];
}

export function parseCases(text: string): Case[] {
  return sectionsOf(text, /^=== /m).flatMap(({ heading, body }): Case[] => {
    const [, title = "", list] = /^(.*?)(?: \[(.*)\])?$/.exec(heading) ?? [];
    const fileMark = /^-- (?=.+ --$)/m;
    const files = Object.fromEntries(
      sectionsOf(body, fileMark).map((file) => [file.heading.replace(/ --$/, ""), `${file.body.trimEnd()}\n`]),
    );
    const steps = sectionsOf(body.split(fileMark)[0] ?? "", /^\$ /m).map(parseStep);
    if (list === undefined) return [{ title, target: undefined, files, steps }];
    const listed = targets.filter((target) => list.split(" ").includes(target));
    return listed.map((target) => ({ title: `${title} [${target}]`, target, files, steps }));
  });
}

interface Section {
  readonly heading: string;
  readonly body: string;
}

/** What follows each mark: the rest of its line, and the lines up to the next mark. */
export function sectionsOf(text: string, mark: RegExp): Section[] {
  const sections = text.split(mark).slice(1);
  return sections.map((section) => {
    const [heading = "", ...lines] = section.split("\n");
    return { heading, body: lines.join("\n") };
  });
}

function parseStep({ heading, body }: Section): Step {
  const marked = (mark: string): string[] =>
    body.split("\n").flatMap((line) => (line[0] === mark ? line.slice(2) : []));
  const lines = marked("|");
  return {
    command: heading,
    exitCode: Number(marked("?")[0] ?? 0),
    stdout: lines.length === 0 ? undefined : `${lines.join("\n")}\n`,
    wanted: marked("+"),
    unwanted: marked("-"),
  };
}

/** The toolchains that a case calls for, by its target or by the languages that its files name. */
export function targetsNeeded({ target, files, steps }: Case): Target[] {
  const text = [...Object.values(files), ...steps.map(({ command }) => command)].join("\n");
  const isNamed = (language: Target): boolean => new RegExp(`(?:, "|: "\\$?|--target )${language}\\b`).test(text);
  return target === undefined ? targets.filter(isNamed) : [target];
}

/** What went wrong in the first step that failed, if any did. */
export async function runCase(
  { files, steps, target = "node" }: Case,
  sempiler: Installation,
): Promise<string | undefined> {
  const folder = sempiler.newProject(files);
  for (const step of steps) {
    const finished = await sempiler.shell(step.command, folder, { TARGET: target });
    const [problem] = problemsWith(finished, step);
    if (problem !== undefined) return `$ ${step.command}\n${problem}\n${finished.stdout}${finished.stderr}`;
  }
  return undefined;
}

function* problemsWith({ stdout, stderr, exitCode }: Finished, step: Step): Generator<string> {
  const printed = stdout + stderr;
  if (exitCode !== step.exitCode) yield `exited with ${exitCode}, not ${step.exitCode}`;
  if (step.stdout !== undefined && stdout !== step.stdout) yield `expected on stdout:\n${step.stdout}but it printed:`;
  for (const text of step.wanted) if (!printed.includes(text)) yield `did not print: ${text}`;
  for (const text of step.unwanted) if (printed.includes(text)) yield `should not have printed: ${text}`;
}
