/** Visiting the typed IR. Children come in the order in which they are written. */
import type { Module, Program, Routine } from "./declarations.ts";
import type { Expression } from "./expressions.ts";
import type { Statement } from "./statements.ts";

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

/** Either may give `false` to skip what its node holds. */
export interface Visitor {
  readonly statement?: (statement: Statement) => unknown;
  readonly expression?: (expression: Expression) => unknown;
  readonly entersClosures?: boolean;
}

/** Parents come before their children. Lowering spends most of its time here, so the common nodes make no arrays. */
export function visitBlock(block: Block, visitor: Visitor): void {
  for (const statement of block) {
    if (visitor.statement?.(statement) === false) continue;
    if (statement.kind === "declare" || statement.kind === "evaluate") {
      visitExpression(statement.value, visitor);
      continue;
    }
    if (statement.kind === "loop") visitBlock(statement.initializers, visitor);
    for (const expression of expressionsOf(statement)) visitExpression(expression, visitor);
    if (statement.kind === "loop") visitBlock(statement.body, visitor);
    else for (const inner of blocksOf(statement)) visitBlock(inner, visitor);
  }
}

export function visitExpression(expression: Expression, visitor: Visitor): void {
  if (visitor.expression?.(expression) === false) return;
  switch (expression.kind) {
    case "constant":
    case "local":
    case "global":
      return;
    case "field":
      visitExpression(expression.object, visitor);
      return;
    case "convert":
      visitExpression(expression.value, visitor);
      return;
    case "arithmetic":
    case "comparison":
    case "logical":
      visitExpression(expression.left, visitor);
      visitExpression(expression.right, visitor);
      return;
    case "sequence":
      visitBlock(expression.statements, visitor);
      break;
    case "coroutine":
      visitBlock(expression.body, visitor);
      break;
    case "closure":
      if (visitor.entersClosures) visitBlock(expression.routine.body ?? NONE, visitor);
      break;
  }
  for (const operand of operandsOf(expression)) visitExpression(operand, visitor);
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

/** The kinds of statement and expression in a routine and its closures. */
export function kindsIn(routine: Routine): ReadonlySet<Statement["kind"] | Expression["kind"]> {
  const kinds = new Set<Statement["kind"] | Expression["kind"]>();
  const note = ({ kind }: Statement | Expression): unknown => kinds.add(kind);
  visitBlock(routine.body ?? NONE, { entersClosures: true, statement: note, expression: note });
  return kinds;
}
