/** What a target language has, and so what lowering may leave for its printer. */
export interface Features {
  /** `finally`. */
  readonly hasFinally: boolean;
  /** Whether a parameter, or the variable of a `forEach` or a `catch`, may be assigned. */
  readonly assignsParameters: boolean;
  /** Whether `x += f()` reads `x` before `f` runs. */
  readonly readsTargetsFirst: boolean;
  /** Whether `+=` on a string copies it. */
  readonly copiesToAppend?: boolean | undefined;
  /** Whether its shims have `IntArrays`. */
  readonly hasIntArrays?: boolean | undefined;
  /** Whether a `forEach` over a literal, or over `IntArrays.of`, may have an `int` variable. */
  readonly loopsOverIntLiterals?: boolean | undefined;
  /** Whether a handler sees a stack overflow, which any call may raise. */
  readonly catchesStackOverflow?: boolean | undefined;
  /** Whether its compiler searches for the types of literals and operators, which takes exponential time. */
  readonly searchesOverloads?: boolean | undefined;
}
