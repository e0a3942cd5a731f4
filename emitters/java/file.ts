import { type Doc, hardline, join } from "../layout/document.ts";
import { type Container, isModule, moduleOf, type ProgramNames } from "./names.ts";

export const SHIM_PACKAGE = "sempiler.runtime";
const LIBRARY_SUBPACKAGE = "library";

/** A class that is not exported stays beside the functions of its module, as it was written. */
export function isNested(container: Container): boolean {
  if (isModule(container) || container.isPublic || container.module.isPortableLibrary) return false;
  return container.module.functions.some(({ origin }) => origin !== undefined);
}

/** One source file being printed. Each method that gives a class's name also imports the class. */
export class JavaFile {
  readonly container: Container;
  readonly names: ProgramNames;
  readonly packageName: string;
  readonly shimNames: Set<string>;
  readonly #rootPackage: string;
  readonly #imports: Set<string>;
  /** The nested classes that this file declares. */
  readonly #declared: Set<Container>;

  constructor(container: Container, names: ProgramNames, rootPackage: string, outer?: JavaFile) {
    this.shimNames = outer ? outer.shimNames : new Set();
    this.#imports = outer ? outer.#imports : new Set();
    this.#declared = outer ? outer.#declared : new Set();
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
    const isElsewhere = isNested(container) && !this.#declared.has(container);
    const outer = isElsewhere ? `.${this.names.of(moduleOf(container))}` : "";
    return this.imported(this.#packageOf(container) + outer, this.names.of(container));
  }

  /** The same file, as a class that is nested in it sees it. Ask before printing anything. */
  nest(declaration: Container): JavaFile {
    this.#declared.add(declaration);
    return new JavaFile(declaration, this.names, this.#rootPackage, this);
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
