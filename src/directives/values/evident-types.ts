import type { Node, TypeNode } from "../../syntax/ast.ts";
import { print } from "../../syntax/print.ts";
import type { Linker } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";

const arithmetic = /^(?:Subtraction|Multiplication|Division|Remainder|Exponentiation|Addition)$/;

/** The type of `await expression`, when annotations and operators settle it. This spares most builds a type check. */
export function evidentTypeOf(expression: Node, module: Module, linker: Linker, depth: number = 0): string | undefined {
  if (depth > 20) return undefined;
  if (expression.kind === "Invocation" && expression.callee.kind === "Identifier" && expression.chain === "none") {
    const target = linker.resolve(module, expression.callee);
    const [only, overload] = target.kind === "declared" ? target.declarations : [];
    const isConstant = target.kind === "declared" && target.symbolKind === "const";
    const callable = only?.kind === "DataValueDeclaration" && isConstant && !only.type ? only.initializer : only;
    const isFunction = callable?.kind === "FunctionDeclaration" || callable?.kind === "LambdaDeclaration";
    return isFunction && overload === undefined ? builtFromPrimitives(callable.returnType, depth === 0) : undefined;
  }
  if (arithmetic.test(expression.kind) && "left" in expression && "right" in expression) {
    const operands = [expression.left, expression.right].map((operand) =>
      operand.kind === "NumericConstant" ? "number" : evidentTypeOf(operand, module, linker, depth + 1),
    );
    return operands.every((type) => type === "number") ? "number" : undefined;
  }
  return undefined;
}

/** Such a type means the same in every file. */
function builtFromPrimitives(type: TypeNode | undefined, isAwaited: boolean): string | undefined {
  const text = type ? print(type) : "";
  const settled = isAwaited ? text.replace(/^Promise<(.*)>$/, "$1") : text;
  return /^(?:string|number|bigint|boolean)(?:\[\])*$/.test(settled) ? settled : undefined;
}
