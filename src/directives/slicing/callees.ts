import type { FunctionLike, Node } from "../../syntax/ast.ts";
import { heritageOf, isFunctionLike } from "../../syntax/ast.ts";
import { leftmostNameOf } from "../build-logic.ts";
import type { Linker } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";

export interface Located<Kind> {
  readonly module: Module;
  readonly node: Kind;
}

/** Aliases and factories are followed this far, which also ends any cycle among them. */
const longestTrail = 8;

/** Finds the code that a call runs, as far as names and initialisers tell it without types. */
export class Callees {
  constructor(private readonly linker: Linker) {}

  /** The user's functions that an expression may stand for. For a class, that is its constructors. */
  functionsAt(module: Module, expression: Node, trail = 0): Located<FunctionLike>[] {
    const value = this.valueAt(module, expression, trail + 1);
    if (value && isFunctionLike(value.node)) return [{ module: value.module, node: value.node }];
    if (value && "heritage" in value.node) return this.membersNamed(value, "constructor", trail + 1);
    if (expression.kind !== "QualifiedAccess") return [];
    const owner = this.valueAt(module, expression.object, trail + 1);
    return owner ? this.membersNamed(owner, expression.member.name, trail + 1) : [];
  }

  /** The function, class, namespace or object literal behind an expression. An instance counts as its class. */
  private valueAt(module: Module, expression: Node, trail: number): Located<Node> | undefined {
    if (trail > longestTrail) return undefined;
    if (isFunctionLike(expression) || "members" in expression) return { module, node: expression };
    switch (expression.kind) {
      case "NamedTypeConstruction":
        return this.valueAt(module, expression.callee, trail + 1);
      case "Invocation": {
        const [factory] = this.functionsAt(module, expression.callee, trail);
        const result = factory && returnedBy(factory.node);
        return factory && result && this.valueAt(factory.module, result, trail + 1);
      }
      case "IncidentContextReference": {
        let owner = expression.parent;
        while (owner && !("members" in owner)) owner = owner.parent;
        return owner && { module, node: owner };
      }
      default:
        return this.valueOfName(module, expression, trail);
    }
  }

  private valueOfName(module: Module, expression: Node, trail: number): Located<Node> | undefined {
    const name = leftmostNameOf(expression);
    const { target, node } = name ? this.linker.resolveMember(module, name) : {};
    const declaration = target?.kind === "declared" && node === expression ? target.values.at(-1) : undefined;
    if (target?.kind !== "declared" || declaration === undefined) return undefined;
    const value = heldBy(declaration);
    return value ? this.valueAt(target.module, value, trail + 1) : { module: target.module, node: declaration };
  }

  private membersNamed({ module, node: owner }: Located<Node>, name: string, trail: number): Located<FunctionLike>[] {
    const body = owner.kind === "NamespaceDeclaration" ? owner.body : undefined;
    const members: readonly Node[] = "members" in owner ? owner.members : (body?.children ?? []);
    const own = members
      .filter((member) => nameOf(member) === name)
      .flatMap((member) => this.functionsAt(module, heldBy(member) ?? member, isFunctionLike(member) ? 0 : trail));
    const base = "heritage" in owner ? heritageOf(owner, "extends")[0] : undefined;
    const inherited = base && this.valueAt(module, base.expression, trail + 1);
    return inherited ? [...own, ...this.membersNamed(inherited, name, trail + 1)] : own;
  }
}

/** What a function gives when it runs to its end. */
export function returnedBy({ body }: FunctionLike): Node | undefined {
  if (body?.kind !== "Block") return body;
  const last = body.statements.findLast(({ kind }) => kind !== "FunctionDeclaration");
  return last?.kind === "FunctionTermination" ? last.value : undefined;
}

function heldBy(declaration: Node): Node | undefined {
  if (declaration.kind === "ShorthandProperty") return declaration.name;
  if (declaration.kind === "KeyValuePair" || declaration.kind === "DefaultExportAliasDeclaration")
    return declaration.value;
  return "initializer" in declaration ? declaration.initializer : undefined;
}

function nameOf(member: Node): string | undefined {
  if (member.kind === "ConstructorDeclaration") return "constructor";
  return "name" in member && typeof member.name === "object" && "name" in member.name
    ? String(member.name.name)
    : undefined;
}
