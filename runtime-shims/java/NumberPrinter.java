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

  /** A number with no more decimals than this, and not too many digits, needs no big arithmetic. */
  private static final int FEW_DECIMALS = 6;

  private static final double FEW_DIGITS_LIMIT = 1e15;

  private NumberPrinter() {}

  static String print(double number) {
    long whole = (long) number;
    if (whole == number && Math.abs(number) < 0x1p53) {
      return Long.toString(whole);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    double magnitude = Math.abs(number);
    double scale = 10;
    for (int decimals = 1; decimals <= FEW_DECIMALS; decimals++, scale *= 10) {
      double scaled = Math.rint(magnitude * scale);
      if (scaled < FEW_DIGITS_LIMIT && scaled / scale == magnitude) {
        return (number < 0 ? "-" : "") + withPoint((long) scaled, decimals);
      }
    }
    BigDecimal decimal = shortest(magnitude);
    int wholeDigits = decimal.precision() - decimal.scale();
    boolean isPlain = wholeDigits <= MOST_WHOLE_DIGITS && wholeDigits >= -MOST_LEADING_ZEROS;
    return (number < 0 ? "-" : "")
        + (isPlain
            ? decimal.toPlainString()
            : exponential(decimal.unscaledValue().toString(), wholeDigits - 1));
  }

  /** Rounds to so many decimals, and a tie upwards. */
  static String fixed(double magnitude, int decimals) {
    if (decimals <= FEW_DECIMALS) {
      double scaled = magnitude * JsMath.pow(10, decimals);
      double fraction = scaled - Math.floor(scaled);
      // Rounding the product may bring it to a tie, but cannot carry it past one.
      if (scaled < FEW_DIGITS_LIMIT && fraction != 0.5) {
        return withPoint((long) scaled + (fraction > 0.5 ? 1 : 0), decimals);
      }
    }
    return new BigDecimal(magnitude).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static String withPoint(long digits, int decimals) {
    StringBuilder text = new StringBuilder().append(digits);
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    return (decimals == 0 ? text : text.insert(text.length() - decimals, '.')).toString();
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
