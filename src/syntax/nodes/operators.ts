export const BINARY_OPERATORS = {
  Addition: "+",
  Subtraction: "-",
  Multiplication: "*",
  Division: "/",
  Remainder: "%",
  Exponentiation: "**",
  BitwiseAnd: "&",
  BitwiseOr: "|",
  BitwiseExclusiveOr: "^",
  BitwiseLeftShift: "<<",
  BitwiseRightShift: ">>",
  BitwiseUnsignedRightShift: ">>>",
  LogicalAnd: "&&",
  LogicalOr: "||",
  NullCoalescence: "??",
  LooseEquivalent: "==",
  LooseNonEquivalent: "!=",
  StrictEquivalent: "===",
  StrictNonEquivalent: "!==",
  StrictLessThan: "<",
  StrictLessThanOrEquivalent: "<=",
  StrictGreaterThan: ">",
  StrictGreaterThanOrEquivalent: ">=",
  MembershipTest: "in",
  TypeTest: "instanceof",
  Sequence: ",",
} as const;

export const ASSIGNMENT_OPERATORS = {
  Assignment: "=",
  AdditionAssignment: "+=",
  SubtractionAssignment: "-=",
  MultiplicationAssignment: "*=",
  DivisionAssignment: "/=",
  RemainderAssignment: "%=",
  ExponentiationAssignment: "**=",
  BitwiseAndAssignment: "&=",
  BitwiseOrAssignment: "|=",
  BitwiseExclusiveOrAssignment: "^=",
  BitwiseLeftShiftAssignment: "<<=",
  BitwiseRightShiftAssignment: ">>=",
  BitwiseUnsignedRightShiftAssignment: ">>>=",
  LogicalAndAssignment: "&&=",
  LogicalOrAssignment: "||=",
  NullCoalescenceAssignment: "??=",
} as const;

export const UNARY_OPERATORS = {
  ArithmeticNegation: "-",
  Identity: "+",
  LogicalNegation: "!",
  BitwiseNegation: "~",
  TypeInterrogation: "typeof",
  Discard: "void",
  Destruction: "delete",
  Await: "await",
} as const;

export const UPDATE_OPERATORS = {
  PreIncrement: "++",
  PreDecrement: "--",
  PostIncrement: "++",
  PostDecrement: "--",
} as const;

export type BinaryKind = keyof typeof BINARY_OPERATORS;
export type AssignmentKind = keyof typeof ASSIGNMENT_OPERATORS;
export type UnaryKind = keyof typeof UNARY_OPERATORS;
export type UpdateKind = keyof typeof UPDATE_OPERATORS;

/** The operation that each compound assignment performs. */
export const COMPOUND_OPERATIONS = {
  AdditionAssignment: "Addition",
  SubtractionAssignment: "Subtraction",
  MultiplicationAssignment: "Multiplication",
  DivisionAssignment: "Division",
  RemainderAssignment: "Remainder",
  ExponentiationAssignment: "Exponentiation",
  BitwiseAndAssignment: "BitwiseAnd",
  BitwiseOrAssignment: "BitwiseOr",
  BitwiseExclusiveOrAssignment: "BitwiseExclusiveOr",
  BitwiseLeftShiftAssignment: "BitwiseLeftShift",
  BitwiseRightShiftAssignment: "BitwiseRightShift",
  BitwiseUnsignedRightShiftAssignment: "BitwiseUnsignedRightShift",
  LogicalAndAssignment: "LogicalAnd",
  LogicalOrAssignment: "LogicalOr",
  NullCoalescenceAssignment: "NullCoalescence",
} as const satisfies Record<Exclude<AssignmentKind, "Assignment">, BinaryKind>;

/** Turns one of the tables above around: from operator text to kind. */
export function kindsByOperator<Kind extends string>(operators: Record<Kind, string>): ReadonlyMap<string, Kind> {
  return new Map(kindsOf(operators).map((kind) => [operators[kind], kind]));
}

export function kindsOf<Kind extends string>(operators: Record<Kind, string>): Kind[] {
  return Object.keys(operators) as Kind[];
}
