import { START_SCRIPT } from "../emitters/typescript/manifests/package.ts";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import type { BuiltArtifact } from "../src/project/artifact.ts";
import { cannotRun, missingToolchain } from "./diagnostics.ts";
import { findOnPath, toolchains, unicodeLocale } from "./toolchain.ts";

/** How a built artifact is started. */
export interface Launcher {
  readonly command: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** The file that a compiler makes of an artifact's sources. */
export function productOf(compiler: "javac" | "swiftc", name: string): string {
  if (compiler === "javac") return `${name}.jar`;
  return process.platform === "win32" ? `${name}.exe` : name;
}

export function launcherOf({ name, language, platform, directory, files }: BuiltArtifact): Launcher | Diagnostic {
  const [jar, executable] = [productOf("javac", name), productOf("swiftc", name)];
  if (language === "java" && files.includes(jar)) {
    if (findOnPath("java") === undefined) return missingToolchain(undefined, toolchains.java);
    return { command: "java", args: ["-jar", `${directory}/${jar}`], env: unicodeLocale() };
  }
  if (language === "swift" && files.includes(executable)) return { command: `${directory}/${executable}`, args: [] };
  if (!files.includes(START_SCRIPT)) {
    return cannotRun(undefined, name, `its build, for ${language} on ${platform}, makes nothing to start here`);
  }
  const script = `${directory}/${START_SCRIPT}`;
  if (platform === "node") return { command: process.execPath, args: [script] };
  if (findOnPath(platform) === undefined) return cannotRun(undefined, name, `\`${platform}\` is not on PATH`);
  // As on Node, the program may do anything, and a missing package is not fetched.
  return { command: platform, args: ["run", platform === "deno" ? "--allow-all" : "--no-install", script] };
}
