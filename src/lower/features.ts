/** What a target language has, and so what lowering may leave for its printer. */
export interface Features {
  /** `finally`. */
  readonly hasFinally: boolean;
  /** Whether a parameter, or the variable of a `forEach` or a `catch`, may be assigned. */
  readonly assignsParameters: boolean;
  /** Whether `x += f()` reads `x`, and `a.b = f()` reads `a`, before `f` runs. */
  readonly readsTargetsFirst: boolean;
}
