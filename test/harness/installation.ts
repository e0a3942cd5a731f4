import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { execa } from "execa";
import { afterAll } from "vitest";
import { SWIFT_DEBUG_VARIABLE } from "../../consumers/swiftc.ts";
import { writeWithFolders } from "../../src/build/scratch.ts";
import { installedPath } from "../../src/project/installation.ts";
import type { Target } from "../../src/project/selection.ts";

export interface Finished {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode?: number | undefined;
}

export interface Installation {
  /** A new folder that holds these files. */
  newProject(files: Readonly<Record<string, string>>): string;
  /** Runs a line of bash that can call `sempiler`, then ends whatever it left running. */
  shell(line: string, cwd: string, variables?: Readonly<Record<string, string>>): Promise<Finished>;
}

/** Other tools that a project may use. A test that wants TypeScript 6 links it in as `typescript`. */
const NEIGHBOURS = ["esbuild", "rollup", "typescript6", "vite", "vitest", "webpack"];
const LIMIT_MS = 500_000;

export function hasToolchain(target: Target): boolean {
  return target === "node" || spawnSync(target === "java" ? "javac" : "swiftc", ["--version"]).status === 0;
}

/** The built `dist/` as a user has it, on PATH and importable, until the calling test file ends. */
export function install(): Installation {
  const home = realpathSync(mkdtempSync(`${tmpdir()}/sempiler-test-`));
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  mkdirSync(`${home}/bin`);
  mkdirSync(`${home}/node_modules`);
  symlinkSync(installedPath("dist/cli.js"), `${home}/bin/sempiler`);
  symlinkSync(installedPath("."), `${home}/node_modules/sempiler`);
  for (const name of NEIGHBOURS) symlinkSync(installedPath(`node_modules/${name}`), `${home}/node_modules/${name}`);
  const env = {
    PATH: `${home}/bin:${installedPath("node_modules/.bin")}:${process.env.PATH}`,
    TZ: "UTC",
    NO_COLOR: "1",
    FORCE_COLOR: undefined,
    GITHUB_ACTIONS: undefined,
    [SWIFT_DEBUG_VARIABLE]: "1",
  };

  return {
    newProject: (files) => {
      const folder = mkdtempSync(`${home}/project-`);
      for (const [path, text] of Object.entries(files)) writeWithFolders(`${folder}/${path}`, text);
      return folder;
    },
    shell: async (line, cwd, variables = {}) => {
      const child = execa("bash", ["-o", "pipefail", "-c", line], {
        cwd,
        env: { ...env, ...variables },
        stdin: "ignore",
        detached: true,
        reject: false,
        stripFinalNewline: false,
        timeout: LIMIT_MS,
      });
      child.on("exit", () => endGroup(child.pid));
      const { stdout, stderr, exitCode } = await child;
      return { stdout, stderr, exitCode };
    },
  };
}

function endGroup(leader: number | undefined): void {
  try {
    if (leader !== undefined) process.kill(-leader, "SIGKILL");
  } catch {
    // Nothing was left.
  }
}
