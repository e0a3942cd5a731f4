/** Builds many programs at once, since starting TypeScript, javac and swiftc costs more than a small program does. */
import { cpSync } from "node:fs";
import { posix } from "node:path";
import { execa } from "execa";
import { javacFlags } from "../../consumers/javac.ts";
import { swiftcFlags } from "../../consumers/swiftc.ts";
import { shimFolder } from "../../src/build/shims.ts";
import { render } from "../../src/diagnostics/render.ts";
import type { BuiltArtifact, Result } from "../../src/index.ts";
import { disk } from "../../src/project/file-system.ts";
import { glob } from "../../src/project/glob.ts";
import type { Target } from "../../src/project/selection.ts";
import type { Installation } from "./installation.ts";

/** The command line that starts a program, or why there is none. */
export type Prepared = { readonly command: readonly [string, ...string[]] } | { readonly problem: string };

type Prepare = (artifact: BuiltArtifact) => Promise<Prepared>;
type Batch = (artifacts: readonly BuiltArtifact[], folder: string) => Promise<Prepare>;

const batches: Readonly<Record<Target, Batch>> = { node: nodeBatch, java: javaBatch, swift: swiftBatch };

/** `programs` has the text of each, by name. They become the artifacts of one project. */
export async function buildBatch(
  programs: ReadonlyMap<string, string>,
  target: Target,
  sempiler: Installation,
): Promise<(name: string) => Promise<Prepared>> {
  const byName = <Value>(make: (name: string) => Value): Record<string, Value> =>
    Object.fromEntries([...programs.keys()].map((name) => [name, make(name)]));
  const config = {
    compilation: byName((name) => ({ compiler: { emission: "target" }, source: name })),
    emission: { target: { emitter: target === "node" ? "$typescript" : `$${target}` } },
    source: byName((name) => ({ path: name, files: [{ path: "main.ts" }] })),
  };
  const sources = Object.fromEntries([...programs].map(([name, text]) => [`${name}/main.ts`, text]));
  const folder = sempiler.newProject({ ...sources, "sempiler.config.json": JSON.stringify(config) });
  const { stdout } = await sempiler.shell("sempiler build --emit-only --no-cache --json", folder);
  const { artifacts, diagnostics }: Result = JSON.parse(stdout);

  const prepare = await batches[target](artifacts, folder);
  return async (name) => {
    const artifact = artifacts.find((built) => built.name === name);
    if (artifact !== undefined) return prepare(artifact);
    const own = diagnostics.filter(
      ({ file, message }) => file === `${name}/main.ts` || message.includes(`\`${name}\``),
    );
    return { problem: (own.length > 0 ? own : diagnostics).map((diagnostic) => render(diagnostic)).join("") };
  };
}

async function nodeBatch(): Promise<Prepare> {
  return async ({ directory }) => ({ command: [process.execPath, directory] });
}

/** Each program has a package of its own and the shims are shared, so one call compiles all. Warnings are failures. */
async function javaBatch(artifacts: readonly BuiltArtifact[], folder: string): Promise<Prepare> {
  const sourcesOf = ({ files }: BuiltArtifact): string[] => files.filter((path) => path.endsWith(".java"));
  for (const { directory } of artifacts) cpSync(`${directory}/src`, `${folder}/src`, { recursive: true });

  // One error stops javac from writing any class, so those that it blames are left out of another try.
  const complaints = new Map<BuiltArtifact, string>();
  for (let left = artifacts; left.length > 0; left = artifacts.filter((artifact) => !complaints.has(artifact))) {
    const args = [...javacFlags, "-Werror", "-Xmaxerrs", "9999", "-Xmaxwarns", "9999", "-d", "classes"];
    const sources = new Set(left.flatMap(sourcesOf));
    const { failed, stderr } = await execa("javac", [...args, ...sources], { cwd: folder, reject: false });
    if (!failed) break;
    const messages = stderr.split(/^(?=src\/main\/java\/)/m);
    const about = (artifact: BuiltArtifact): string =>
      messages.filter((message) => sourcesOf(artifact).some((path) => message.startsWith(`${path}:`))).join("");
    const blamed = left.filter((artifact) => about(artifact) !== "");
    for (const artifact of blamed.length > 0 ? blamed : left) complaints.set(artifact, about(artifact) || stderr);
  }

  return async (artifact) => {
    const problem = complaints.get(artifact);
    if (problem !== undefined) return { problem };
    const pom = String(disk.readBytes(`${artifact.directory}/pom.xml`));
    return { command: ["java", "-cp", `${folder}/classes`, /<mainClass>(.*)<\/mainClass>/.exec(pom)?.[1] ?? ""] };
  };
}

/**
 * The shims are most of every program, so they are compiled once, as a library whose internal names each program sees.
 * That a program ships all the shims that it needs is left to the command cases. Warnings are failures.
 */
async function swiftBatch(_artifacts: readonly BuiltArtifact[], folder: string): Promise<Prepare> {
  const swiftc = (...args: string[]): Promise<{ failed: boolean; stderr: string }> =>
    execa("swiftc", ["-Onone", "-warnings-as-errors", ...swiftcFlags, ...args], { cwd: folder, reject: false });
  const shims = glob(disk, shimFolder("swift"), "**/*.swift");
  const shimNames = new Set(shims.map((path) => posix.basename(path)));
  const library = await swiftc("-emit-library", "-emit-module", "-enable-testing", "-module-name", "Shims", ...shims);
  const linking = ["-I", ".", "-L", ".", "-lShims", "-Xlinker", "-rpath", "-Xlinker", folder];
  const importing = ["-Xfrontend", "-testable-import-module", "-Xfrontend", "Shims"];

  return async ({ directory, files }) => {
    if (library.failed) return { problem: library.stderr };
    const isOwn = (path: string): boolean =>
      !shimNames.has(posix.basename(path)) && !path.endsWith("Launcher/main.swift");
    const own = files.filter((path) => /^Sources\/.*\.swift$/.test(path) && isOwn(path));
    const module = own[0]?.split("/")[1] ?? "";
    const executable = `${directory}/executable`;
    const paths = own.map((path) => `${directory}/${path}`);
    const program = await swiftc(
      ...linking,
      ...importing,
      "-parse-as-library",
      "-module-name",
      module,
      ...paths,
      "-o",
      executable,
    );
    return program.failed ? { problem: program.stderr } : { command: [executable] };
  };
}
