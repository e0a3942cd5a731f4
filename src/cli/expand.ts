import { type Flags, requestFrom } from "./flags.ts";
import { buildAndThen } from "./session.ts";

/** A lone file is printed as it is. Several each get a comment that names them. */
export function expand(entry: string | undefined, flags: Flags): Promise<void> {
  return buildAndThen(requestFrom("expand", entry, flags), flags, async ({ artifacts, expanded }) => {
    const sections = expanded.map(({ artifact, file, text }) => {
      const heading = artifacts.length > 1 ? `${file} (${artifact})` : file;
      return expanded.length > 1 ? `// ${heading}\n${text}` : text;
    });
    process.stdout.write(sections.join("\n"));
    return undefined;
  });
}
