import type { Identifier, Invocation, Node } from "../syntax/ast.ts";
import { findAll } from "../syntax/traversal.ts";
import { apiMemberOf, apiNames } from "./build-logic.ts";
import type { Module } from "./modules/module.ts";

/** The calls that give the same answer for every artifact, and so may help to decide what the artifacts are. */
const planningMembers = ["build", "define", "env", "readText", "readBytes", "glob", "reflect", "error", "warn"];

/** Tells apart the entry's build logic that declares artifacts from that which runs for each of them. */
export class BuildCalls {
  constructor(private readonly entry: Module) {}

  /** Whether running a node may call `build`, itself or through the entry's own functions. */
  leadsToBuild(node: Node, seen: Set<Node> = new Set()): boolean {
    return this.namesIn(node).some((name) => {
      const symbol = this.entry.scopes.symbolOf(name);
      if (symbol === undefined) return apiNames.has(name.name) && apiMemberOf(name) === "build";
      return symbol.declarations.some(({ node: each }) => !seen.has(each) && this.leadsToBuild(each, seen.add(each)));
    });
  }

  /** A statement that does nothing but call `build`, in loops and conditions. */
  isOnlyPlan(statement: Node | undefined): boolean {
    if (statement === undefined) return true;
    if (statement.kind === "ExpressionStatement") return this.asBuildCall(statement.expression) !== undefined;
    if (statement.kind === "PredicateJunction")
      return this.isOnlyPlan(statement.whenTrue) && this.isOnlyPlan(statement.whenFalse);
    if (statement.kind === "Block") {
      const acting = statement.statements.filter(({ kind }) => kind !== "VariableDeclarationList");
      return acting.length > 0 && acting.every((inner) => this.isOnlyPlan(inner));
    }
    return statement.kind.endsWith("Loop") && "body" in statement && this.isOnlyPlan(statement.body);
  }

  /** A statement beside a `build` call that prints, or that is about one artifact. */
  isOnlyForArtifacts(node: Node): boolean {
    const isStatement = node.parent?.kind === "Block" && node.kind !== "FunctionTermination" && !("modifiers" in node);
    if (!isStatement || node.origin.source !== this.entry.component.origin.source) return false;
    const isBesideBuild = node.parent !== undefined && this.leadsToBuild(node.parent) && !this.leadsToBuild(node);
    return (
      isBesideBuild &&
      this.namesIn(node).some((name) => {
        if (this.entry.scopes.symbolOf(name) !== undefined) return false;
        return (
          name.name === "console" || (apiNames.has(name.name) && !planningMembers.includes(apiMemberOf(name) ?? ""))
        );
      })
    );
  }

  asBuildCall(expression: Node): Invocation | undefined {
    if (expression.kind !== "Invocation") return undefined;
    const { callee } = expression;
    const name = callee.kind === "QualifiedAccess" ? callee.object : callee;
    const isApi = name.kind === "Identifier" && name.name === (name === callee ? "build" : "Sempiler");
    return isApi && apiMemberOf(name) === "build" && this.entry.scopes.symbolOf(name) === undefined
      ? expression
      : undefined;
  }

  private namesIn(node: Node): Identifier[] {
    const names = findAll(node, (each) => each.kind === "Identifier");
    return names.filter((name) => this.entry.scopes.referenceOf(name)?.inType === false);
  }
}
