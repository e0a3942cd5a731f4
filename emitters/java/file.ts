import { type Doc, hardline, join } from "../layout/document.ts";
import { type Container, moduleOf, type ProgramNames } from "./names.ts";

export const SHIM_PACKAGE = "sempiler.runtime";
const LIBRARY_SUBPACKAGE = "library";

/** One source file being printed. Each method that gives a class's name also imports the class. */
export class JavaFile {
  readonly container: Container;
  readonly names: ProgramNames;
  readonly packageName: string;
  readonly shimNames = new Set<string>();
  readonly #rootPackage: string;
  readonly #imports = new Set<string>();

  constructor(container: Container, names: ProgramNames, rootPackage: string) {
    this.container = container;
    this.names = names;
    this.#rootPackage = rootPackage;
    this.packageName = this.#packageOf(container);
  }

  get qualifiedName(): string {
    return `${this.packageName}.${this.names.of(this.container)}`;
  }

  imported(packageName: string, name: string): string {
    if (packageName !== this.packageName) this.#imports.add(`${packageName}.${name}`);
    return name;
  }

  shim(name: string): string {
    this.shimNames.add(name);
    return this.imported(SHIM_PACKAGE, name);
  }

  generated(container: Container): string {
    return this.imported(this.#packageOf(container), this.names.of(container));
  }

  /** The whole file, once `declaration` has asked for its imports. */
  around(declaration: Doc): Doc {
    const imports = [...this.#imports].sort().map((name) => `import ${name};`);
    const sections = [`package ${this.packageName};`, ...(imports.length > 0 ? [join(hardline, imports)] : [])];
    return [join([hardline, hardline], [...sections, declaration]), hardline];
  }

  #packageOf(container: Container): string {
    return moduleOf(container).isPortableLibrary ? `${this.#rootPackage}.${LIBRARY_SUBPACKAGE}` : this.#rootPackage;
  }
}
