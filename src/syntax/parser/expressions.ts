import {
  ASSIGNMENT_OPERATORS,
  type AssignmentKind,
  type Expression,
  type InterimSuspension,
  kindsByOperator,
} from "../ast.ts";
import { invalidSyntax } from "../diagnostics.ts";
import { tryParseArrow } from "./arrows.ts";
import { claimLead, type Lead, withLead } from "./comments.ts";
import { atLiteral } from "./names.ts";
import { atExpression, isAccessLevel, parseBinary } from "./operators.ts";
import { Context, type Parser, UNBRACKETED } from "./parser.ts";
import { toAssignmentTarget } from "./patterns.ts";

const ASSIGNMENT_KINDS = kindsByOperator(ASSIGNMENT_OPERATORS);

/** An assignment or a conditional that lacks only its last operand. */
type OpenOperation = { readonly start: number; readonly lead: Lead; readonly first: Expression } & (
  | { readonly kind: AssignmentKind }
  | { readonly kind: "PredicateFlat"; readonly whenTrue: Expression }
);

/** With commas. */
export function parseExpression(parser: Parser): Expression {
  const { start } = parser;
  const lead = claimLead(parser);
  let left = parseAssignment(parser);
  while (parser.eat(",")) left = parser.finish("Sequence", start, { left, right: parseAssignment(parser) });
  return withLead(lead, left);
}

export function parseInitializer(parser: Parser): Expression | undefined {
  return parser.eat("=") ? parseAssignment(parser) : undefined;
}

/**
 * An expression without commas. `a = b = c` and `a ? b : c ? d : e` nest to the right, and are read in a loop so that
 * their length costs no stack. `beforeColon` is true in the middle of a conditional, where `(a) : b => c` is ambiguous.
 */
export function parseAssignment(parser: Parser, beforeColon = false): Expression {
  parser.descend();
  let open: OpenOperation[] | undefined;
  let lead = claimLead(parser);
  let last: Expression | undefined;
  while (!last) {
    const { start } = parser;
    last = atYield(parser) ? parseYield(parser) : tryParseArrow(parser, beforeColon);
    if (last) break;
    const first = parseBinary(parser);
    const operation = tryOpenOperation(parser, start, lead, first);
    if (operation) {
      open ??= [];
      open.push(operation);
      lead = claimLead(parser);
      if (operation.kind === "PredicateFlat") parser.expect(":", "a `?` needs a `:` and a second value");
    } else {
      last = first;
    }
  }
  last = withLead(lead, last);
  for (let operation = open?.pop(); operation; operation = open?.pop()) last = close(parser, operation, last);
  parser.ascend();
  return last;
}

function tryOpenOperation(parser: Parser, start: number, lead: Lead, first: Expression): OpenOperation | undefined {
  if (parser.at("?")) {
    const { context } = parser;
    const branchLead = claimLead(parser);
    parser.next();
    parser.context = context & ~UNBRACKETED;
    const whenTrue = withLead(branchLead, parseAssignment(parser, true));
    parser.context = context;
    return { kind: "PredicateFlat", start, lead, first, whenTrue };
  }
  const kind = ASSIGNMENT_KINDS.get(parser.token);
  if (!kind) return undefined;
  if (!isAccessLevel(first)) {
    parser.fail(invalidSyntax(first.origin, "this cannot be assigned to", "to compare, write `===`"));
  }
  parser.next();
  return { kind, start, lead, first };
}

function close(parser: Parser, operation: OpenOperation, last: Expression): Expression {
  const { start, lead, first } = operation;
  if (operation.kind === "PredicateFlat") {
    const { whenTrue } = operation;
    return withLead(lead, parser.finish("PredicateFlat", start, { condition: first, whenTrue, whenFalse: last }));
  }
  const left = operation.kind === "Assignment" ? toAssignmentTarget(parser, first) : first;
  return withLead(lead, parser.finish(operation.kind, start, { left, right: last }));
}

/** After `await` or `yield`, this shows an operator even in the wrong sort of function, which the checker explains. */
export function atPlainOperand(parser: Parser): boolean {
  if (parser.newlineBefore || parser.at("in") || parser.at("instanceof")) return false;
  return parser.word !== "none" || parser.at("<private name>") || atLiteral(parser);
}

function atYield(parser: Parser): boolean {
  return parser.at("yield") && (parser.in(Context.Generator) || parser.peek(atPlainOperand));
}

function parseYield(parser: Parser): InterimSuspension {
  const { start } = parser;
  parser.next();
  const delegates = !parser.newlineBefore && parser.eat("*");
  const hasOperand = delegates || (!parser.newlineBefore && atExpression(parser));
  const operand = hasOperand ? parseAssignment(parser) : undefined;
  return parser.finish("InterimSuspension", start, { delegates, operand });
}
