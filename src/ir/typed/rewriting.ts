/** Rewriting the typed IR. What does not change is not copied. */
import type { Expression, Target } from "./expressions.ts";
import type { Statement } from "./statements.ts";
import type { Block } from "./traversal.ts";

/** Gives back `items` itself if nothing changed, so that a pass copies only what it rewrites. */
function mapSame<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  let changed: Item[] | undefined;
  let index = 0;
  for (const item of items) {
    const result = change(item);
    if (result !== item) changed ??= items.slice(0, index);
    changed?.push(result);
    index++;
  }
  return changed ?? items;
}

type Change = (operand: Expression) => Expression;

/** Replaces each of `operandsOf`, in order. Gives back the same object if none changed. */
export function mapOperands(expression: Expression, change: Change): Expression {
  switch (expression.kind) {
    case "constant":
    case "unset":
    case "local":
    case "global":
    case "closure":
    case "coroutine":
      return expression;
    case "field":
      return mapTarget(expression, change);
    case "convert":
    case "isAbsent":
    case "isInstance":
    case "suspend":
    case "sequence":
      return updated(expression, "value", change(expression.value));
    case "arithmetic":
    case "comparison":
    case "logical":
      return updated(updated(expression, "left", change(expression.left)), "right", change(expression.right));
    case "unary":
      return updated(expression, "operand", change(expression.operand));
    case "conditional": {
      const tested = updated(expression, "condition", change(expression.condition));
      return updated(
        updated(tested, "whenTrue", change(expression.whenTrue)),
        "whenFalse",
        change(expression.whenFalse),
      );
    }
    case "concatenate":
      return updated(expression, "parts", mapSame(expression.parts, change));
    case "call":
    case "runtimeCall":
    case "construct":
      return updated(expression, "arguments", mapSame(expression.arguments, change));
    case "methodCall": {
      const received = updated(expression, "object", change(expression.object));
      return updated(received, "arguments", mapSame(expression.arguments, change));
    }
    case "array":
      return updated(expression, "elements", mapSame(expression.elements, change));
    case "assign":
      return updated(
        updated(expression, "target", mapTarget(expression.target, change)),
        "value",
        change(expression.value),
      );
    case "update":
      return updated(expression, "target", mapTarget(expression.target, change));
    case "verbatim":
      return updated(expression, "values", mapSame(expression.values, change));
  }
}

function mapTarget(target: Target, change: Change): Target {
  return target.kind === "field" ? updated(target, "object", change(target.object)) : target;
}

/** The same node if its fields are the same. */
function updated<Node extends object, Key extends keyof Node>(node: Node, key: Key, value: Node[Key]): Node {
  return node[key] === value ? node : { ...node, [key]: value };
}

/** Replaces each of `expressionsOf`, and the values of a loop's initializers. */
export function mapExpressions(statement: Statement, change: Change): Statement {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "throw":
    case "return":
      return statement.value ? updated(statement, "value", change(statement.value)) : statement;
    case "if":
      return updated(statement, "condition", change(statement.condition));
    case "loop": {
      const initializers = mapSame(statement.initializers, (declare) =>
        updated(declare, "value", change(declare.value)),
      );
      const tested = updated(statement, "condition", statement.condition && change(statement.condition));
      return updated(updated(tested, "initializers", initializers), "updates", mapSame(statement.updates, change));
    }
    case "forEach":
      return updated(statement, "array", change(statement.array));
    case "switch":
      return updated(statement, "subject", change(statement.subject));
    case "superConstruct":
      return updated(statement, "arguments", mapSame(statement.arguments, change));
    case "block":
    case "break":
    case "continue":
    case "try":
    case "unreachable":
      return statement;
  }
}

/** Replaces each of `blocksOf`, except a loop's initializers. */
export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case "if":
      return updated(
        updated(statement, "whenTrue", change(statement.whenTrue)),
        "whenFalse",
        change(statement.whenFalse),
      );
    case "loop":
    case "forEach":
    case "block":
      return updated(statement, "body", change(statement.body));
    case "switch": {
      const clauses = mapSame(statement.clauses, (clause) => updated(clause, "body", change(clause.body)));
      return updated(updated(statement, "clauses", clauses), "otherwise", change(statement.otherwise));
    }
    case "try": {
      const { body, handler, finalizer } = statement;
      const guarded = updated(statement, "body", change(body));
      const handled = updated(guarded, "handler", handler && updated(handler, "body", change(handler.body)));
      return updated(handled, "finalizer", finalizer && change(finalizer));
    }
    default:
      return statement;
  }
}

/** Each gets a node whose children are already rewritten. `statement` does not get a loop's initializers. */
export interface Rewriter {
  readonly statement?: (statement: Statement) => Statement | Block;
  readonly expression?: (expression: Expression) => Expression;
  readonly block?: (block: Block) => Block;
  /** A closure's body is changed in place. */
  readonly entersClosures?: boolean;
}

/** Gives back the same array if nothing in it changed, outside closures. */
export function rewriteBlock(block: Block, rewriter: Rewriter): Block {
  return rewriting(rewriter).block(block);
}

export function rewriteExpression(expression: Expression, rewriter: Rewriter): Expression {
  return rewriting(rewriter).expression(expression);
}

function rewriting(rewriter: Rewriter): { block: (block: Block) => Block; expression: Change } {
  function block(original: Block): Block {
    const rewritten = mapStatements(original, statement);
    return rewriter.block?.(rewritten) ?? rewritten;
  }
  function statement(original: Statement): Statement | Block {
    const rewritten = mapBlocks(mapExpressions(original, expression), block);
    return rewriter.statement?.(rewritten) ?? rewritten;
  }
  function expression(original: Expression): Expression {
    const rewritten = mapOperands(inside(original), expression);
    return rewriter.expression?.(rewritten) ?? rewritten;
  }
  function inside(node: Expression): Expression {
    if (node.kind === "sequence") return updated(node, "statements", block(node.statements));
    if (node.kind === "coroutine") return updated(node, "body", block(node.body));
    if (node.kind === "closure" && rewriter.entersClosures) node.routine.body = block(node.routine.body ?? []);
    return node;
  }
  return { block, expression };
}

/** Puts any number of statements in the place of each. Gives back the same array if none changed. */
export function mapStatements(block: Block, change: (statement: Statement) => Statement | Block): Block {
  let changed: Statement[] | undefined;
  let index = 0;
  for (const statement of block) {
    const result = change(statement);
    if ("kind" in result ? result !== statement : result.length !== 1 || result[0] !== statement)
      changed ??= block.slice(0, index);
    if ("kind" in result) changed?.push(result);
    else if (changed) for (const each of result) changed.push(each);
    index++;
  }
  return changed ?? block;
}
