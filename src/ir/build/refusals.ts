import type { Node } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import { type Construct, untranslatableImport, untranslatableSyntax } from "./diagnostics.ts";
import { refused } from "./nodes.ts";

export function refuse(construct: Construct, { origin }: Node): Expression {
  return refused(untranslatableSyntax(origin, construct), origin);
}

export function refuseImport(specifier: string, name: string | undefined, { origin }: Node): Expression {
  return refused(untranslatableImport(origin, specifier, name), origin);
}
