package sempiler.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The methods of {@code Number} and of numbers. */
public final class JsNumbers {
  private static final int MOST_DIGITS = 100;

  /** From here on {@code toFixed} writes an exponent. */
  private static final double FIXED_LIMIT = 1e21;

  private static final int LEAST_PLAIN_EXPONENT = -6;

  private JsNumbers() {}

  public static double from(Object value) {
    return ((Number) Js.toNumeric(value)).doubleValue();
  }

  public static double parse(String text) {
    return NumberParser.parse(text);
  }

  public static double parseFloat(String text) {
    double plain = NumberParser.parsePlain(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String trimmed = Unicode.trimStart(text);
    int end = NumberParser.decimalEnd(trimmed);
    return end == 0 ? Double.NaN : Double.parseDouble(trimmed.substring(0, end));
  }

  public static double parseInt(String text) {
    return parseInt(text, 0);
  }

  public static double parseInt(String text, double radix) {
    double plain = radix == 10 || radix == 0 ? NumberParser.parsePlain(text) : Double.NaN;
    if (!Double.isNaN(plain) && text.indexOf('.') < 0) {
      return plain;
    }
    String trimmed = Unicode.trimStart(text);
    int start = NumberParser.signEnd(trimmed, 0);
    int base = Js.toInt32(radix);
    if ((base == 0 || base == 16) && trimmed.regionMatches(true, start, "0x", 0, 2)) {
      start += 2;
      base = 16;
    }
    base = base == 0 ? 10 : base;
    String digits = trimmed.substring(start, NumberParser.digitsEnd(trimmed, start, base));
    if (digits.isEmpty()) {
      return Double.NaN;
    }
    boolean fitsLong = digits.length() <= 12;
    double magnitude =
        fitsLong ? Long.parseLong(digits, base) : new BigInteger(digits, base).doubleValue();
    return trimmed.startsWith("-") ? -magnitude : magnitude;
  }

  public static boolean isFinite(double number) {
    return Double.isFinite(number);
  }

  public static boolean isNaN(double number) {
    return Double.isNaN(number);
  }

  public static boolean isInteger(double number) {
    return Double.isFinite(number) && number == Math.rint(number);
  }

  public static boolean isSafeInteger(double number) {
    return isInteger(number) && Math.abs(number) < 0x1p53;
  }

  public static boolean isFiniteValue(Object value) {
    return value instanceof Double number && isFinite(number);
  }

  public static boolean isNaNValue(Object value) {
    return value instanceof Double number && isNaN(number);
  }

  public static boolean isIntegerValue(Object value) {
    return value instanceof Double number && isInteger(number);
  }

  public static boolean isSafeIntegerValue(Object value) {
    return value instanceof Double number && isSafeInteger(number);
  }

  public static double itself(double number) {
    return number;
  }

  public static String toFixed(double number) {
    return toFixedUnchecked(number, 0);
  }

  public static String toFixed(double number, double digits) {
    return toFixedUnchecked(number, checkedDigits(digits, 0, "toFixed() digits"));
  }

  public static String toFixedUnchecked(double number) {
    return toFixedUnchecked(number, 0);
  }

  public static String toFixedUnchecked(double number, double digits) {
    if (Double.isNaN(number) || Math.abs(number) >= FIXED_LIMIT) {
      return Js.text(number);
    }
    return signOf(number) + NumberPrinter.fixed(Math.abs(number), (int) digits);
  }

  public static String toExponential(double number) {
    return toExponential(number, null);
  }

  public static String toExponential(double number, Object fractionDigits) {
    double wanted = Js.toNumber(fractionDigits);
    if (!Double.isFinite(number)) {
      return Js.text(number);
    }
    BigDecimal decimal =
        fractionDigits == null
            ? NumberPrinter.shortest(Math.abs(number))
            : rounded(number, checkedDigits(wanted, 0, "toExponential()") + 1);
    int digitCount = fractionDigits == null ? decimal.precision() : (int) wanted + 1;
    return signOf(number) + exponential(decimal, digitCount);
  }

  public static String toPrecision(double number) {
    return Js.text(number);
  }

  public static String toPrecision(double number, Object precision) {
    double wanted = Js.toNumber(precision);
    if (precision == null || !Double.isFinite(number)) {
      return Js.text(number);
    }
    int digitCount = checkedDigits(wanted, 1, "toPrecision()");
    BigDecimal decimal = rounded(number, digitCount);
    int exponent = exponentOf(decimal);
    boolean isPlain = exponent >= LEAST_PLAIN_EXPONENT && exponent < digitCount;
    return signOf(number)
        + (isPlain
            ? decimal.setScale(digitCount - 1 - exponent).toPlainString()
            : exponential(decimal, digitCount));
  }

  public static String toRadix(double number) {
    return Js.text(number);
  }

  public static String toRadix(double number, double radix) {
    int base = checkedRadix(radix);
    if (base == 10 || !Double.isFinite(number)) {
      return Js.text(number);
    }
    return isSafeInteger(number)
        ? Long.toString((long) number, base)
        : signOf(number) + RadixPrinter.print(Math.abs(number), base);
  }

  static int checkedRadix(double radix) {
    if ((int) radix < Character.MIN_RADIX || (int) radix > Character.MAX_RADIX) {
      throw JsException.rangeError("toString() radix must be between 2 and 36");
    }
    return (int) radix;
  }

  private static int checkedDigits(double digits, int least, String subject) {
    if ((int) digits < least || (int) digits > MOST_DIGITS) {
      throw JsException.rangeError(
          subject + " argument must be between " + least + " and " + MOST_DIGITS);
    }
    return (int) digits;
  }

  private static BigDecimal rounded(double number, int digitCount) {
    return new BigDecimal(Math.abs(number))
        .round(new MathContext(digitCount, RoundingMode.HALF_UP));
  }

  private static String exponential(BigDecimal decimal, int digitCount) {
    return NumberPrinter.exponential(
        JsStrings.padEnd(decimal.unscaledValue().toString(), digitCount, "0"), exponentOf(decimal));
  }

  private static int exponentOf(BigDecimal decimal) {
    return decimal.precision() - decimal.scale() - 1;
  }

  private static String signOf(double number) {
    return number < 0 ? "-" : "";
  }
}
