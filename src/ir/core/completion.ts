import type { Label, Statement } from "./statements.ts";

/** Whether control may run off the end of the statements, by their shape alone. */
export function completesNormally(statements: readonly Statement[]): boolean {
  return statements.every(completes);
}

function completes(first: Statement): boolean {
  let statement = first;
  // A chain of `else if` is followed in a loop, since it may be thousands long.
  while (statement.kind === "if") {
    if (completesNormally(statement.whenTrue)) return true;
    const [next, ...others] = statement.whenFalse;
    if (!next || others.length > 0) return completesNormally(statement.whenFalse);
    statement = next;
  }
  switch (statement.kind) {
    case "return":
    case "throw":
    case "break":
    case "continue":
      return false;
    case "loop": {
      const { condition } = statement;
      const isEndless = !condition || (condition.kind === "constant" && condition.value === true);
      return !isEndless || breaksTo(statement.label, statement.body);
    }
    case "block":
      return completesNormally(statement.body) || breaksTo(statement.label, statement.body);
    case "switch": {
      const { label } = statement;
      return blocksOf(statement).some((body) => completesNormally(body) || breaksTo(label, body));
    }
    case "try": {
      const { body, handler, finalizer } = statement;
      return (
        (completesNormally(body) || (handler !== undefined && completesNormally(handler.body))) &&
        completesNormally(finalizer ?? [])
      );
    }
    default:
      return true;
  }
}

export function blocksOf(statement: Statement): (readonly Statement[])[] {
  switch (statement.kind) {
    case "if":
      return [statement.whenTrue, statement.whenFalse];
    case "loop":
    case "forOf":
    case "block":
      return [statement.body];
    case "switch":
      return [...statement.clauses.map((clause) => clause.body), statement.otherwise];
    case "try":
      return [statement.body, statement.handler?.body ?? [], statement.finalizer ?? []];
    default:
      return [];
  }
}

export function someStatement(statements: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  return statements.some(
    (statement) => test(statement) || blocksOf(statement).some((block) => someStatement(block, test)),
  );
}

function breaksTo(label: Label, statements: readonly Statement[]): boolean {
  return someStatement(statements, (statement) => statement.kind === "break" && statement.target === label);
}
