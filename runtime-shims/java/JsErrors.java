package sempiler.runtime;

/**
 * The methods of errors. They are kept off {@link JsError}, where they would take names from its
 * subclasses.
 */
public final class JsErrors {
  private JsErrors() {}

  public static String text(JsError error) {
    return error.builtinText();
  }

  /** JavaScript leaves stack traces open, and these errors have none. */
  public static void captureStackTrace(Object target) {}

  public static void captureStackTrace(Object target, Object limit) {}

  public static JsError aggregate(Object errors) {
    return aggregate(errors, null);
  }

  public static JsError aggregate(Object errors, Object message) {
    return aggregate(errors, message, null);
  }

  public static JsError aggregate(Object errors, Object message, Object options) {
    JsError error = JsError.create("AggregateError", message, options);
    error.defineHidden("errors", JsArray.take(errors, -1));
    return error;
  }

  public static <R> JsArray<R> errorsOf(JsError aggregate) {
    return JsArray.cast(aggregate.getProperty("errors"));
  }
}
