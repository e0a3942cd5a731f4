import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { findOnPath } from "../../consumers/toolchain.ts";
import { isSystemError, writeWithFolders } from "../build/scratch.ts";
import type { JavaClasses } from "../ir/native/java-classes.ts";
import { openClassPath } from "../native/class-path.ts";
import { typingsFor } from "../native/typings.ts";
import { disk } from "../project/file-system.ts";
import type { Component } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { SourceFile } from "./source-file.ts";

/** The types of the JDK's classes that each project names. Reading them runs nothing. */
export class JavaDeclarations {
  readonly #classes: JavaClasses = openClassPath(findOnPath("javac"), []);
  /** By the project's root. */
  readonly #paths = new Map<string, string>();
  readonly #saved = new Map<string, string>();
  #folder: string | undefined;

  /** A `.d.ts` file, unless these files use no Java. */
  declare(root: string, files: readonly SourceFile[]): { path: string; text: string } | undefined {
    const text = typingsFor("java", files.flatMap(treesOf), this.#classes, false)?.text;
    if (text === undefined) return undefined;
    const path = this.#paths.get(root) ?? `${this.#scratchFolder()}/java-${this.#paths.size + 1}.d.ts`;
    this.#paths.set(root, path);
    if (this.#saved.get(path) !== text) this.#save(path, text);
    return { path, text };
  }

  close(): void {
    if (this.#folder !== undefined) rmSync(this.#folder, { recursive: true, force: true });
  }

  #scratchFolder(): string {
    this.#folder ??= `${disk.realPath(tmpdir())}/sempiler-editor-${randomUUID()}`;
    return this.#folder;
  }

  /** TypeScript is shown the text itself. The file is only for the editor to open at a definition. */
  #save(path: string, text: string): void {
    this.#saved.set(path, text);
    try {
      writeWithFolders(path, text);
    } catch (error) {
      if (!isSystemError(error)) throw error;
    }
  }
}

/** Only what is named gets a type, and a half-typed statement is not in the tree. So its words come in one of their own. */
function treesOf({ parsed, text }: SourceFile): Component[] {
  if (parsed.diagnostics.length === 0) return [parsed.component];
  const words = [...new Set(text.match(/[A-Za-z_]\w*/g))];
  const mentions = words.map((word) => (/^[A-Z]/.test(word) ? `${word};` : `_.${word};`));
  return [parsed.component, parse(mentions.join("")).component];
}
