package sempiler.runtime;

/** Refers to a JavaScript object. Two handles are equal if they refer to the same one. */
public class JsHandle {
  /** Keeps the constructor that takes an object apart from those of the API. */
  public static final class Target {
    private final Object value;

    public Target(Object value) {
      this.value = value;
    }
  }

  /** An object of the host's, as JavaScript holds it. */
  private static final class Foreign extends JsOpenObject {
    private final Object value;

    Foreign(Object value) {
      this.value = value;
    }
  }

  final Object target;

  protected JsHandle(Target target) {
    this.target = target.value;
  }

  protected static Object targetOf(JsHandle handle) {
    return handle.target;
  }

  static JsObject foreign(Object value) {
    return new Foreign(value);
  }

  /** Null unless the value came from {@link #foreign}. */
  static Object foreignIn(Object value) {
    return value instanceof Foreign foreign ? foreign.value : null;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof JsHandle handle && handle.target == target;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(target);
  }
}
