import { type Command, InvalidArgumentError, Option } from "commander";
import { type BuildRequest, DEFAULT_TIMEOUT_SECONDS, type Goal } from "../build/request.ts";
import { type Target, targets } from "../project/selection.ts";

export interface Flags {
  readonly artifact?: readonly string[];
  readonly target?: Target;
  readonly out?: string;
  readonly config?: string;
  readonly define?: Readonly<Record<string, string>>;
  readonly addons?: readonly string[];
  readonly profile?: string;
  readonly host: "node" | "target";
  readonly timeout: number;
  readonly cache: boolean;
  readonly emitOnly?: boolean;
  readonly watch?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
}

/** The longest delay that a timer takes. */
const MAX_SECONDS = 2_000_000;

/** Adds what every command that reads a project takes. */
export function withProjectFlags(command: Command): Command {
  const host = new Option("--host <host>", "where build logic runs").choices(["node", "target"]).default("node");
  return command
    .argument("[entry]", "the file to start from")
    .option("--artifact <name>", "only this artifact; may be repeated", addName)
    .addOption(new Option("--target <target>", "what to build if the project declares no artifact").choices(targets))
    .option("--out <folder>", "in place of out/")
    .option("--config <file>", "in place of sempiler.config.json")
    .option("--define <key=value>", "read by Sempiler.define(key); may be repeated", addDefinition)
    .option("--addons <names>", "the addons to run, separated by commas", addNames)
    .option("--profile <name>", "run the addons of this profile")
    .addOption(host)
    .option("--timeout <seconds>", "limit for build logic", parseSeconds, DEFAULT_TIMEOUT_SECONDS)
    .option("--no-cache", "reuse nothing from earlier builds")
    .option("--watch", "start again whenever an input changes")
    .option("--verbose", "show each phase, and each tool that is started");
}

export function requestFrom(goal: Goal, entry: string | undefined, flags: Flags): BuildRequest {
  const { artifact: artifacts = [], define: defines = {}, target, out, config, host, addons, profile } = flags;
  const limits = { timeoutSeconds: flags.timeout, useCache: flags.cache };
  return { goal, cwd: process.cwd(), entry, config, out, artifacts, target, defines, host, addons, profile, ...limits };
}

function addName(name: string, names: readonly string[] = []): string[] {
  return [...names, name];
}

export function addNames(list: string, names: readonly string[] = []): string[] {
  return [...names, ...list.split(",").flatMap((name) => name.trim() || [])];
}

export function addDefinition(text: string, definitions: Flags["define"]): Record<string, string> {
  const split = text.indexOf("=");
  if (split < 1) throw new InvalidArgumentError("Write it as KEY=VALUE.");
  return { ...definitions, [text.slice(0, split)]: text.slice(split + 1) };
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Give a number of seconds above 0.");
  return Math.min(Number(text), MAX_SECONDS);
}
