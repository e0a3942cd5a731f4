package sempiler.runtime;

/** A JavaScript exception, as the host of a library sees it. */
public final class JsLibraryException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String ORIGINAL = "javaException";

  private final String name;

  private JsLibraryException(String name, String message) {
    super(message);
    this.name = name;
  }

  /** The error's {@code name}, such as {@code RangeError}. */
  public String getName() {
    return name;
  }

  @Override
  public String toString() {
    return name + ": " + getMessage();
  }

  /** What the host gets for something that translated code threw. */
  static RuntimeException from(Throwable thrown) {
    if (thrown instanceof JsFault) {
      return new JsLibraryException("TypeError", thrown.getMessage());
    }
    if (thrown instanceof RuntimeException other && !(thrown instanceof JsException)) {
      return other;
    }
    Object value = JsException.valueOf(thrown);
    if (!(value instanceof JsError error)) {
      String text = value instanceof JsObject ? "Uncaught exception" : Js.primitiveToText(value);
      return new JsLibraryException("Error", text);
    }
    if (JsHandle.foreignIn(error.getProperty(ORIGINAL)) instanceof RuntimeException original) {
      return original;
    }
    return new JsLibraryException(textOf(error, "name"), textOf(error, "message"));
  }

  /** What translated code gets for something that the host threw. */
  static JsError toError(Throwable thrown) {
    JsError error = JsError.of("Error", thrown.getMessage() == null ? "" : thrown.getMessage());
    error.defineHidden(ORIGINAL, JsHandle.foreign(thrown));
    return error;
  }

  private static String textOf(JsError error, String key) {
    return error.getProperty(key) instanceof String text ? text : "";
  }
}
