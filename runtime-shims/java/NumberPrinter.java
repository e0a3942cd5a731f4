package sempiler.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a number as JavaScript does: with the fewest digits that read back as the same number. */
final class NumberPrinter {
  /** No two decimals of this many digits read as the same normal double. */
  private static final int UNAMBIGUOUS_DIGITS = 15;

  private static final int MOST_WHOLE_DIGITS = 21;
  private static final int MOST_LEADING_ZEROS = 5;

  private NumberPrinter() {}

  static String print(double number) {
    long whole = (long) number;
    if (whole == number && Math.abs(number) < 0x1p53) {
      return Long.toString(whole);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal decimal = shortest(Math.abs(number));
    int wholeDigits = decimal.precision() - decimal.scale();
    boolean isPlain = wholeDigits <= MOST_WHOLE_DIGITS && wholeDigits >= -MOST_LEADING_ZEROS;
    return (number < 0 ? "-" : "")
        + (isPlain
            ? decimal.toPlainString()
            : exponential(decimal.unscaledValue().toString(), wholeDigits - 1));
  }

  static String exponential(String digits, int exponent) {
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
  }

  /**
   * Java's own digits always read back, but before JDK 19 they may be too many, or not the nearest.
   */
  static BigDecimal shortest(double magnitude) {
    BigDecimal best = BigDecimal.valueOf(magnitude).stripTrailingZeros();
    if (best.precision() <= UNAMBIGUOUS_DIGITS && magnitude >= Double.MIN_NORMAL) {
      return best;
    }
    BigDecimal exact = new BigDecimal(magnitude);
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal candidate = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (candidate.doubleValue() != magnitude && isPowerOfTwo(magnitude)) {
        // Here the gap to the next double is twice that to the previous one.
        candidate = exact.round(new MathContext(digits, RoundingMode.UP));
      }
      if (candidate.doubleValue() != magnitude) {
        break;
      }
      best = candidate;
    }
    return best.stripTrailingZeros();
  }

  private static boolean isPowerOfTwo(double magnitude) {
    return magnitude == Math.scalb(1.0, Math.getExponent(magnitude));
  }
}
