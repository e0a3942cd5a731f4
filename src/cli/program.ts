import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { type Flags, withProjectFlags } from "./flags.ts";

const EXAMPLES = `
Examples:
  sempiler run main.ts --target java    translate one file, compile it and run it
  sempiler build --artifact server      build one of the project's artifacts
  sempiler check --json                 report every error as data, and write no output`;

const JSON_FLAG = ["--json", "print the diagnostics and artifacts as one JSON document"] as const;

/** A command's code loads only when it is chosen, since starting up is most of a small build. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  // These flags are tsc's, and Commander would take some for its own.
  if (args[0] === "tsc") return (await import("./tsc.ts")).tsc(args.slice(1));

  const program = new Command("sempiler")
    .description("Compiles TypeScript to TypeScript, Java and Swift, with build logic that runs at compile time.")
    .version(manifest.version)
    .addHelpText("after", EXAMPLES)
    .exitOverride();
  const projectCommand = (name: string, description: string): Command =>
    withProjectFlags(program.command(name).description(description));

  // Commander would take the first of the program's own arguments for the entry.
  const split = args[0] === "run" && args.includes("--") ? args.indexOf("--") : args.length;

  projectCommand("build", "build every artifact into out/<name>/")
    .option("--emit-only", "write sources and manifests, and call no compiler")
    .option(...JSON_FLAG)
    .action(async (entry: string | undefined, flags: Flags) => (await import("./build.ts")).build(entry, flags));
  projectCommand("run", "build one artifact and run it")
    .usage("[options] [entry] [-- args...]")
    .action(async (entry: string | undefined, flags: Flags) =>
      (await import("./run.ts")).run(entry, args.slice(split + 1), flags),
    );
  projectCommand("check", "run the directives and all checks, and write no output")
    .option(...JSON_FLAG)
    .action(async (entry: string | undefined, flags: Flags) => (await import("./check.ts")).check(entry, flags));
  projectCommand("expand", "print the source as it stands after the directives")
    .option(...JSON_FLAG)
    .action(async (entry: string | undefined, flags: Flags) => (await import("./expand.ts")).expand(entry, flags));
  program.command("tsc").description("stand in for tsc, with directives and addons; takes tsc's flags");
  program
    .command("init")
    .description("write a small project that builds; never overwrites a file")
    .argument("[folder]", "where to write it", ".")
    .action(async (folder: string) => (await import("./init.ts")).init(folder));
  program
    .command("doctor")
    .description("list the toolchains found, and how to install each missing one")
    .action(async () => (await import("./doctor.ts")).doctor());
  program
    .command("explain")
    .description("print the long form of a diagnostic")
    .argument("<code>", "the name in brackets, as in error[missing-entry]")
    .action(async (code: string) => (await import("./explain.ts")).explain(code));
  program
    .command("lsp")
    .description("start the language server, for an editor")
    .option("--stdio", "talk on stdin and stdout, which is the default")
    .action(async () => (await import("./lsp.ts")).lsp());

  await program.parseAsync(args.slice(0, split), { from: "user" });
}
