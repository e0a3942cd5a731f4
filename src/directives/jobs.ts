import type { Node } from "../syntax/ast.ts";
import { hasModifier } from "../syntax/ast.ts";
import { type Evaluated, isBuildStatement } from "./build-logic.ts";
import { namesDeclaredBy } from "./modules/exports.ts";
import type { Linker } from "./modules/linker.ts";
import type { Module } from "./modules/module.ts";
import type { Job } from "./runner.ts";
import { asserting, isWorthShowing, operandsOfCondition, type Rewrite, returning } from "./slicing/step-code.ts";

type Work = Omit<Job, "module" | "site">;

/** What there is to run for a directive. */
export function workFor(directive: Evaluated, module: Module, linker: Linker): Work {
  switch (directive.kind) {
    case "RunDirective":
    case "InsertDirective": {
      const { operand, parent } = directive;
      const isStatement = parent?.kind === "ExpressionStatement" && isBuildStatement(parent);
      const purpose = directive.kind === "InsertDirective" ? "insert" : isStatement ? "execute" : "value";
      return { purpose, roots: [operand], arrange: (copy) => [returning(copy(operand))] };
    }
    case "IfDirective":
      return {
        purpose: "branch",
        roots: [directive.condition],
        arrange: (copy) => [returning(copy(directive.condition))],
      };
    case "AssertDirective": {
      const { condition, message } = directive;
      return {
        purpose: "assert",
        roots: directive.children,
        arrange: (copy) => [asserting(copy(condition), message && copy(message))],
        rewrites: operandsOfCondition(condition).flatMap((node, index): [Node, Rewrite][] =>
          isWorthShowing(node) ? [[node, { kind: "operand", index }]] : [],
        ),
      };
    }
    case "CompilerDirective":
      return workForStatement(directive.statement, module, linker);
  }
}

/** Declaring a function, a type or an import has no effect, so it can wait until something uses the name. */
export function isInert(statement: Node): boolean {
  switch (statement.kind) {
    case "ImportDeclaration":
      return Boolean(statement.defaultBinding ?? statement.namespaceBinding ?? statement.specifiers);
    case "FunctionDeclaration":
    case "InterfaceDeclaration":
    case "TypeAliasDeclaration":
    case "ImportAliasDeclaration":
    case "ExportDeclaration":
    case "WildcardExportAliasDeclaration":
    case "GlobalExportDeclaration":
    case "EmptyStatement":
      return true;
    default:
      return hasModifier(statement, "declare");
  }
}

export function workForStatement(statement: Node, module: Module, linker: Linker): Work {
  if (statement.kind === "ImportDeclaration") {
    const target = linker.importFrom(module, statement.source);
    return { purpose: "execute", targets: target.kind === "namespace" ? [] : [["module", target]] };
  }
  if (statement.kind === "DefaultExportAliasDeclaration" || hasModifier(statement, "default")) {
    return { purpose: "execute", targets: [["default", linker.resolveExport(module, "default")]] };
  }
  const names = namesDeclaredBy(statement);
  if (names.length > 0) {
    return { purpose: "execute", targets: names.map((name) => [name.name, linker.resolve(module, name)]) };
  }
  if (isBuildStatement(statement)) return { purpose: "execute" };
  return { purpose: "execute", roots: [statement], arrange: (copy) => [copy(statement)] };
}
