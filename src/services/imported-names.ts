import { isSpecifier, specifierText } from "../../emitters/typescript/specifiers.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { textOf } from "../directives/modules/exports.ts";
import type { Node } from "../syntax/ast.ts";
import type { Origin } from "../syntax/origin.ts";
import { findAll } from "../syntax/traversal.ts";

export interface ImportedName {
  /** Missing when the module is imported whole. */
  readonly name: string | undefined;
  readonly origin: Origin;
}

/** What these modules take from the specifiers that match. */
export function namesImported(
  modules: readonly ExpandedModule[],
  matches: (specifier: string, importer: ExpandedModule) => boolean,
): ImportedName[] {
  return modules
    .filter((module) => [...module.imports.keys()].some((specifier) => matches(specifier, module)))
    .flatMap((module) => findAll(module.component, isSpecifier).filter((node) => matches(specifierText(node), module)))
    .flatMap((specifier) => namesIn(specifier.parent ?? specifier));
}

function namesIn(importer: Node): ImportedName[] {
  if (importer.kind === "ExportDeclaration") {
    return importer.specifiers.map(({ local, origin }) => ({ name: textOf(local), origin }));
  }
  if (importer.kind !== "ImportDeclaration") {
    const holder = importer.parent;
    const name =
      holder?.kind === "ImportTypeReference" && holder.qualifier?.kind === "Identifier"
        ? holder.qualifier.name
        : undefined;
    return [{ name, origin: importer.origin }];
  }
  const { defaultBinding, namespaceBinding, specifiers = [] } = importer;
  return [
    ...(defaultBinding ? [{ name: "default", origin: defaultBinding.origin }] : []),
    ...(namespaceBinding ? [{ name: undefined, origin: namespaceBinding.origin }] : []),
    ...specifiers.map(({ local, imported = local, origin }) => ({ name: textOf(imported), origin })),
  ];
}
