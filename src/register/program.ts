import { readText } from "../addons/volume.ts";
import { survey } from "../preprocess/detection.ts";
import { withInlineMap } from "../preprocess/expanded-text.ts";
import { failureOf, isError, renderAll } from "../preprocess/failure.ts";
import { foldersOf, projectsAbove } from "../preprocess/server-folders.ts";
import { stripTypes } from "../preprocess/strip-types.ts";
import { disk } from "../project/file-system.ts";
import { createResolver, type Resolution } from "../project/resolver.ts";
import { loadTsConfig, type TsConfig } from "../project/tsconfig.ts";
import { serverOf } from "../services/hiding.ts";

/** The TypeScript of one Node process. A module is expanded with all that it imports, so each directive runs once. */
export class RegisteredProgram {
  readonly #tsconfig: TsConfig | undefined;
  readonly #expansions = new Map<string, Promise<ReadonlyMap<string, string>>>();
  #main: string | undefined;
  #artifact: Promise<string | undefined> | undefined;

  constructor(private readonly root: string) {
    this.#tsconfig = loadTsConfig(disk, root);
  }

  resolve(specifier: string, importer: string): Resolution {
    return createResolver(disk, this.#tsconfig)(specifier, importer);
  }

  async javaScriptOf(path: string, format: "cjs" | "esm"): Promise<string> {
    const expanded = await (this.#expansions.get(path) ?? this.#expandFrom(path));
    const text = expanded.get(path) ?? readText(disk, path) ?? "";
    const target = `node${process.versions.node}`;
    const stripping = stripTypes(text, { path, tsconfig: this.#tsconfig, sourcemap: "inline", target, format });
    const { code } = await stripping.catch((error: Error) => Promise.reject(failureOf(error.message)));
    return code;
  }

  #expandFrom(entry: string): Promise<ReadonlyMap<string, string>> {
    this.#main ??= entry;
    const { paths, hasBuildLogic } = survey([entry], disk, createResolver(disk, this.#tsconfig));
    const expansion =
      hasBuildLogic || projectsAbove(foldersOf(paths)).length > 0
        ? this.#expand(entry)
        : Promise.resolve(new Map<string, string>());
    for (const path of paths) if (!this.#expansions.has(path)) this.#expansions.set(path, expansion);
    return expansion;
  }

  /** A program that starts in a server's folder is that server. */
  async #artifactOf(main: string): Promise<string | undefined> {
    const { serversToHide } = await import("../preprocess/servers.ts");
    const { servers } = await serversToHide(foldersOf([main]), { root: this.root });
    return process.env.SEMPILER_ARTIFACT || serverOf(servers, main)?.artifact.name;
  }

  async #expand(entry: string): Promise<ReadonlyMap<string, string>> {
    this.#artifact ??= this.#artifactOf(this.#main ?? entry);
    const { expandFiles } = await import("../preprocess/expand-files.ts");
    const { files, diagnostics } = await expandFiles({
      root: this.root,
      artifact: await this.#artifact,
      paths: [],
      entry,
      followsImports: true,
    });
    if (diagnostics.some(isError)) throw failureOf(renderAll(diagnostics));
    process.stderr.write(renderAll(diagnostics));
    return new Map(files.map((file) => [file.original.path, withInlineMap(file)]));
  }
}
