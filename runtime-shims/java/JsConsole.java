package sempiler.runtime;

import java.util.StringJoiner;

/** What {@code console.log} does with primitives alone. */
public final class JsConsole {
  private static final Double NEGATIVE_ZERO = -0.0;

  private JsConsole() {}

  public static void log(Object... values) {
    StringJoiner line = new StringJoiner(" ", "", "\n");
    for (Object value : values) {
      line.add(NEGATIVE_ZERO.equals(value) ? "-0" : Js.primitiveToText(value));
    }
    StandardStreams.write(line.toString());
  }
}
