import { constants, runInThisContext } from "node:vm";
import type { Binding, Step } from "../../../src/directives/host/commands.ts";
import type { Provider } from "./provider.ts";

export interface Cell {
  read: () => unknown;
  write: (value: unknown) => void;
}

type Module = Readonly<Record<string, unknown>>;

/** `import()` as it would behave if `importer` held it. */
export function importFrom(importer: string, specifier: string, options?: object): Promise<Module> {
  const load: (specifier: string, options?: object) => Promise<Module> = runInThisContext(
    "(specifier, options) => import(specifier, options)",
    { filename: importer, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER },
  );
  return load(specifier, options);
}

/** Steps are compiled apart, so each reaches the declarations of the others through cells. */
export class Bindings {
  private readonly cells = new Map<number, Cell>();
  private readonly documents = new Map<string, Module>();

  constructor(private readonly provider: Provider) {}

  declare(id: number, cell: Cell): void {
    this.cells.set(id, Object.assign(this.cells.get(id) ?? {}, cell));
  }

  read(id: number): unknown {
    return this.cells.get(id)?.read();
  }

  cellHolding(value: unknown): number | undefined {
    for (const [id, cell] of this.cells) {
      try {
        if (cell.read() === value) return id;
      } catch {
        // It is not initialised yet, so it holds nothing.
      }
    }
    return undefined;
  }

  /** An object with a live property for each name. */
  async outerNames({ file, uses }: Pick<Step, "file" | "uses">): Promise<object> {
    const names = {};
    for (const [name, binding] of uses) {
      Object.defineProperty(names, name, { enumerable: true, ...(await this.describe(name, binding, file)) });
    }
    return names;
  }

  private async describe(name: string, binding: Binding, file: string): Promise<PropertyDescriptor> {
    switch (binding.kind) {
      case "cell": {
        const cell = this.cells.get(binding.cell) ?? uninitialised(name);
        this.cells.set(binding.cell, cell);
        return { get: () => cell.read(), set: (value: unknown) => cell.write(value) };
      }
      case "namespace":
        return { value: await this.outerNames({ file, uses: binding.members }) };
      case "external": {
        const module = await importFrom(binding.importer, binding.specifier);
        const exported = binding.name;
        if (exported === undefined) return { value: module };
        // Node cannot see every export of a CommonJS module, but they are all on its default export.
        const holder: Module = exported in module ? module : Object(module.default);
        if (!(exported in holder)) throw new SyntaxError(`"${binding.specifier}" does not export \`${exported}\``);
        return { get: () => holder[exported] };
      }
      case "json": {
        const document: Module = this.documents.get(binding.path) ?? JSON.parse(binding.text);
        this.documents.set(binding.path, document);
        if (binding.name === undefined) return { value: { ...document, default: document } };
        return { value: binding.name === "default" ? document : document[binding.name] };
      }
      case "provided":
        return { value: this.provider.provide(binding.name, file) };
    }
  }
}

function uninitialised(name: string): Cell {
  const refuse = (): never => {
    throw new ReferenceError(`Cannot access '${name}' before initialization`);
  };
  return { read: refuse, write: refuse };
}
