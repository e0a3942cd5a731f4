package sempiler.runtime;

import java.math.BigInteger;

/**
 * The language's own operations on dynamic values.
 *
 * <p>A dynamic value is an {@code Object}. JavaScript's {@code undefined} is Java's {@code null},
 * JavaScript's {@code null} is {@link #NULL}, and a number is always a {@code Double}. The rest are
 * {@code Boolean}, {@code String}, {@code BigInteger}, {@link JsSymbol} and {@link JsObject}.
 */
public final class Js {
  public static final Object UNDEFINED = null;
  public static final Object NULL = Null.INSTANCE;

  private enum Null {
    INSTANCE;

    @Override
    public String toString() {
      return "null";
    }
  }

  private Js() {}

  public static String typeOf(Object value) {
    if (value == null) {
      return "undefined";
    }
    if (value instanceof Double) {
      return "number";
    }
    if (value instanceof String) {
      return "string";
    }
    if (value instanceof Boolean) {
      return "boolean";
    }
    if (value instanceof BigInteger) {
      return "bigint";
    }
    if (value instanceof JsSymbol) {
      return "symbol";
    }
    return value instanceof JsFunction ? "function" : "object";
  }

  public static boolean truthy(Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    if (value instanceof Double number) {
      return truthy(number.doubleValue());
    }
    if (value instanceof String text) {
      return !text.isEmpty();
    }
    if (value instanceof BigInteger integer) {
      return integer.signum() != 0;
    }
    return !isNullish(value);
  }

  public static boolean truthy(double number) {
    return Math.abs(number) > 0;
  }

  public static boolean isUndefined(Object value) {
    return value == null;
  }

  public static boolean isNull(Object value) {
    return value == NULL;
  }

  public static boolean isNullish(Object value) {
    return value == null || value == NULL;
  }

  public static boolean strictEquals(Object left, Object right) {
    if (left instanceof Double a) {
      return right instanceof Double b && a.doubleValue() == b.doubleValue();
    }
    if (left instanceof String text) {
      return text.equals(right);
    }
    return left == right
        || ((left instanceof Boolean || left instanceof BigInteger) && left.equals(right));
  }

  public static double toNumber(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    Object primitive = toPrimitive(value, "number");
    if (primitive instanceof BigInteger) {
      throw JsException.typeError("Cannot convert a BigInt value to a number");
    }
    if (primitive instanceof JsSymbol) {
      throw JsException.typeError("Cannot convert a Symbol value to a number");
    }
    return primitiveToNumber(primitive);
  }

  /** A number or a bigint. */
  public static Object toNumeric(Object value) {
    Object primitive = toPrimitive(value, "number");
    if (primitive instanceof Double || primitive instanceof BigInteger) {
      return primitive;
    }
    return toNumber(primitive);
  }

  public static double primitiveToNumber(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof String text) {
      return NumberParser.parse(text);
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value == NULL ? 0 : Double.NaN;
  }

  public static String toText(Object value) {
    if (value instanceof String text) {
      return text;
    }
    Object primitive = toPrimitive(value, "string");
    if (primitive instanceof JsSymbol) {
      throw JsException.typeError("Cannot convert a Symbol value to a string");
    }
    return primitiveToText(primitive);
  }

  public static String primitiveToText(Object value) {
    if (value instanceof Double number) {
      return text(number);
    }
    return value == null ? "undefined" : value.toString();
  }

  public static String text(double number) {
    return NumberPrinter.print(number);
  }

  public static String text(int number) {
    return Integer.toString(number);
  }

  public static String text(boolean flag) {
    return Boolean.toString(flag);
  }

  public static int toInt32(double number) {
    // A cast to long saturates from 2^63 on.
    return (int) (long) (Math.abs(number) < 0x1p63 ? number : number % 0x1p32);
  }

  /** {@code dividend % divisor}, for which Java calls a slow routine. */
  public static double mod(double dividend, double divisor) {
    boolean isNegative = Double.doubleToRawLongBits(dividend) < 0;
    double size = Math.abs(dividend);
    if (size < 0x1p53 && divisor >= 1 && Math.floor(divisor) == divisor) {
      // Exact, unless the quotient was rounded up to a whole number or the divisor is infinite.
      double remainder = size - Math.floor(size / divisor) * divisor;
      if (remainder >= 0) {
        return isNegative ? -remainder : remainder;
      }
    }
    return modOfLarge(dividend, divisor);
  }

  public static double mod(int dividend, int divisor) {
    return dividend >= 0 && divisor > 0 ? dividend % divisor : mod((double) dividend, divisor);
  }

  private static double modOfLarge(double dividend, double divisor) {
    long a = (long) dividend;
    long b = (long) divisor;
    boolean areWhole = a == dividend && b == divisor && Math.max(a, b) < Long.MAX_VALUE;
    return areWhole && a > 0 && b > 0 ? a % b : dividend % divisor;
  }

  /**
   * What to {@code switch} on for a number: one that is no {@code int} gives the least, which is
   * never a case.
   */
  public static int toCase(double number) {
    return (int) number == number ? (int) number : Integer.MIN_VALUE;
  }

  public static boolean itself(boolean flag) {
    return flag;
  }

  public static double unsigned(int bits) {
    return bits & 0xffffffffL;
  }

  /** A string or a symbol. */
  public static Object toKey(Object value) {
    Object primitive = toPrimitive(value, "string");
    return primitive instanceof JsSymbol ? primitive : primitiveToText(primitive);
  }

  /** The hint is "string", "number" or "default". */
  static Object toPrimitive(Object value, String hint) {
    return value instanceof JsObject object ? PrimitiveConversion.convert(object, hint) : value;
  }

  public static Object requireObject(Object value, String key) {
    if (isNullish(value)) {
      throw JsException.typeError(
          "Cannot read properties of " + primitiveToText(value) + " (reading '" + key + "')");
    }
    return value;
  }

  /** The value of an optional whose property {@code key} is about to be read. */
  public static <T> T required(T value, String key) {
    requireObject(value, key);
    return value;
  }

  public static JsFunction callable(Object value, String description) {
    if (value instanceof JsFunction function) {
      return function;
    }
    throw JsException.typeError(description + " is not a function");
  }

  public static double asNumber(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw JsFault.unexpected(value, "a number");
  }

  public static boolean asBoolean(Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw JsFault.unexpected(value, "a boolean");
  }

  public static String asString(Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw JsFault.unexpected(value, "a string");
  }

  /** Unlike Java's cast, this does not let {@code undefined} through. */
  public static <T> T cast(Object value, Class<T> type) {
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw JsFault.unexpected(value, "an instance of " + type.getSimpleName());
  }

  public static <T> T present(T value) {
    if (value == null) {
      throw JsFault.of(JsFault.MISSING_VALUE);
    }
    return value;
  }

  /** The dynamic form of an optional whose empty case means {@code null}. */
  public static Object orNull(Object optional) {
    return optional == null ? NULL : optional;
  }

  /** The reverse of {@link #orNull}. */
  public static Object emptyIfNull(Object value) {
    return present(value) == NULL ? null : value;
  }
}
