/** The declarations that TypeScript needs for a program's `java:` or `swift:` imports, and for `java.lang`. */
import { isLabels, type NativeTypings } from "../check/native-syntax.ts";
import type { JavaClasses } from "../ir/native/java-classes.ts";
import type { Component, Node } from "../syntax/ast.ts";
import { resolveScopes } from "../syntax/scopes.ts";
import { walk } from "../syntax/traversal.ts";
import { JavaTypings } from "./java-typings.ts";

/** In `java.lang`, and also global to JavaScript or TypeScript. */
const JAVASCRIPTS_OWN: ReadonlySet<string> = new Set([
  "Boolean",
  "Error",
  "Iterable",
  "Math",
  "Number",
  "Object",
  "Record",
  "String",
]);

interface Imported {
  readonly module: string;
  readonly name: string;
  readonly local: string;
}

interface Mentions {
  readonly names: Set<string>;
  readonly imports: Imported[];
  /** As `module name`: what a `declare module` block of the program gives a type. */
  readonly declared: Set<string>;
  hasNativeSyntax: boolean;
}

/** Undefined for a program that uses nothing native. `hasForeignCode`: the artifact has raw sources or an SDK. */
export function typingsFor(
  language: "java" | "swift",
  trees: readonly Component[],
  classes: JavaClasses,
  hasForeignCode: boolean,
): NativeTypings | undefined {
  const { names, imports, declared, hasNativeSyntax } = mentionsIn(language, trees);
  const globals = language === "java" ? javaGlobalsIn(trees, names, classes) : [];
  if (imports.length + globals.length === 0 && !hasNativeSyntax && !hasForeignCode) return undefined;

  const java = new JavaTypings(classes, names);
  const isOnClassPath = ({ module, name }: Imported): boolean =>
    language === "java" && classes.find(`${module}.${name}`)?.isPublic === true;
  const typed = imports.filter(isOnClassPath);
  for (const { module, name } of [...typed, ...globals.map((name) => ({ module: "java.lang", name }))])
    java.include(`${module}.${name}`);
  // Where the package is known, a name that it lacks is a mistake and not a class that is to come.
  const isKnown = (module: string): boolean =>
    typed.some((each) => each.module === module) ||
    (module.startsWith("java.") && classes.find("java.lang.Object") !== undefined);
  const untyped = imports.filter(({ module, name }) => !isKnown(module) && !declared.has(`${module} ${name}`));
  const modules = [...new Set(imports.map(({ module }) => module))].map((module) => {
    const members = new Set(untyped.filter((each) => each.module === module).map(({ name }) => name));
    return `declare module ${JSON.stringify(`${language}:${module}`)} {\n${[...members].map(passedThrough).join("\n")}\n}`;
  });
  return {
    language,
    text: [java.print(), ...modules, ...globals.map((name) => globalAlias(name, classes))].join("\n"),
    javaNames: new Set([...typed.map(({ local }) => local), ...globals]),
    declaresNatives: hasForeignCode || imports.length > 0,
  };
}

function mentionsIn(language: string, trees: readonly Component[]): Mentions {
  const mentions: Mentions = { names: new Set(), imports: [], declared: new Set(), hasNativeSyntax: false };
  const moduleOf = (specifier: string | undefined): string | undefined =>
    specifier?.startsWith(`${language}:`) ? specifier.slice(language.length + 1) : undefined;
  const textOf = (name: Node): string =>
    name.kind === "Identifier" ? name.name : name.kind === "StringConstant" ? name.value : "";
  const namespaces = new Map<string, string>();
  const note = (module: string | undefined, name: string, local: string): void => {
    if (module !== undefined && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
      mentions.imports.push({ module, name, local });
  };
  const visit = (node: Node): void => {
    if (node.kind === "Identifier") mentions.names.add(node.name);
    else if (node.kind === "EmitDirective" || (language === "swift" && isLabels(node))) mentions.hasNativeSyntax = true;
    else if (node.kind === "ImportDeclaration") {
      const module = moduleOf(node.source.value);
      if (module !== undefined && node.namespaceBinding) namespaces.set(node.namespaceBinding.name, module);
      if (!node.specifiers?.length) note(module, "_", "_");
      for (const { imported, local } of node.specifiers ?? []) note(module, textOf(imported ?? local), local.name);
    } else if (node.kind === "ExportDeclaration") {
      for (const { local } of node.specifiers) note(moduleOf(node.source?.value), textOf(local), textOf(local));
    } else if (node.kind === "QualifiedAccess")
      note(namespaces.get(textOf(node.object)), node.member.name, textOf(node.object));
    else if (node.kind === "QualifiedName") note(namespaces.get(textOf(node.left)), node.right.name, textOf(node.left));
    else if (node.kind === "NamespaceDeclaration" && moduleOf(textOf(node.name)) !== undefined && node.body) {
      for (const name of declaredIn(node.body)) mentions.declared.add(`${moduleOf(textOf(node.name))} ${textOf(name)}`);
    }
  };
  for (const tree of trees) walk(tree, visit);
  return mentions;
}

function declaredIn(body: Node): Node[] {
  return (body.kind === "Block" ? body.statements : []).flatMap((statement): Node[] => {
    if (statement.kind === "VariableDeclarationList") return statement.declarations.map(({ name }) => name);
    return "name" in statement && statement.name ? [statement.name] : [];
  });
}

function javaGlobalsIn(trees: readonly Component[], names: ReadonlySet<string>, classes: JavaClasses): string[] {
  const candidates = [...names].filter(
    (name) => /^[A-Z]/.test(name) && !JAVASCRIPTS_OWN.has(name) && classes.find(`java.lang.${name}`)?.isPublic,
  );
  const unresolved = candidates.length === 0 ? [] : trees.map((tree) => resolveScopes(tree).globals);
  return candidates.filter((name) => unresolved.some((globals) => globals.has(name)));
}

function globalAlias(name: string, classes: JavaClasses): string {
  const parameters = classes.find(`java.lang.${name}`)?.typeParameters ?? [];
  const list = (suffix: string): string =>
    parameters.length > 0 ? `<${parameters.map((each) => each + suffix).join(", ")}>` : "";
  const target = `import("java:java.lang").${name}`;
  return `declare const ${name}: typeof ${target};\ntype ${name}${list(" = any")} = ${target}${list("")};`;
}

/** It may be a class, a function or a constant. The native compiler judges each use. */
function passedThrough(name: string): string {
  const value = `{ new (...values: any[]): ${name}; (...values: any[]): any; [member: string]: any }`;
  return `export interface ${name} { [member: string]: any }\nexport const ${name}: ${value};`;
}
