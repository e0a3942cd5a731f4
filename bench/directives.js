// Times a project with 1,000 directives in 200 files against the same project with literals in their place, and then
// both at ten times the size. Whole processes, no cache, alternating, best of three. Run `npm run build` first.
//   node bench/directives.js [FILES...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200, 2000];
const directivesPerFile = 5;

/** Three values, of which one needs the type checker, a branch and an assertion. */
function moduleText(index, hasDirectives) {
  const either = (directive, literal) => (hasDirectives ? directive : literal);
  return `import { price, tier } from "./prices";
const BASE = ${index};
const cost = ${either("#run price(BASE)", index * 3)};
const double = ${either("#run (cost * 2)", index * 6)};
const level = ${either("#run tier(BASE)", `{ name: "tier ${index % 3}", limit: ${index} } as ReturnType<typeof tier>`)};
${either('#assert(BASE >= 0, "prices are never negative");', "")}
${either(`#if (target_platform("node")) { const where = "node"; } else { const where = "other"; }`, 'const where = "node";')}
export const total${index} = (count: number): number => BASE + cost * count + double + level.limit + where.length;
`;
}

function writeProject(files, hasDirectives) {
  const folder = mkdtempSync(`${tmpdir()}/sempiler-bench-`);
  const indexes = Array.from({ length: files }, (_, index) => index);
  for (const index of indexes) writeFileSync(`${folder}/part${index}.ts`, moduleText(index, hasDirectives));
  writeFileSync(
    `${folder}/prices.ts`,
    `export function price(base: number): number { return base * 3; }
export function tier(base: number) { return { name: "tier " + (base % 3), limit: base }; }\n`,
  );
  const imports = indexes.map((index) => `import { total${index} } from "./part${index}";\n`);
  const totals = indexes.map((index) => `total${index}`);
  writeFileSync(
    `${folder}/main.ts`,
    `${imports.join("")}console.log([${totals}].reduce((sum, each) => sum + each(2), 0));\n`,
  );
  return folder;
}

function secondsToBuild(folder) {
  rmSync(`${folder}/out`, { recursive: true, force: true });
  const start = performance.now();
  execFileSync(process.execPath, [cli, "build", "--no-cache"], { cwd: folder, stdio: "pipe" });
  return (performance.now() - start) / 1000;
}

for (const files of sizes) {
  const folders = [writeProject(files, true), writeProject(files, false)];
  try {
    const rounds = [1, 2, 3].map(() => folders.map(secondsToBuild));
    const [directives, literals] = folders.map((_, column) => Math.min(...rounds.map((round) => round[column])));
    const outputs = folders.map((cwd) => execFileSync(process.execPath, ["out/main"], { cwd, encoding: "utf8" }));
    if (outputs[0] !== outputs[1]) throw new Error(`The two projects disagree: ${outputs}`);
    console.log(
      `${files * directivesPerFile} directives in ${files} files: ${directives.toFixed(2)} s,`,
      `with literals ${literals.toFixed(2)} s, ratio ${(directives / literals).toFixed(2)}`,
    );
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  }
}
