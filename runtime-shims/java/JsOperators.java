package sempiler.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;

/** JavaScript's operators, on operands of any kind. */
public final class JsOperators {
  /** The most bits that a bigint has on Node. */
  private static final long MOST_BITS = 1L << 30;

  private JsOperators() {}

  public static Object add(Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a + b;
    }
    Object a = Js.toPrimitive(left, "default");
    Object b = Js.toPrimitive(right, "default");
    if (a instanceof String || b instanceof String) {
      return Js.toText(a).concat(Js.toText(b));
    }
    return compute(a, b, Double::sum, BigInteger::add);
  }

  public static Object subtract(Object left, Object right) {
    return compute(left, right, (a, b) -> a - b, BigInteger::subtract);
  }

  public static Object multiply(Object left, Object right) {
    return compute(left, right, (a, b) -> a * b, BigInteger::multiply);
  }

  public static Object divide(Object left, Object right) {
    return compute(left, right, (a, b) -> a / b, (a, b) -> a.divide(divisor(b)));
  }

  public static Object remainder(Object left, Object right) {
    return compute(left, right, Js::mod, (a, b) -> a.remainder(divisor(b)));
  }

  public static Object power(Object left, Object right) {
    return compute(left, right, JsMath::pow, JsOperators::raise);
  }

  public static Object bitAnd(Object left, Object right) {
    return compute(left, right, (a, b) -> Js.toInt32(a) & Js.toInt32(b), BigInteger::and);
  }

  public static Object bitOr(Object left, Object right) {
    return compute(left, right, (a, b) -> Js.toInt32(a) | Js.toInt32(b), BigInteger::or);
  }

  public static Object bitXor(Object left, Object right) {
    return compute(left, right, (a, b) -> Js.toInt32(a) ^ Js.toInt32(b), BigInteger::xor);
  }

  public static Object shiftLeft(Object left, Object right) {
    return compute(left, right, (a, b) -> Js.toInt32(a) << Js.toInt32(b), JsOperators::shift);
  }

  public static Object shiftRight(Object left, Object right) {
    return compute(
        left, right, (a, b) -> Js.toInt32(a) >> Js.toInt32(b), (a, b) -> shift(a, b.negate()));
  }

  public static Object shiftRightUnsigned(Object left, Object right) {
    return Js.unsigned(Js.toInt32(Js.toNumber(left)) >>> Js.toInt32(Js.toNumber(right)));
  }

  public static Object negate(Object value) {
    Object numeric = Js.toNumeric(value);
    return numeric instanceof BigInteger integer
        ? integer.negate()
        : Double.valueOf(-(Double) numeric);
  }

  public static Object bitNot(Object value) {
    Object numeric = Js.toNumeric(value);
    return numeric instanceof BigInteger integer
        ? integer.not()
        : Double.valueOf(~Js.toInt32((Double) numeric));
  }

  /** {@code ++} and {@code --}. */
  public static Object step(Object value, int amount) {
    Object numeric = Js.toNumeric(value);
    return numeric instanceof BigInteger integer
        ? integer.add(BigInteger.valueOf(amount))
        : Double.valueOf((Double) numeric + amount);
  }

  public static boolean lessThan(Object left, Object right) {
    return compare(left, right) < 0;
  }

  public static boolean lessOrEqual(Object left, Object right) {
    return compare(left, right) <= 0;
  }

  public static boolean greaterThan(Object left, Object right) {
    return compare(left, right) > 0;
  }

  public static boolean greaterOrEqual(Object left, Object right) {
    return compare(left, right) >= 0;
  }

  public static boolean looseEquals(Object left, Object right) {
    if (Js.isNullish(left) || Js.isNullish(right)) {
      return Js.isNullish(left) && Js.isNullish(right);
    }
    if (left instanceof JsObject && right instanceof JsObject) {
      return left == right;
    }
    Object a = Js.toPrimitive(left, "default");
    Object b = Js.toPrimitive(right, "default");
    if (a instanceof JsSymbol || b instanceof JsSymbol || Js.isNullish(a) || Js.isNullish(b)) {
      return a == b;
    }
    return compare(a, b) == 0;
  }

  /** Negative, zero or positive; NaN if the two have no order. */
  private static double compare(Object left, Object right) {
    return left instanceof String first && right instanceof String second
        ? first.compareTo(second)
        : compareConverted(left, right);
  }

  private static double compareConverted(Object left, Object right) {
    Object a = Js.toPrimitive(left, "number");
    Object b = Js.toPrimitive(right, "number");
    if (a instanceof String first && b instanceof String second) {
      return first.compareTo(second);
    }
    if (a instanceof BigInteger integer) {
      return compareInteger(integer, b);
    }
    if (b instanceof BigInteger integer) {
      return -compareInteger(integer, a);
    }
    double x = Js.toNumber(a);
    double y = Js.toNumber(b);
    return x == y ? 0 : x - y;
  }

  private static double compareInteger(BigInteger integer, Object other) {
    if (other instanceof String text) {
      BigInteger parsed = NumberParser.parseInteger(text);
      return parsed == null ? Double.NaN : integer.compareTo(parsed);
    }
    if (other instanceof BigInteger second) {
      return integer.compareTo(second);
    }
    double number = Js.toNumber(other);
    return Double.isFinite(number)
        ? new BigDecimal(integer).compareTo(new BigDecimal(number))
        : -number;
  }

  private static Object compute(
      Object left,
      Object right,
      DoubleBinaryOperator onNumbers,
      BinaryOperator<BigInteger> onIntegers) {
    Object a = Js.toNumeric(left);
    Object b = Js.toNumeric(right);
    if (a instanceof Double x && b instanceof Double y) {
      return onNumbers.applyAsDouble(x, y);
    }
    if (a instanceof BigInteger x && b instanceof BigInteger y) {
      return onIntegers.apply(x, y);
    }
    throw JsException.typeError("Cannot mix BigInt and other types, use explicit conversions");
  }

  static BigInteger divisor(BigInteger integer) {
    if (integer.signum() == 0) {
      throw JsException.rangeError("Division by zero");
    }
    return integer;
  }

  static BigInteger raise(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw JsException.rangeError("Exponent must be non-negative");
    }
    int bits = base.abs().bitLength();
    if (bits <= 1 && exponent.signum() > 0) {
      return exponent.testBit(0) ? base : base.abs();
    }
    requireFits((bits - 1) * exponent.doubleValue());
    return base.pow(exponent.intValue());
  }

  /** To the left, or to the right for a negative count. */
  static BigInteger shift(BigInteger integer, BigInteger count) {
    if (integer.signum() != 0) {
      requireFits(integer.bitLength() + count.doubleValue());
    }
    return integer.shiftLeft((int) Math.max(count.doubleValue(), -Integer.MAX_VALUE));
  }

  static void requireFits(double bits) {
    if (bits > MOST_BITS) {
      throw JsException.rangeError("Maximum BigInt size exceeded");
    }
  }
}
