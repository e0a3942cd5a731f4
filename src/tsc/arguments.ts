import { Command } from "commander";
import type { AddonChoice } from "../addons/selection.ts";
import { addDefinition, addNames } from "../cli/flags.ts";
import { absolutePath } from "../project/paths.ts";

export interface TscArguments {
  readonly choice: AddonChoice;
  readonly define: Readonly<Record<string, string>>;
  readonly artifact: string | undefined;
  /** All that is not Sempiler's own, for the real tsc. */
  readonly forTsc: readonly string[];
  /** Set by `--build`. */
  readonly build: { readonly stopsOnErrors: boolean; readonly isVerbose: boolean } | undefined;
  /** `forTsc` without the flags that only `--build` knows. */
  readonly forParser: readonly string[];
  /** Whether a flag asks for something other than compiling, such as `--version`. */
  readonly compilesNothing: boolean;
}

interface OwnFlags {
  readonly addons?: string[];
  readonly addonsDir?: string;
  readonly profile?: string[];
  readonly targets?: string[];
  readonly configFile?: string;
  readonly transpileOnly?: boolean;
  readonly addonEmitOnly?: boolean;
  readonly artifact?: string;
  readonly define?: Record<string, string>;
}

const NOT_COMPILING = /^--?(?:h|\?|help|all|version|init|showConfig|listFilesOnly|clean|dry)$/i;
const BUILD_ONLY = /^--?(?:b|build|v|verbose|f|force|stopBuildOnErrors|builders)$/i;

function ownCommand(): Command {
  return new Command("sempiler tsc")
    .usage("[tsc's flags] [options]")
    .option("--addons <names>", "the addons to run, separated by commas", addNames)
    .option("--addonsDir <folder>", "in place of addons/")
    .option("--profile <name>", "a profile from the config", addNames)
    .option("--targets <names>", "targets from the config, separated by commas", addNames)
    .option("--configFile <file>", "in place of websmith.config.json or sempiler.config.json")
    .option("--transpileOnly", "check no types")
    .option("--addonEmitOnly", "emit only the files that an addon touched")
    .option("--define <key=value>", "read by Sempiler.define(key); may be repeated", addDefinition)
    .option("--artifact <name>", "what artifact_name tests; a client gets calls in place of services")
    .helpOption(false)
    .exitOverride();
}

export function ownHelp(): string {
  return ownCommand().helpInformation();
}

export function parseArguments(args: readonly string[], cwd: string): TscArguments {
  const command = ownCommand();
  const { operands, unknown } = command.parseOptions(joinLists(args));
  const { define = {}, artifact, ...forAddons } = command.opts<OwnFlags>();
  const { addons, addonsDir, profile = [], targets = [], configFile, ...modes } = forAddons;
  const forTsc = [...operands, ...unknown];
  const has = (flag: RegExp): boolean => forTsc.some((arg) => flag.test(arg));
  const isBuild = /^--?(?:b|build)$/i.test(forTsc[0] ?? "");
  const isForBuild = (arg: string, index: number): boolean =>
    BUILD_ONLY.test(arg) || /^--builders$/i.test(forTsc[index - 1] ?? "");
  return {
    choice: {
      ...modes,
      addons,
      addonsDir: addonsDir && absolutePath(cwd, addonsDir),
      configFile: configFile && absolutePath(cwd, configFile),
      profiles: [...profile, ...targets],
    },
    define,
    artifact,
    forTsc,
    build: isBuild ? { stopsOnErrors: has(/^--stopBuildOnErrors$/i), isVerbose: has(/^--?v(?:erbose)?$/) } : undefined,
    forParser: isBuild ? forTsc.filter((arg, index) => !isForBuild(arg, index)) : forTsc,
    compilesNothing: has(NOT_COMPILING) || has(isBuild ? /^-d$/ : /^-v$/),
  };
}

/** A shell splits `--targets one, two` after the comma. */
function joinLists(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const continues = /^--(?:addons|targets)$/.test(joined.at(-2) ?? "") && joined.at(-1)?.endsWith(",");
    joined.push(continues && !arg.startsWith("-") ? `${joined.pop()}${arg}` : arg);
  }
  return joined;
}
