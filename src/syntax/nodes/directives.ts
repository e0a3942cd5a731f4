import type { NodeBase } from "./base.ts";
import type { ClassMember } from "./declarations.ts";
import type { Expression, InterpolatedString } from "./expressions.ts";
import type { Statement } from "./statements.ts";
import type { TypeMember } from "./types.ts";

/** An expression. As a statement it is the whole of an ExpressionStatement. */
export interface RunDirective extends NodeBase<"RunDirective"> {
  operand: Expression;
}

/** An expression. As a statement it is the whole of an ExpressionStatement. */
export interface EmitDirective extends NodeBase<"EmitDirective"> {
  template: InterpolatedString;
}

/** Every spelling of `#if`. The branches hold no Block for their braces; `else if` is `whenFalse: [IfDirective]`. */
export interface IfDirective<Item = Statement | ClassMember | TypeMember> extends NodeBase<"IfDirective"> {
  condition: Expression;
  whenTrue: Item[];
  whenFalse: Item[];
}

export interface CompilerDirective extends NodeBase<"CompilerDirective"> {
  statement: Statement;
}

export interface AssertDirective extends NodeBase<"AssertDirective"> {
  condition: Expression;
  message: Expression | undefined;
}

export type FragmentPosition = "statements" | "class-members" | "interface-members" | "expression";

/** Stands directly as a statement, a member or an expression; `position` says which. */
export interface InsertDirective extends NodeBase<"InsertDirective"> {
  operand: Expression;
  position: FragmentPosition;
}

export type Directive =
  RunDirective | EmitDirective | IfDirective | CompilerDirective | AssertDirective | InsertDirective;
