import { delimiter, resolve } from "node:path";
import { findOnPath } from "../../consumers/toolchain.ts";
import type { NativeTypings } from "../check/native-syntax.ts";
import type { JavaClasses } from "../ir/native/java-classes.ts";
import { openClassPath } from "../native/class-path.ts";
import { typingsFor } from "../native/typings.ts";
import { platformsOf } from "../project/artifact.ts";
import type { Component } from "../syntax/ast.ts";
import type { Observer } from "./observations.ts";

/** What an artifact has besides its TypeScript and the platform's own library. */
export interface ForeignCode {
  /** Jars and folders of classes. */
  readonly classPath: readonly string[];
  readonly hasRawSources: boolean;
}

export interface NativeSurroundings extends NativeTypings {
  readonly javaClasses: JavaClasses;
}

const CLASS_PATH_FLAGS: readonly string[] = ["-cp", "-classpath", "--class-path"];
const PLATFORMS_WITH_SDK: readonly string[] = ["android", "ios"];

/** Undefined on a JavaScript platform, and for a program that uses nothing native. */
export function nativeSurroundingsOf(
  platform: string,
  trees: readonly Component[],
  { classPath, hasRawSources }: ForeignCode,
  observer: Observer,
): NativeSurroundings | undefined {
  const language = (["java", "swift"] as const).find((each) => platformsOf[each].some((name) => name === platform));
  if (!language) return undefined;
  const javaClasses = openClassPath(language === "java" ? findOnPath("javac") : undefined, classPath);
  const typings = typingsFor(language, trees, javaClasses, hasRawSources || PLATFORMS_WITH_SDK.includes(platform));
  if (typings && language === "java") observer.observe("tool", "javac");
  for (const entry of typings ? classPath : []) observer.observe("status", entry);
  return typings && { ...typings, javaClasses };
}

/** The entries that the user's own arguments give to javac. */
export function classPathIn(args: readonly string[], root: string): string[] {
  const lists = args.filter((_, index) => CLASS_PATH_FLAGS.includes(args[index - 1] ?? ""));
  return lists.flatMap((list) => list.split(delimiter)).map((entry) => resolve(root, entry));
}
