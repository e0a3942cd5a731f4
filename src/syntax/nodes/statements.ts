import type { NodeBase } from "./base.ts";
import type { Declaration, VariableDeclarationList } from "./declarations.ts";
import type { AssertDirective, CompilerDirective, IfDirective, InsertDirective } from "./directives.ts";
import type { Expression, Identifier } from "./expressions.ts";
import type { ModuleStatement } from "./modules.ts";
import type { AssignmentTarget, Pattern } from "./patterns.ts";
import type { TypeNode } from "./types.ts";

/** One file. Its path and text are `origin.source`. */
export interface Component extends NodeBase<"Component"> {
  /** The whole first line, if it starts with `#!`. */
  shebang: string | undefined;
  statements: Statement[];
  /** The highest id given out so far. */
  lastId: number;
}

export interface Block extends NodeBase<"Block"> {
  statements: Statement[];
}

export interface EmptyStatement extends NodeBase<"EmptyStatement"> {}

export interface ExpressionStatement extends NodeBase<"ExpressionStatement"> {
  expression: Expression;
}

/** `if`. An `else if` chain nests through `whenFalse`, thousands deep: follow it in a loop. */
export interface PredicateJunction extends NodeBase<"PredicateJunction"> {
  condition: Expression;
  whenTrue: Statement;
  whenFalse: Statement | undefined;
}

export interface WhilePredicateLoop extends NodeBase<"WhilePredicateLoop"> {
  condition: Expression;
  body: Statement;
}

export interface DoWhilePredicateLoop extends NodeBase<"DoWhilePredicateLoop"> {
  body: Statement;
  condition: Expression;
}

/** `for (initializer; condition; update)` */
export interface ForPredicateLoop extends NodeBase<"ForPredicateLoop"> {
  initializer: VariableDeclarationList | Expression | undefined;
  condition: Expression | undefined;
  update: Expression | undefined;
  body: Statement;
}

/** `for (target in subject)` */
export interface ForKeysLoop extends NodeBase<"ForKeysLoop"> {
  target: VariableDeclarationList | AssignmentTarget;
  subject: Expression;
  body: Statement;
}

/** `for (target of subject)` and `for await` */
export interface ForMembersLoop extends NodeBase<"ForMembersLoop"> {
  awaits: boolean;
  target: VariableDeclarationList | AssignmentTarget;
  subject: Expression;
  body: Statement;
}

/** `break`, of a loop, a `switch` or a label. */
export interface LoopBreak extends NodeBase<"LoopBreak"> {
  label: Identifier | undefined;
}

/** `continue` */
export interface JumpToNextIteration extends NodeBase<"JumpToNextIteration"> {
  label: Identifier | undefined;
}

/** `return` */
export interface FunctionTermination extends NodeBase<"FunctionTermination"> {
  value: Expression | undefined;
}

/** `throw` */
export interface RaiseError extends NodeBase<"RaiseError"> {
  value: Expression;
}

/** `switch` */
export interface MatchJunction extends NodeBase<"MatchJunction"> {
  subject: Expression;
  clauses: MatchClause[];
}

/** `case test:`, or `default:` without a test. */
export interface MatchClause extends NodeBase<"MatchClause"> {
  test: Expression | undefined;
  statements: Statement[];
}

/** `try` */
export interface ErrorTrapJunction extends NodeBase<"ErrorTrapJunction"> {
  body: Block;
  handler: ErrorHandlerClause | undefined;
  finalizer: Block | undefined;
}

/** `catch` */
export interface ErrorHandlerClause extends NodeBase<"ErrorHandlerClause"> {
  binding: Pattern | undefined;
  type: TypeNode | undefined;
  body: Block;
}

export interface Label extends NodeBase<"Label"> {
  label: Identifier;
  body: Statement;
}

/** `with` */
export interface PrioritySymbolResolutionContext extends NodeBase<"PrioritySymbolResolutionContext"> {
  subject: Expression;
  body: Statement;
}

/** `debugger` */
export interface Breakpoint extends NodeBase<"Breakpoint"> {}

export type Statement =
  | Block
  | EmptyStatement
  | ExpressionStatement
  | PredicateJunction
  | WhilePredicateLoop
  | DoWhilePredicateLoop
  | ForPredicateLoop
  | ForKeysLoop
  | ForMembersLoop
  | LoopBreak
  | JumpToNextIteration
  | FunctionTermination
  | RaiseError
  | MatchJunction
  | ErrorTrapJunction
  | Label
  | PrioritySymbolResolutionContext
  | Breakpoint
  | Declaration
  | ModuleStatement
  | IfDirective<Statement>
  | CompilerDirective
  | AssertDirective
  | InsertDirective;

export type StatementPart = MatchClause | ErrorHandlerClause;
