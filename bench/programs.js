// Times each program in bench/programs beside its hand-written twin, and reads its peak memory. Whole processes,
// alternating, best of three. Needs GNU time. Run `npm run build` first.
//   npm run bench -- [java] [swift] [node] [PROGRAM...]
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const root = fileURLToPath(new URL("programs", import.meta.url));
const rounds = 3;
const goals = { meanTime: 1.25, worstTime: 2, worstMemory: 2 };

const targets = {
  java: {
    buildTwin: (source) => ["javac", "-d", "twin", `${source}/Main.java`],
    translated: ["java", "-jar", "out/main/main.jar"],
    twin: ["java", "-cp", "twin", "Main"],
  },
  swift: {
    buildTwin: (source) => ["swiftc", "-O", "-swift-version", "5", `${source}/main.swift`, "-o", "twin"],
    translated: ["out/main/main"],
    twin: ["./twin"],
  },
};

function run([command, ...args], cwd) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

function measure(command, folder, expected) {
  const printed = run(["time", "-f", "%e %U %S %M", "-o", "usage.txt", ...command], folder);
  if (printed !== expected) throw new Error(`\`${command.join(" ")}\` printed the wrong answer:\n${printed}`);
  const [seconds, user, system, kilobytes] = readFileSync(`${folder}/usage.txt`, "utf8").split(" ").map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** The least of each figure, for each of the commands that `prepare` gives. */
function race(program, prepare) {
  const [source, folder] = [`${root}/${program}`, mkdtempSync(`${tmpdir()}/sempiler-bench-`)];
  try {
    copyFileSync(`${source}/main.ts`, `${folder}/main.ts`);
    const expected = readFileSync(`${source}/main.out`, "utf8");
    const commands = prepare(source, folder);
    const results = Array.from({ length: rounds }, () => commands.map((each) => measure(each, folder, expected)));
    return commands.map((_, index) => {
      const least = (figure) => Math.min(...results.map((round) => round[index][figure]));
      return { seconds: least("seconds"), cpu: least("cpu"), megabytes: least("megabytes") };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

/** Says whether the target meets the goals. */
function compareWithTwins(name, programs) {
  const { buildTwin, translated, twin } = targets[name];
  printHead(name, "seconds", "hand-written", "ratio", "CPU ratio", "MB", "hand-written", "ratio");
  const rows = programs.map((program) => {
    const [ours, theirs] = race(program, (source, folder) => {
      run([process.execPath, cli, "build", "main.ts", "--target", name], folder);
      run(buildTwin(source), folder);
      return [translated, twin];
    });
    const [time, cpu, memory] = ["seconds", "cpu", "megabytes"].map((figure) => ours[figure] / theirs[figure]);
    const times = [ours.seconds, theirs.seconds, time, cpu].map((figure) => figure.toFixed(2));
    printRow(program, ...times, ours.megabytes.toFixed(0), theirs.megabytes.toFixed(0), memory.toFixed(2));
    return { time, cpu, memory };
  });
  const mean = (figure) => rows.reduce((product, row) => product * row[figure], 1) ** (1 / rows.length);
  const worst = (figure) => Math.max(...rows.map((row) => row[figure]));
  const [time, cpu, memory] = ["time", "cpu", "memory"].map((figure) => mean(figure).toFixed(2));
  printRow("geometric mean", "", "", time, cpu, "", "", memory);
  return mean("time") <= goals.meanTime && worst("time") <= goals.worstTime && worst("memory") <= goals.worstMemory;
}

function timeOnNode(programs) {
  printHead("node", "seconds", "with --jitless", "MB");
  for (const program of programs) {
    const [compiled, interpreted] = race(program, (_, folder) => {
      buildSync({ entryPoints: [`${folder}/main.ts`], outfile: `${folder}/main.mjs` });
      return [[], ["--jitless"]].map((flags) => [process.execPath, ...flags, "main.mjs"]);
    });
    printRow(program, compiled.seconds.toFixed(2), interpreted.seconds.toFixed(2), compiled.megabytes.toFixed(0));
  }
}

/** Those that the command line names, or else all. */
function chosen(names) {
  const named = names.filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : names;
}

const programs = chosen(readdirSync(root).sort());
for (const name of chosen([...Object.keys(targets), "node"])) {
  if (name === "node") timeOnNode(programs);
  else if (!compareWithTwins(name, programs)) process.exitCode = 1;
}
