/** Prints a lowered program as Java source files. */
import type { Class, Program, Routine } from "../../src/ir/typed/declarations.ts";
import { declaredRoutines } from "../../src/ir/typed/traversal.ts";
import { isSameType, OBJECT } from "../../src/ir/typed/types.ts";
import type { Features } from "../../src/lower/features.ts";
import type { Origin } from "../../src/syntax/origin.ts";
import { legalName } from "../layout/names.ts";
import { render } from "../layout/render.ts";
import { printApi } from "./api/classes.ts";
import { nameApi } from "./api/names.ts";
import { printClass, printModule, type Surroundings } from "./declarations.ts";
import { isNested, JavaFile, SHIM_PACKAGE } from "./file.ts";
import { containersOf, isModule, ProgramNames } from "./names.ts";
import { KEYWORDS } from "./reserved.ts";
import { Visibility } from "./visibility.ts";

export interface JavaOptions {
  readonly packageName: string;
  /** Off for code that another program includes. */
  readonly hasMain?: boolean | undefined;
}

export interface JavaSources {
  /** By path under `src/main/java`. The shims are not among them: `runtime-shims/java/` goes in `SHIM_DIRECTORY`. */
  readonly files: Map<string, string>;
  /** Fully qualified. */
  readonly mainClass: string;
  /** The shim classes that the files name, for `neededShims`. */
  readonly shimNames: ReadonlySet<string>;
  /** For each file, where its statements came from, by ascending line. Lines count from 0. */
  readonly origins: ReadonlyMap<string, readonly { readonly line: number; readonly origin: Origin }[]>;
}

export const SHIM_DIRECTORY: string = SHIM_PACKAGE.replaceAll(".", "/");

/** What to lower a program for, before `emitJava`. */
export const JAVA_FEATURES: Features = {
  hasFinally: true,
  copiesToAppend: true,
  hasIntArrays: true,
  assignsParameters: true,
  readsTargetsFirst: true,
  catchesStackOverflow: true,
};

const LAYOUT = { width: 100, indentWidth: 2 };

export function emitJava(program: Program, options: JavaOptions): JavaSources {
  for (const routine of declaredRoutines(program)) adoptOverriddenTypes(routine);
  const rootPackage = options.packageName
    .split(".")
    .map((segment) => legalName(segment, KEYWORDS))
    .join(".");
  const { api } = program;
  const apiNames = api && nameApi(api.description);
  const names = new ProgramNames(program, new Set(apiNames?.values()));
  const surroundings = surroundingsOf(program, options);

  const files = new Map<string, string>();
  const origins = new Map<string, { line: number; origin: Origin }[]>();
  const shimNames = new Set<string>();
  for (const container of containersOf(program).filter((each) => !isNested(each))) {
    const file = new JavaFile(container, names, rootPackage);
    const declaration = isModule(container)
      ? printModule(container, file, surroundings)
      : printClass(container, file, surroundings);
    const path = `${file.qualifiedName.replaceAll(".", "/")}.java`;
    const marks: { line: number; origin: Origin }[] = [];
    files.set(
      path,
      render(file.around(declaration), { ...LAYOUT, onMarker: (origin, line) => marks.push({ line, origin }) }),
    );
    origins.set(path, marks);
    for (const name of file.shimNames) shimNames.add(name);
  }
  const newFile = (): JavaFile => new JavaFile(program.start.module, names, rootPackage);
  for (const { name, file, declaration } of api && apiNames ? printApi(program, api, apiNames, newFile) : []) {
    files.set(`${rootPackage.replaceAll(".", "/")}/${name}.java`, render(file.around(declaration), LAYOUT));
    for (const shim of file.shimNames) shimNames.add(shim);
  }
  return { files, mainClass: newFile().qualifiedName, shimNames, origins };
}

function surroundingsOf(program: Program, { hasMain = true }: JavaOptions): Surroundings {
  const classes = program.modules.flatMap((module) => module.classes);
  const extendedClasses = new Set(classes.flatMap(({ parent }) => (parent.kind === "class" ? parent.declaration : [])));
  const roots = classes.filter(mayGainProperties).map(rootOf);
  const openClasses = new Set(roots.filter(({ parent }) => isSameType(parent, OBJECT)));
  return { program, visibility: new Visibility(program), extendedClasses, openClasses, hasMain };
}

/** A wrong guess costs only time, since the shims keep the properties of other objects aside. */
function mayGainProperties({ fields, methods, isAbstract }: Class): boolean {
  return (fields.length === 0 && !isAbstract) || methods.some(({ overrides }) => overrides === "runtime");
}

function rootOf(declaration: Class): Class {
  return declaration.parent.kind === "class" ? rootOf(declaration.parent.declaration) : declaration;
}

/** To the IR `JsArray<Dog>` and `JsArray<Animal>` are one type, but a Java override must spell its parent's. */
function adoptOverriddenTypes(routine: Routine): void {
  let root = routine;
  while (typeof root.overrides === "object") root = root.overrides;
  routine.result = root.result;
  for (const [index, parameter] of routine.parameters.entries()) {
    parameter.type = root.parameters[index]?.type ?? parameter.type;
  }
}
