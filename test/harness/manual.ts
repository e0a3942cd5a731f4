import { type Case, type Step, sectionsOf } from "./cases.ts";

/**
 * The examples of a Markdown page, one case for each heading. A code block with `title="path"` is a file.
 * In a `console` block, each `$ command` must print the lines below it, and must fail just when they show an error.
 */
export function examplesIn(page: string): Case[] {
  return sectionsOf(page, /^#{1,3} /m).flatMap(({ heading, body }): Case[] => {
    const sessions = blocksIn(body).flatMap(([, language, , text = ""]) => (language === "console" ? text : []));
    const steps = sessions.flatMap((text) => sectionsOf(text, /^\$ /m)).map(stepOf);
    return steps.length === 0 ? [] : [{ title: heading, target: undefined, files: filesIn(body), steps }];
  });
}

export function filesIn(markdown: string): Record<string, string> {
  return Object.fromEntries(blocksIn(markdown).flatMap(([, , path, text = ""]) => (path ? [[path, text]] : [])));
}

function blocksIn(markdown: string): RegExpExecArray[] {
  return [...markdown.matchAll(/^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```$/gm)];
}

function stepOf({ heading, body }: { heading: string; body: string }): Step {
  const exitCode = body.includes("error[") ? 1 : 0;
  return { command: heading, exitCode, stdout: undefined, wanted: [body.trimEnd()], unwanted: [] };
}
