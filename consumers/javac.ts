import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { unzipSync } from "fflate";
import { SHIM_PACKAGE } from "../emitters/java/file.ts";
import { JAVA_RELEASE, jarHeadersOf, LIBRARY_FOLDER, RESOURCE_FOLDER } from "../emitters/java/manifests/pom.ts";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { disk } from "../src/project/file-system.ts";
import { filesUnder } from "../src/project/glob.ts";
import { type CompilerJob, invokeCompiler, responseFile } from "./compiler.ts";
import { packJar } from "./jar.ts";
import { toolchains } from "./toolchain.ts";

/** For the JVM that runs javac: it lives too briefly to gain from the optimising JIT, and recurses on long expressions. */
const jvmFlags = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss256m", "-Duser.language=en"];

export const javacFlags: readonly string[] = [
  ...jvmFlags.map((flag) => `-J${flag}`),
  ...["--release", JAVA_RELEASE, "-encoding", "UTF-8", "-Xlint:all", "-proc:none"],
  // Linking each `+` on strings at run time costs a short program a good part of its life.
  "-XDstringConcat=inline",
];

const SHIM_FOLDER = `${SHIM_PACKAGE.replaceAll(".", "/")}/`;

export function isJavaShim(path: string): boolean {
  return path.endsWith(".java") && path.includes(`/${SHIM_FOLDER}`);
}

/** Starts one JVM: the jar is packed here rather than by the `jar` tool. */
export async function compileJava(job: CompilerJob): Promise<Uint8Array | Diagnostic> {
  const { folder, files, withSameShims } = job;
  const sources = files.filter((path) => path.endsWith(".java") && !(withSameShims && isJavaShim(path)));
  writeFileSync(`${folder}/sources.txt`, responseFile(sources));
  if (withSameShims) unpackShims(withSameShims, `${folder}/classes`);
  const jars = disk.list(`${folder}/${LIBRARY_FOLDER}`).map((jar) => `${LIBRARY_FOLDER}/${jar}`);
  const libraries = withSameShims ? ["classes", ...jars] : jars;
  const classPath = libraries.length > 0 ? ["--class-path", libraries.join(delimiter)] : [];
  const args = [...javacFlags, ...classPath, "-d", "classes", ...job.args, "@sources.txt"];
  const failure = await invokeCompiler(toolchains.javac, args, job);
  if (failure !== undefined) return failure;

  const entries = [`${folder}/classes`, `${folder}/${RESOURCE_FOLDER}`].flatMap((base) =>
    filesUnder(disk, base).map((path) => [path.slice(base.length + 1), readFileSync(path)] as const),
  );
  const headers = new Map(job.manifest && jarHeadersOf(job.manifest));
  if (job.main !== undefined) headers.set("Main-Class", job.main);
  if (jars.length > 0) headers.set("Class-Path", jars.map(encodeURI).join(" "));
  return packJar(new Map(entries), headers);
}

function unpackShims(jar: Uint8Array, folder: string): void {
  const classes = unzipSync(jar, { filter: ({ name }) => name.startsWith(SHIM_FOLDER) && name.endsWith(".class") });
  for (const [name, bytes] of Object.entries(classes)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, bytes);
  }
}
