package sempiler.runtime;

/** Holds a variable that closures share, since a lambda captures only what never changes. */
public final class JsCell<T> {
  public T value;

  public JsCell(T value) {
    this.value = value;
  }

  /** A cell for a number. */
  public static final class OfDouble {
    public double value;

    public OfDouble(double value) {
      this.value = value;
    }
  }

  /** A cell for a number that is known to be a 32-bit integer. */
  public static final class OfInt {
    public int value;

    public OfInt(int value) {
      this.value = value;
    }
  }

  /** A cell for a boolean. */
  public static final class OfBoolean {
    public boolean value;

    public OfBoolean(boolean value) {
      this.value = value;
    }
  }
}
