import type { ExportName, Identifier, Node, StringConstant } from "../../syntax/ast.ts";
import { boundIdentifiers, hasModifier } from "../../syntax/ast.ts";

export type Export = { readonly statement: Node } & (
  | { readonly kind: "local"; readonly name: string }
  /** `export default` of something that has no name. */
  | { readonly kind: "anonymous" }
  /** Without a `name`, it is the whole module. */
  | { readonly kind: "forwarded"; readonly source: StringConstant; readonly name: string | undefined }
);

export interface Exports {
  readonly named: ReadonlyMap<string, Export>;
  /** The specifier of each `export * from`. */
  readonly wildcards: readonly StringConstant[];
}

export function textOf(name: ExportName): string {
  return name.kind === "Identifier" ? name.name : name.value;
}

/** Includes what is under `#compiler`, and both branches of an `#if` that is undecided. */
export function exportsOf(statements: readonly Node[]): Exports {
  const named = new Map<string, Export>();
  const wildcards: StringConstant[] = [];
  const visit = (statement: Node): void => {
    if (statement.kind === "CompilerDirective") visit(statement.statement);
    else if (statement.kind === "IfDirective") [...statement.whenTrue, ...statement.whenFalse].forEach(visit);
    else if (statement.kind === "DefaultExportAliasDeclaration") named.set("default", { kind: "anonymous", statement });
    else if (statement.kind === "WildcardExportAliasDeclaration") {
      const { alias, source } = statement;
      if (alias) named.set(textOf(alias), { kind: "forwarded", statement, source, name: undefined });
      else wildcards.push(source);
    } else if (statement.kind === "ExportDeclaration") {
      const { source } = statement;
      for (const { local, exported = local } of statement.specifiers) {
        const shared = { statement, name: textOf(local) };
        named.set(textOf(exported), source ? { kind: "forwarded", source, ...shared } : { kind: "local", ...shared });
      }
    } else if (hasModifier(statement, "export")) {
      const isDefault = hasModifier(statement, "default");
      if (isDefault) named.set("default", { kind: "anonymous", statement });
      for (const { name } of namesDeclaredBy(statement)) {
        named.set(isDefault ? "default" : name, { kind: "local", statement, name });
      }
    }
  };
  statements.forEach(visit);
  return { named, wildcards };
}

/** For a declaration other than an import. */
export function namesDeclaredBy(node: Node): Identifier[] {
  if (node.kind === "VariableDeclarationList") return node.declarations.flatMap(namesDeclaredBy);
  if (node.kind === "DataValueDeclaration") return boundIdentifiers(node.name);
  return "name" in node && typeof node.name === "object" && node.name.kind === "Identifier" ? [node.name] : [];
}
