/** What running a piece of code can change, and what can change its value: the facts that allow reordering. */
import type { Field, Global, Variable } from "../ir/typed/declarations.ts";
import type { Expression, Target } from "../ir/typed/expressions.ts";
import type { Statement } from "../ir/typed/statements.ts";
import { type Block, operandsOf, type Visitor, visitBlock, visitExpression } from "../ir/typed/traversal.ts";
import { branch, evaluate, not } from "./nodes.ts";
import { constructorOf } from "./throws.ts";
import { isShared, type Usages } from "./usage.ts";

export type Place = Variable | Global | Field;

export function placeOf(target: Target): Place {
  if (target.kind === "local") return target.variable;
  return target.kind === "global" ? target.global : target.field;
}

export function isSamePlace(a: Expression, b: Expression): boolean {
  if (a.kind === "field") return b.kind === "field" && a.field === b.field && isSamePlace(a.object, b.object);
  if (a.kind !== "local" && a.kind !== "global") return false;
  return (b.kind === "local" || b.kind === "global") && placeOf(a) === placeOf(b);
}

/** Whether the node may run any code. Even an operation that only `writes` may: it can start a coroutine. */
export function runsCode(expression: Expression): boolean {
  switch (expression.kind) {
    case "call":
    case "methodCall":
    case "suspend":
    case "verbatim":
      return true;
    case "construct":
      return constructorOf(expression.declaration) !== undefined;
    case "runtimeCall":
      return expression.operation.effect === "writes" || expression.operation.effect === "throws";
    default:
      return false;
  }
}

export function actsItself(expression: Expression): boolean {
  const { kind } = expression;
  return kind === "assign" || kind === "update" || kind === "sequence" || runsCode(expression);
}

export function hasEffects(expression: Expression): boolean {
  return actsItself(expression) || operandsOf(expression).some(hasEffects);
}

/** The statements that do what an expression does, for one whose value is not needed. */
export function effectsOf(expression: Expression): Statement[] {
  if (actsItself(expression)) return [evaluate(expression)];
  if (expression.kind === "logical" && hasEffects(expression.right)) {
    const { left, operator, right } = expression;
    return [branch(operator === "&&" ? left : not(left), effectsOf(right))];
  }
  if (expression.kind === "conditional" && (hasEffects(expression.whenTrue) || hasEffects(expression.whenFalse))) {
    return [branch(expression.condition, effectsOf(expression.whenTrue), effectsOf(expression.whenFalse))];
  }
  return operandsOf(expression).flatMap(effectsOf);
}

/** All that some code may change. */
export class Changes {
  readonly #usages: Usages;
  readonly #places = new Set<Place>();
  #runsCode = false;
  #changesFields = false;

  readonly #visitor: Visitor = {
    expression: (expression) => {
      this.#runsCode ||= runsCode(expression);
      if (expression.kind !== "assign" && expression.kind !== "update") return;
      this.#places.add(placeOf(expression.target));
      this.#changesFields ||= expression.target.kind === "field";
    },
  };

  constructor(usages: Usages) {
    this.#usages = usages;
  }

  addBlock(block: Block): this {
    visitBlock(block, this.#visitor);
    return this;
  }

  addExpression(expression: Expression): this {
    visitExpression(expression, this.#visitor);
    return this;
  }

  /** Whether the expression could have another value afterwards. */
  affect(expression: Expression): boolean {
    return this.#affectItself(expression) || operandsOf(expression).some((operand) => this.affect(operand));
  }

  #affectItself(expression: Expression): boolean {
    switch (expression.kind) {
      case "local":
        if (this.#places.has(expression.variable)) return true;
        return this.#runsCode && isShared(this.#usages.get(expression.variable));
      case "global":
        return expression.global.constant === undefined && (this.#runsCode || this.#places.has(expression.global));
      case "field":
        return this.#runsCode || this.#places.has(expression.field) || expression.field.isWeak;
      case "runtimeCall":
        return expression.operation.effect !== "none" && (this.#runsCode || this.#changesFields);
      default:
        return actsItself(expression);
    }
  }
}
