import { posix } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { relativePath } from "../../project/paths.ts";
import type { ClassParts, Node } from "../../syntax/ast.ts";
import { hasModifier, heritageOf } from "../../syntax/ast.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { ancestorsOf, insertAfter, insertBefore } from "../../syntax/traversal.ts";
import { isForBuildTime, leftmostNameOf } from "../build-logic.ts";
import { valueCannotCross } from "../diagnostics.ts";
import type { Declared, Linker, Target } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import type { BuildTimeProgram } from "../slicing/program.ts";
import type { Workbench } from "../workbench.ts";
import type { EncodedValue } from "./encoding.ts";
import type { Names } from "./literal.ts";

/** Finds a name, where the directive stands, for each class in a value. One that is out of scope is imported. */
export function namesFor(
  value: EncodedValue,
  directive: Node,
  module: Module,
  { linker }: Workbench,
  program: BuildTimeProgram,
): Names | Diagnostic {
  const meaningOf = (name: string): Target => linker.lookUp(module, module.scopes.scopeAround(directive), name);
  const isFree = (name: string): boolean => {
    const target = meaningOf(name);
    return target.kind === "global" || (target.kind === "declared" && target.values.length === 0);
  };
  const fresh = (name: string): string =>
    meaningOf(name).kind === "global" && !module.scopes.globals.has(name) ? name : fresh(`${name}_`);

  const classes = new Map<number, string>();
  for (const object of value.objects) {
    if (object.kind !== "instance" || classes.has(object.cell)) continue;
    const declared = program.contentOf(object.cell);
    const refuse = (why: string, help: string): Diagnostic =>
      valueCannotCross(directive.origin, "", `or holds an instance of \`${declared?.name}\`, ${why}`, help);
    const hidden = declared ? hiddenStateOf(declared, linker) : "which has no name";
    if (declared === undefined || hidden !== undefined) {
      return refuse(hidden ?? "", "give its data, and construct it at run time; `private` fields do cross");
    }
    if (declared.values.some(isForBuildTime))
      return refuse("which is gone at run time", "remove `#compiler` from the class");

    const isItsName = (name: string): boolean => {
      const target = meaningOf(name);
      return target.kind === "declared" && target.key === declared.key && !isTypeOnlyImport(module, name);
    };
    const inScope = [declared.name, ...module.scopes.root.symbols.keys()].find(isItsName);
    const name =
      inScope ?? importClass(declared, fresh(declared.name === "default" ? "Default" : declared.name), module, linker);
    if (name === undefined)
      return refuse("which cannot be named here", "declare the class at the top level, and export it");
    classes.set(object.cell, name);
  }

  const globals = new Map<string, string>();
  return {
    fresh,
    ofClass: (cell) => classes.get(cell) ?? "",
    ofGlobal: (name) => {
      if (!globals.has(name)) globals.set(name, isFree(name) ? name : `globalThis.${name}`);
      return globals.get(name) ?? name;
    },
  };
}

/** Why copying an instance's properties would not be enough. */
function hiddenStateOf({ module, values: [declaration] }: Declared, linker: Linker): string | undefined {
  const definition = declaration?.kind === "DataValueDeclaration" ? declaration.initializer : declaration;
  if (definition?.kind !== "ObjectTypeDeclaration" && definition?.kind !== "ClassExpression") {
    return "which is not declared as a class";
  }
  const member = privateMemberOf(definition);
  if (member !== undefined) return `whose ${member} cannot be read from outside`;
  const base = heritageOf(definition, "extends")[0]?.expression;
  if (base === undefined) return undefined;
  const name = leftmostNameOf(base);
  const target = name && linker.resolveMember(module, name).target;
  return target?.kind === "declared"
    ? hiddenStateOf(target, linker)
    : "which extends a class that is not the project's own";
}

function privateMemberOf({ members }: ClassParts): string | undefined {
  for (const member of members) {
    if (!("name" in member) || hasModifier(member, "static")) continue;
    if (member.name.kind === "PrivateIdentifier") return `\`${member.name.name}\``;
    if (hasModifier(member, "accessor")) return "`accessor` field";
  }
  return undefined;
}

function isTypeOnlyImport(module: Module, name: string): boolean {
  const declaration = module.scopes.root.symbols.get(name)?.declarations[0]?.node;
  if (declaration === undefined) return false;
  return [declaration, ...ancestorsOf(declaration)].some(
    (node) =>
      (node.kind === "ImportSpecifier" && node.typeOnly) ||
      (node.kind === "ImportDeclaration" && node.phase === "type"),
  );
}

function importClass(declared: Declared, name: string, importer: Module, linker: Linker): string | undefined {
  const exported = linker.exportedNames(declared.module).find((each) => {
    const target = linker.resolveExport(declared.module, each);
    return target.kind === "declared" && target.key === declared.key;
  });
  const { statements } = importer.component;
  const lastImport = statements.findLast(({ kind }) => kind === "ImportDeclaration");
  const anchor = lastImport ?? statements[0];
  if (exported === undefined || anchor === undefined || declared.module === importer) return undefined;
  const binding = exported === name ? name : `${exported} as ${name}`;
  const text = `import { ${binding} } from ${JSON.stringify(specifierFor(declared.module.path, importer.path))};`;
  const { nodes } = parseFragment(text, "statements", anchor.origin);
  importer.edit(() => (lastImport ? insertAfter : insertBefore)(anchor, nodes));
  return name;
}

/** A relative specifier that every mode of TypeScript's module resolution accepts. */
export function specifierFor(path: string, importer: string): string {
  const route = relativePath(posix.dirname(importer), path).replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
  return route.startsWith("../") ? route : `./${route}`;
}
