package sempiler.runtime;

/**
 * A value was not what its type promised. Unlike an exception, translated code cannot catch this.
 */
public final class JsFault extends Error {
  private static final long serialVersionUID = 1;

  static final String MISSING_VALUE = "found undefined or null where the type promises a value";

  private JsFault(String message) {
    super(message);
  }

  /**
   * Ends a program at once, so that no {@code finally} block runs. A library's host gets the error
   * instead.
   */
  static JsFault of(String message) {
    JsFault fault = new JsFault(message);
    if (JsProgram.isRunning()) {
      JsProgram.fail(fault);
    }
    return fault;
  }

  static JsFault unexpected(Object value, String expected) {
    return of("found " + describe(value) + " where the type promises " + expected);
  }

  public static JsFault unreachable() {
    return of("reached code that the types rule out");
  }

  private static String describe(Object value) {
    if (Js.isNullish(value)) {
      return Js.primitiveToText(value);
    }
    return value instanceof JsObject
        ? "an instance of " + value.getClass().getSimpleName()
        : "a " + Js.typeOf(value);
  }
}
