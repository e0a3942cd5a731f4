import type { Manifest } from "../../../src/project/artifact.ts";

/** Fixed, so that a worker behaves alike whenever it is built. */
const COMPATIBILITY_DATE = "2026-01-01";

export function printWranglerConfig(name: string, program: string, { entries }: Manifest): string {
  const config = {
    name: name.toLowerCase().replace(/[^a-z\d]+/g, "-"),
    main: program,
    compatibility_date: COMPATIBILITY_DATE,
    compatibility_flags: ["nodejs_compat"],
    // Wrangler's own bundling would change what the program means, so it uploads the modules as they are.
    no_bundle: true,
    find_additional_modules: true,
    base_dir: "dist",
    rules: [{ type: "ESModule", globs: ["**/*.js", "**/*.mjs"] }],
    ...Object.fromEntries(entries),
  };
  return `${JSON.stringify(config, undefined, 2)}\n`;
}
