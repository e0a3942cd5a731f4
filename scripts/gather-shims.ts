// Writes dist/shims: the hand-written shims of each language, the translated ones, and their index.
import { readdirSync, readFileSync } from "node:fs";
import { indexShims } from "../emitters/shims.ts";
import { translatePatternEngine } from "../src/build/pattern-engine.ts";
import { writeWithFolders } from "../src/build/scratch.ts";
import { SHIM_INDEX, shimFolder } from "../src/build/shims.ts";
import { startChecker } from "../src/check/checker.ts";
import { installedPath } from "../src/project/installation.ts";

export function gatherShims(): void {
  const checker = startChecker(installedPath("."));
  for (const language of ["java", "swift"] as const) {
    const folder = installedPath(`runtime-shims/${language}`);
    const shims = translatePatternEngine(language, checker);
    for (const name of readdirSync(folder)) {
      if (name.endsWith(`.${language}`)) shims.set(name, readFileSync(`${folder}/${name}`, "utf8"));
    }
    for (const [path, text] of shims) writeWithFolders(`${shimFolder(language)}/${path}`, text);
    writeWithFolders(`${shimFolder(language)}/${SHIM_INDEX}`, JSON.stringify(indexShims(shims)));
  }
  checker.close();
}
