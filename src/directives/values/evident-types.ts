import { type FunctionLike, isFunctionLike, type Node, type TypeNode } from "../../syntax/ast.ts";
import { print } from "../../syntax/print.ts";
import type { Linker } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";

const arithmetic = /^(?:Subtraction|Multiplication|Division|Remainder|Exponentiation|Addition)$/;

/** The type of `await expression`, when annotations and operators settle it. This spares most builds a type check. */
export function evidentTypeOf(expression: Node, module: Module, linker: Linker, depth: number = 0): string | undefined {
  if (depth > 20) return undefined;
  const callee = plainCalleeOf(expression, module, linker);
  if (callee) return builtFromPrimitives(callee.returnType, depth === 0);
  if (arithmetic.test(expression.kind) && "left" in expression && "right" in expression) {
    const operands = [expression.left, expression.right].map((operand) =>
      operand.kind === "NumericConstant" ? "number" : evidentTypeOf(operand, module, linker, depth + 1),
    );
    // Only `+` accepts a number beside something else.
    const isNumber = (type: string | undefined): boolean => type === "number";
    return (expression.kind === "Addition" ? operands.every(isNumber) : operands.some(isNumber)) ? "number" : undefined;
  }
  return undefined;
}

/** The function that an expression calls, if its result has one type whatever the arguments. */
export function plainCalleeOf(expression: Node, module: Module, linker: Linker): FunctionLike | undefined {
  if (expression.kind !== "Invocation" || expression.callee.kind !== "Identifier") return undefined;
  const target = linker.resolve(module, expression.callee);
  if (target.kind !== "declared" || target.declarations.length > 1 || expression.chain !== "none") return undefined;
  const [only] = target.declarations;
  const isConstant = only?.kind === "DataValueDeclaration" && target.symbolKind === "const" && !only.type;
  const callable = isConstant ? only.initializer : only;
  return callable && isFunctionLike(callable) && callable.typeParameters.length === 0 ? callable : undefined;
}

/** Such a type means the same in every file. */
function builtFromPrimitives(type: TypeNode | undefined, isAwaited: boolean): string | undefined {
  const text = type ? print(type) : "";
  const settled = isAwaited ? text.replace(/^Promise<(.*)>$/, "$1") : text;
  return /^(?:string|number|bigint|boolean)(?:\[\])*$/.test(settled) ? settled : undefined;
}
