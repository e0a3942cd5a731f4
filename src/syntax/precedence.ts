import { type BinaryKind, type Expression, isAssignment, isBinary, isUnary, isUpdate } from "./ast.ts";

/** How tightly each form of expression binds. */
export const Precedence = {
  Sequence: 0,
  Assignment: 1,
  Conditional: 2,
  LogicalOr: 3,
  LogicalAnd: 4,
  BitwiseOr: 5,
  BitwiseExclusiveOr: 6,
  BitwiseAnd: 7,
  Equality: 8,
  Relational: 9,
  Shift: 10,
  Additive: 11,
  Multiplicative: 12,
  Exponentiation: 13,
  Unary: 14,
  Update: 15,
  Access: 16,
} as const;

export const BINARY_PRECEDENCE: Readonly<Record<BinaryKind, number>> = {
  Sequence: Precedence.Sequence,
  NullCoalescence: Precedence.LogicalOr,
  LogicalOr: Precedence.LogicalOr,
  LogicalAnd: Precedence.LogicalAnd,
  BitwiseOr: Precedence.BitwiseOr,
  BitwiseExclusiveOr: Precedence.BitwiseExclusiveOr,
  BitwiseAnd: Precedence.BitwiseAnd,
  LooseEquivalent: Precedence.Equality,
  LooseNonEquivalent: Precedence.Equality,
  StrictEquivalent: Precedence.Equality,
  StrictNonEquivalent: Precedence.Equality,
  StrictLessThan: Precedence.Relational,
  StrictLessThanOrEquivalent: Precedence.Relational,
  StrictGreaterThan: Precedence.Relational,
  StrictGreaterThanOrEquivalent: Precedence.Relational,
  MembershipTest: Precedence.Relational,
  TypeTest: Precedence.Relational,
  BitwiseLeftShift: Precedence.Shift,
  BitwiseRightShift: Precedence.Shift,
  BitwiseUnsignedRightShift: Precedence.Shift,
  Addition: Precedence.Additive,
  Subtraction: Precedence.Additive,
  Multiplication: Precedence.Multiplicative,
  Division: Precedence.Multiplicative,
  Remainder: Precedence.Multiplicative,
  Exponentiation: Precedence.Exponentiation,
};

/** Apart from any parentheses of its own. */
export function precedenceOf(expression: Expression): number {
  switch (expression.kind) {
    case "Identifier":
    case "QualifiedAccess":
    case "Invocation":
      return Precedence.Access;
    case "LambdaDeclaration":
    case "InterimSuspension":
      return Precedence.Assignment;
    case "PredicateFlat":
      return Precedence.Conditional;
    case "Satisfaction":
      return Precedence.Relational;
    case "ForcedCast":
      return expression.style === "as" ? Precedence.Relational : Precedence.Unary;
    case "RunDirective":
    case "InsertDirective":
      return Precedence.Unary;
    case "JsxElement":
    case "JsxFragment":
      return Precedence.Update;
    case "NumericConstant":
    case "BigIntConstant":
      return expression.value < 0 || Object.is(expression.value, -0) ? Precedence.Unary : Precedence.Access;
    default:
      if (isBinary(expression)) return BINARY_PRECEDENCE[expression.kind];
      if (isAssignment(expression)) return Precedence.Assignment;
      if (isUnary(expression)) return Precedence.Unary;
      return isUpdate(expression) ? Precedence.Update : Precedence.Access;
  }
}
