// The packages that dist/ bundles allow that on condition that their licences go with them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** `inputs` are the paths of every file that went into a bundle. */
export function writeNotices(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/")) ?? [],
  );
  const notices = new Set([...new Set(folders)].map(noticeOf));
  writeFileSync("dist/NOTICES.txt", [...notices].sort().join(`\n\n${"-".repeat(80)}\n\n`));
}

function noticeOf(folder) {
  const { name, version, license = "" } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  return [`${name} ${version} ${license}`, ...texts].join("\n\n");
}
