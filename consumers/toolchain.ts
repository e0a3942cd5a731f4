import { statSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface Toolchain {
  readonly command: string;
  /** What to install, with the oldest version that will do. */
  readonly name: string;
  readonly installation: string;
  /** Finds a version that is too old in what `--version` prints. For a compiler that would blame the sources. */
  readonly outdated?: RegExp;
}

const jdk = {
  name: "a JDK, 17 or later",
  installation: "`apt install default-jdk-headless`, `brew install openjdk`, or https://adoptium.net",
};

export const toolchains = {
  javac: { command: "javac", ...jdk },
  java: { command: "java", ...jdk },
  swiftc: {
    command: "swiftc",
    name: "Swift 6 or later",
    installation: "Xcode, `apt install swiftlang`, or https://swift.org/install",
    outdated: /Swift version [1-5]\.[\d.]+/,
  },
} as const satisfies Record<string, Toolchain>;

/** Needed only for the dependencies of a `jvm` artifact. */
export const maven: Toolchain = {
  command: "mvn",
  name: "Maven 3.6.3 or later",
  installation: "`apt install maven`, `brew install maven`, or https://maven.apache.org",
};

/** Where PATH leads for a command, if anywhere. */
export function findOnPath(command: string): string | undefined {
  const file = process.platform === "win32" ? `${command}.exe` : command;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** Changes when the command is installed, removed or replaced, and costs no process to find out. */
export function fingerprintOf(command: string): string {
  const path = findOnPath(command);
  if (path === undefined) return "missing";
  const { size, mtimeMs } = statSync(path);
  return `${path} ${size} ${mtimeMs}`;
}

/** Under the C locale, the default in containers, Java 17 cannot open a path that is not ASCII. */
export function unicodeLocale(): Record<string, string> {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isUnicode = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
  return process.platform === "linux" && !isUnicode ? { LC_ALL: "C.UTF-8" } : {};
}
