/** Finds classes in the JDK, then in jars and folders. Nothing is opened until a class is looked for in it. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { JAVA_RELEASE } from "../../emitters/java/manifests/pom.ts";
import { type JavaClass, JavaClasses } from "../ir/native/java-classes.ts";
import { type Archive, openArchive } from "./archive.ts";
import { parseClassFile } from "./class-file.ts";

/** Gives the class file for a path such as `java/util/List`. */
type ClassSource = (path: string) => Buffer | undefined;

/** Listing an archive costs about as much as this many searches for a name. */
const SEARCHES_PER_LISTING = 150;

export function openClassPath(javac: string | undefined, entries: readonly string[]): JavaClasses {
  const jdk = javac === undefined ? [] : jdkSources(homeOf(javac));
  const others = entries.filter(existsSync).map(sourceAt);
  return new JavaClasses((name): JavaClass | undefined => {
    const path = name.replaceAll(".", "/");
    // Most questions are whether some name is in `java.lang`, and a no must not open every module.
    const sources = /^java\.lang\.[^.]*$/.test(name) ? jdk.slice(0, 1) : [...jdk, ...others];
    for (const source of sources) {
      const found = readClass(source, path);
      if (found?.name === name) return found;
    }
    return undefined;
  });
}

/** A damaged file holds no class. javac says what is wrong with it. */
function readClass(source: ClassSource, path: string): JavaClass | undefined {
  try {
    const bytes = source(path);
    return bytes && parseClassFile(bytes);
  } catch (error) {
    if (error instanceof RangeError || (error instanceof Error && "errno" in error)) return undefined;
    throw error;
  }
}

/** On macOS, and under a version manager, the `javac` on PATH only forwards to the real one. */
function homeOf(javac: string): string {
  const beside = join(realpathSync(javac), "../..");
  return existsSync(join(beside, "lib/ct.sym")) ? beside : (process.env.JAVA_HOME ?? beside);
}

/** A later JDK describes the release that we compile for in `ct.sym`; that release itself has only its modules. */
function jdkSources(home: string): ClassSource[] {
  const [release, modules] = [join(home, "release"), join(home, "jmods")];
  const isSameRelease = existsSync(release) && readFileSync(release, "utf8").includes(`JAVA_VERSION="${JAVA_RELEASE}`);
  if (!isSameRelease || !existsSync(modules)) {
    const letter = Number(JAVA_RELEASE).toString(36).toUpperCase();
    return [archiveSource(join(home, "lib/ct.sym"), new RegExp(`^\\w*${letter}\\w*/[^/]+/(.*)\\.sig$`))];
  }
  const names = new Set(["java.base.jmod", ...readdirSync(modules).sort()]);
  return [...names].map((name) => archiveSource(join(modules, name), /^classes\/(.*)\.class$/));
}

function sourceAt(entry: string): ClassSource {
  if (!statSync(entry).isDirectory()) return archiveSource(entry, /^(.*)\.class$/);
  return (path) => readFileSync(join(entry, `${path}.class`));
}

/** `pattern` picks the class's path out of an entry's name. */
function archiveSource(file: string, pattern: RegExp): ClassSource {
  let archive: Archive | undefined;
  let searches = 0;
  let entries: Map<string | undefined, () => Buffer> | undefined;
  return (path) => {
    archive ??= openArchive(file);
    if (entries === undefined && ++searches <= SEARCHES_PER_LISTING && !archive.mayHold(`${path}.`)) return undefined;
    entries ??= new Map([...archive.list()].map(([name, read]) => [pattern.exec(name)?.[1], read]));
    return entries.get(path)?.();
  };
}
