package sempiler.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The operators and methods of bigints. */
public final class JsBigInts {
  private static final Map<String, BigInteger> LITERALS = new ConcurrentHashMap<>();

  private JsBigInts() {}

  /** A literal that is too large for a {@code long}, whose digits are read only once. */
  public static BigInteger literal(String digits) {
    BigInteger value = LITERALS.get(digits);
    if (value == null) {
      value = new BigInteger(digits);
      LITERALS.put(digits, value);
    }
    return value;
  }

  public static BigInteger from(Object value) {
    Object primitive = Js.toPrimitive(value, "number");
    return primitive instanceof Double number ? fromNumber(number) : convert(primitive);
  }

  /** The implicit conversion, which takes no number. */
  static BigInteger convert(Object value) {
    Object primitive = Js.toPrimitive(value, "number");
    if (primitive instanceof BigInteger integer) {
      return integer;
    }
    if (primitive instanceof Boolean flag) {
      return flag ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger parsed = primitive instanceof String text ? NumberParser.parseInteger(text) : null;
    if (parsed == null) {
      throw JsException.of(
          primitive instanceof String ? "SyntaxError" : "TypeError",
          "Cannot convert " + Js.primitiveToText(primitive) + " to a BigInt");
    }
    return parsed;
  }

  public static BigInteger fromNumber(double number) {
    if (!JsNumbers.isInteger(number)) {
      throw JsException.rangeError(
          "The number "
              + Js.text(number)
              + " cannot be converted to a BigInt because it is not an integer");
    }
    return Math.abs(number) < 0x1p63
        ? BigInteger.valueOf((long) number)
        : new BigDecimal(number).toBigInteger();
  }

  public static double toNumber(BigInteger value) {
    return value.doubleValue();
  }

  public static String text(BigInteger value) {
    return value.toString();
  }

  public static String toRadix(BigInteger value) {
    return text(value);
  }

  public static String toRadix(BigInteger value, double radix) {
    return value.toString(JsNumbers.checkedRadix(radix));
  }

  public static BigInteger itself(BigInteger value) {
    return value;
  }

  public static BigInteger asUintN(double bits, BigInteger value) {
    int count = Indices.size(bits, "Invalid number of bits");
    if (value.signum() >= 0 && value.bitLength() <= count) {
      return value;
    }
    JsOperators.requireFits(count);
    return value.and(BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE));
  }

  public static BigInteger asIntN(double bits, BigInteger value) {
    int count = Indices.size(bits, "Invalid number of bits");
    if (value.bitLength() < count) {
      return value;
    }
    BigInteger low = asUintN(count, value);
    return count > 0 && low.testBit(count - 1)
        ? low.subtract(BigInteger.ONE.shiftLeft(count))
        : low;
  }

  /** The 64 bits read as unsigned. */
  static BigInteger unsigned(long bits) {
    return asUintN(Long.SIZE, BigInteger.valueOf(bits));
  }

  public static BigInteger add(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  public static BigInteger subtract(BigInteger a, BigInteger b) {
    return a.subtract(b);
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    if (areSmall(a, b)) {
      return BigInteger.valueOf(a.longValue() / b.longValue());
    }
    return a.divide(JsOperators.divisor(b));
  }

  public static BigInteger remainder(BigInteger a, BigInteger b) {
    if (areSmall(a, b)) {
      return BigInteger.valueOf(a.longValue() % b.longValue());
    }
    return a.remainder(JsOperators.divisor(b));
  }

  /** Whether they can be divided as {@code long}s, which is several times faster. */
  private static boolean areSmall(BigInteger dividend, BigInteger divisor) {
    return divisor.signum() > 0
        && dividend.bitLength() < Long.SIZE
        && divisor.bitLength() < Long.SIZE;
  }

  public static BigInteger power(BigInteger base, BigInteger exponent) {
    return JsOperators.raise(base, exponent);
  }

  public static BigInteger bitAnd(BigInteger a, BigInteger b) {
    return a.and(b);
  }

  public static BigInteger bitOr(BigInteger a, BigInteger b) {
    return a.or(b);
  }

  public static BigInteger bitXor(BigInteger a, BigInteger b) {
    return a.xor(b);
  }

  public static BigInteger shiftLeft(BigInteger value, BigInteger count) {
    return JsOperators.shift(value, count);
  }

  public static BigInteger shiftRight(BigInteger value, BigInteger count) {
    return JsOperators.shift(value, count.negate());
  }

  public static BigInteger negate(BigInteger value) {
    return value.negate();
  }

  public static BigInteger bitNot(BigInteger value) {
    return value.not();
  }
}
