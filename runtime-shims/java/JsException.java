package sempiler.runtime;

/** A thrown JavaScript value, on its way to a {@code catch}. */
public final class JsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Object value;

  public JsException(Object value) {
    super(null, null, false, false);
    this.value = value;
  }

  public Object value() {
    return value;
  }

  /** What a JavaScript {@code catch} receives for a {@code JsException} or a stack overflow. */
  public static Object valueOf(Throwable thrown) {
    return thrown instanceof JsException exception
        ? exception.value
        : JsError.of("RangeError", "Maximum call stack size exceeded");
  }

  static JsException typeError(String message) {
    return of("TypeError", message);
  }

  static JsException rangeError(String message) {
    return of("RangeError", message);
  }

  static JsException of(String className, String message) {
    return new JsException(JsError.of(className, message));
  }

  @Override
  public String getMessage() {
    try {
      if (value instanceof JsError error) {
        return error.builtinText();
      }
      return "Uncaught " + (value instanceof JsSymbol ? value : Js.toText(value));
    } catch (JsException unprintable) {
      return "Uncaught exception";
    }
  }
}
