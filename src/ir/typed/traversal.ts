/** Visiting and rewriting the typed IR. Children come in the order in which they are written. */
import type { Module, Program, Routine } from "./declarations.ts";
import type { Expression, Target } from "./expressions.ts";
import type { Declare, Statement } from "./statements.ts";

export type Block = readonly Statement[];

const NONE: readonly never[] = [];

/** The operands of an expression. An assigned field gives its object; an assigned variable is no operand. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "constant":
    case "unset":
    case "local":
    case "global":
    case "closure":
    case "coroutine":
      return NONE;
    case "field":
      return [expression.object];
    case "convert":
    case "isAbsent":
    case "isInstance":
    case "suspend":
    case "sequence":
      return [expression.value];
    case "arithmetic":
    case "comparison":
    case "logical":
      return [expression.left, expression.right];
    case "unary":
      return [expression.operand];
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "concatenate":
      return expression.parts;
    case "call":
    case "runtimeCall":
    case "construct":
      return expression.arguments;
    case "methodCall":
      return [expression.object, ...expression.arguments];
    case "array":
      return expression.elements;
    case "assign":
      return [...operandsOf(expression.target), expression.value];
    case "update":
      return operandsOf(expression.target);
    case "verbatim":
      return expression.values;
  }
}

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
    case "sequence": {
      const value = change(expression.value);
      return value === expression.value ? expression : { ...expression, value };
    }
    case "arithmetic":
    case "comparison":
    case "logical": {
      const left = change(expression.left);
      const right = change(expression.right);
      return left === expression.left && right === expression.right ? expression : { ...expression, left, right };
    }
    case "unary": {
      const operand = change(expression.operand);
      return operand === expression.operand ? expression : { ...expression, operand };
    }
    case "conditional": {
      const condition = change(expression.condition);
      const whenTrue = change(expression.whenTrue);
      const whenFalse = change(expression.whenFalse);
      const isSame =
        condition === expression.condition && whenTrue === expression.whenTrue && whenFalse === expression.whenFalse;
      return isSame ? expression : { ...expression, condition, whenTrue, whenFalse };
    }
    case "concatenate": {
      const parts = mapSame(expression.parts, change);
      return parts === expression.parts ? expression : { ...expression, parts };
    }
    case "call":
    case "runtimeCall":
    case "construct": {
      const changed = mapSame(expression.arguments, change);
      return changed === expression.arguments ? expression : { ...expression, arguments: changed };
    }
    case "methodCall": {
      const object = change(expression.object);
      const changed = mapSame(expression.arguments, change);
      const isSame = object === expression.object && changed === expression.arguments;
      return isSame ? expression : { ...expression, object, arguments: changed };
    }
    case "array": {
      const elements = mapSame(expression.elements, change);
      return elements === expression.elements ? expression : { ...expression, elements };
    }
    case "assign": {
      const target = mapTarget(expression.target, change);
      const value = change(expression.value);
      return target === expression.target && value === expression.value ? expression : { ...expression, target, value };
    }
    case "update": {
      const target = mapTarget(expression.target, change);
      return target === expression.target ? expression : { ...expression, target };
    }
    case "verbatim": {
      const values = mapSame(expression.values, change);
      return values === expression.values ? expression : { ...expression, values };
    }
  }
}

function mapTarget(target: Target, change: Change): Target {
  if (target.kind !== "field") return target;
  const object = change(target.object);
  return object === target.object ? target : { ...target, object };
}

/** The expressions that a statement holds itself. A loop's initializers are statements, and are in `blocksOf`. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "throw":
      return [statement.value];
    case "return":
      return statement.value ? [statement.value] : NONE;
    case "if":
      return [statement.condition];
    case "loop":
      return statement.condition ? [statement.condition, ...statement.updates] : statement.updates;
    case "forEach":
      return [statement.array];
    case "switch":
      return [statement.subject];
    case "superConstruct":
      return statement.arguments;
    case "block":
    case "break":
    case "continue":
    case "try":
    case "unreachable":
      return NONE;
  }
}

export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case "if":
      return [statement.whenTrue, statement.whenFalse];
    case "loop":
      return [statement.initializers, statement.body];
    case "forEach":
    case "block":
      return [statement.body];
    case "switch":
      return [...statement.clauses.map((clause) => clause.body), statement.otherwise];
    case "try":
      return [statement.body, statement.handler?.body ?? NONE, statement.finalizer ?? NONE];
    default:
      return NONE;
  }
}

/** Replaces each of `expressionsOf`, and the values of a loop's initializers. */
export function mapExpressions(statement: Statement, change: Change): Statement {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "throw":
    case "return": {
      if (statement.value === undefined) return statement;
      const value = change(statement.value);
      return value === statement.value ? statement : { ...statement, value };
    }
    case "if":
      return { ...statement, condition: change(statement.condition) };
    case "loop":
      return {
        ...statement,
        initializers: statement.initializers.map((declare): Declare => ({ ...declare, value: change(declare.value) })),
        condition: statement.condition && change(statement.condition),
        updates: mapSame(statement.updates, change),
      };
    case "forEach":
      return { ...statement, array: change(statement.array) };
    case "switch":
      return { ...statement, subject: change(statement.subject) };
    case "superConstruct":
      return { ...statement, arguments: mapSame(statement.arguments, change) };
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
      return { ...statement, whenTrue: change(statement.whenTrue), whenFalse: change(statement.whenFalse) };
    case "loop":
    case "forEach":
    case "block":
      return { ...statement, body: change(statement.body) };
    case "switch":
      return {
        ...statement,
        clauses: statement.clauses.map((clause) => ({ ...clause, body: change(clause.body) })),
        otherwise: change(statement.otherwise),
      };
    case "try":
      return {
        ...statement,
        body: change(statement.body),
        handler: statement.handler && { ...statement.handler, body: change(statement.handler.body) },
        finalizer: statement.finalizer && change(statement.finalizer),
      };
    default:
      return statement;
  }
}

/** Either may give `false` to skip what its node holds. */
export interface Visitor {
  readonly statement?: (statement: Statement) => unknown;
  readonly expression?: (expression: Expression) => unknown;
  readonly entersClosures?: boolean;
}

/** Parents come before their children. */
export function visitBlock(block: Block, visitor: Visitor): void {
  for (const statement of block) {
    if (visitor.statement?.(statement) === false) continue;
    if (statement.kind === "loop") visitBlock(statement.initializers, visitor);
    for (const expression of expressionsOf(statement)) visitExpression(expression, visitor);
    if (statement.kind === "loop") visitBlock(statement.body, visitor);
    else for (const inner of blocksOf(statement)) visitBlock(inner, visitor);
  }
}

export function visitExpression(expression: Expression, visitor: Visitor): void {
  if (visitor.expression?.(expression) === false) return;
  if (expression.kind === "sequence") visitBlock(expression.statements, visitor);
  else if (expression.kind === "coroutine") visitBlock(expression.body, visitor);
  else if (expression.kind === "closure" && visitor.entersClosures)
    visitBlock(expression.routine.body ?? NONE, visitor);
  for (const operand of operandsOf(expression)) visitExpression(operand, visitor);
}

/** Each gets a node whose children are already rewritten. `statement` does not get a loop's initializers. */
export interface Rewriter {
  readonly statement?: (statement: Statement) => Statement | Block;
  readonly expression?: (expression: Expression) => Expression;
  readonly block?: (block: Block) => Block;
  /** A closure's body is changed in place. */
  readonly entersClosures?: boolean;
}

export function rewriteBlock(block: Block, rewriter: Rewriter): Statement[] {
  const rewritten = block.flatMap((original) => {
    const shallow = mapExpressions(original, (expression) => rewriteExpression(expression, rewriter));
    const statement = mapBlocks(shallow, (inner) => rewriteBlock(inner, rewriter));
    return rewriter.statement?.(statement) ?? statement;
  });
  return rewriter.block ? [...rewriter.block(rewritten)] : rewritten;
}

export function rewriteExpression(original: Expression, rewriter: Rewriter): Expression {
  let expression = original;
  if (expression.kind === "sequence") {
    expression = { ...expression, statements: rewriteBlock(expression.statements, rewriter) };
  } else if (expression.kind === "coroutine") {
    expression = { ...expression, body: rewriteBlock(expression.body, rewriter) };
  } else if (expression.kind === "closure" && rewriter.entersClosures) {
    expression.routine.body = rewriteBlock(expression.routine.body ?? NONE, rewriter);
  }
  expression = mapOperands(expression, (operand) => rewriteExpression(operand, rewriter));
  return rewriter.expression?.(expression) ?? expression;
}

/** A module's functions, constructors and methods. */
export function routinesOfModule(module: Module): Routine[] {
  const members = module.classes.flatMap(({ constructorRoutine, methods }) =>
    constructorRoutine ? [constructorRoutine, ...methods] : methods,
  );
  return [...module.functions, ...members];
}

/** Every routine but the closures. */
export function declaredRoutines(program: Program): Routine[] {
  return [...new Set([...program.modules.flatMap(routinesOfModule), program.start])];
}

/** A routine and every closure in it, outer before inner. */
export function withClosures(routine: Routine): Routine[] {
  const routines = [routine];
  visitBlock(routine.body ?? NONE, {
    entersClosures: true,
    expression: (expression) => {
      if (expression.kind === "closure") routines.push(expression.routine);
    },
  });
  return routines;
}

export function allRoutines(program: Program): Routine[] {
  return declaredRoutines(program).flatMap(withClosures);
}
