package sempiler.runtime;

/** Every error. Its {@link #jsClass} tells which kind it is. */
public class JsError extends JsOpenObject {
  private final JsClass builtinClass;

  protected JsError() {
    this("Error");
  }

  private JsError(String className) {
    builtinClass = JsClass.builtin(className);
  }

  public static JsError create(String className, Object message, Object options) {
    JsError error = new JsError(className);
    error.initialize(message, options);
    return error;
  }

  public static JsError of(String className, String message) {
    return create(className, message, null);
  }

  /** What {@code super(message, options)} does. */
  public final void initialize(Object message, Object options) {
    if (message != null) {
      defineHidden("message", Js.toText(message));
    }
    if (options instanceof JsObject given && given.hasProperty("cause")) {
      defineHidden("cause", given.getProperty("cause"));
    }
  }

  @Override
  public JsClass jsClass() {
    return builtinClass;
  }

  @Override
  final String builtinTag() {
    return "Error";
  }

  @Override
  final String builtinText() {
    String name = textOf("name", "Error");
    String message = textOf("message", "");
    return name.isEmpty() || message.isEmpty() ? name + message : name + ": " + message;
  }

  private String textOf(String key, String fallback) {
    Object value = getProperty(key);
    return value == null ? fallback : Js.toText(value);
  }
}
