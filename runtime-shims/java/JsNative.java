package sempiler.runtime;

import java.math.BigInteger;

/** Takes in the values of verbatim Java. */
public final class JsNative {
  private JsNative() {}

  /** Widens any of Java's numbers, so that arithmetic on it is JavaScript's. */
  public static double number(double number) {
    return number;
  }

  /** The dynamic form of a Java value. */
  public static Object value(Object value) {
    if (value instanceof Number number && !(value instanceof BigInteger)) {
      return number.doubleValue();
    }
    return value instanceof Character ? value.toString() : value;
  }
}
