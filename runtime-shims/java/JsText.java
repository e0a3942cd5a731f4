package sempiler.runtime;

/**
 * A string that is cheap to append to. It never changes: texts share a builder, each seeing only as
 * much as it had when it was made. Null is the empty text.
 */
public final class JsText {
  private final StringBuilder units;
  private final int length;
  private String whole;

  private JsText(StringBuilder units, int length, String whole) {
    this.units = units;
    this.length = length;
    this.whole = whole;
  }

  public static JsText of(String text) {
    return new JsText(null, text.length(), text);
  }

  public static JsText plus(JsText text, String more) {
    if (length(text) == 0) {
      return of(more);
    }
    boolean endsBuilder = text.units != null && text.units.length() == text.length;
    StringBuilder units = endsBuilder ? text.units : new StringBuilder(read(text));
    return new JsText(units, units.append(more).length(), null);
  }

  public static int length(JsText text) {
    return text == null ? 0 : text.length;
  }

  public static String read(JsText text) {
    if (text == null) {
      return "";
    }
    if (text.whole == null) {
      text.whole = text.units.substring(0, text.length);
    }
    return text.whole;
  }
}
