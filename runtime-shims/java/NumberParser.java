package sempiler.runtime;

import java.math.BigInteger;

/** Reads numbers in JavaScript's syntax. */
final class NumberParser {
  private static final String INFINITY = "Infinity";

  /** A double holds exactly any whole number of so many digits, and ten to that power. */
  private static final int EXACT_DIGITS = 15;

  private NumberParser() {}

  /** {@code Number(text)}. */
  static double parse(String text) {
    double plain = parsePlain(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String trimmed = Unicode.trim(text);
    if (trimmed.isEmpty()) {
      return 0;
    }
    if (radixOf(trimmed) != 10) {
      BigInteger integer = parseInteger(trimmed);
      return integer == null ? Double.NaN : integer.doubleValue();
    }
    return decimalEnd(trimmed) == trimmed.length() ? Double.parseDouble(trimmed) : Double.NaN;
  }

  /** NaN unless the text is a few digits, perhaps with a minus sign and a point. */
  static double parsePlain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int count = text.length() - start;
    if (count == 0 || count > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (int i = start; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit >= '0' && unit <= '9') {
        digits = digits * 10 + (unit - '0');
        scale *= 10;
      } else if (unit == '.' && scale == 0 && count > 1) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double magnitude = scale == 0 ? digits : (double) digits / scale;
    return start == 0 ? magnitude : -magnitude;
  }

  /** {@code BigInt(text)}, or null if the text is not an integer. */
  static BigInteger parseInteger(String text) {
    String trimmed = Unicode.trim(text);
    if (trimmed.isEmpty()) {
      return BigInteger.ZERO;
    }
    int radix = radixOf(trimmed);
    int start = radix == 10 ? signEnd(trimmed, 0) : 2;
    if (start == trimmed.length() || digitsEnd(trimmed, start, radix) != trimmed.length()) {
      return null;
    }
    return new BigInteger(radix == 10 ? trimmed : trimmed.substring(start), radix);
  }

  /** The length of the longest decimal number that the text starts with. */
  static int decimalEnd(String text) {
    int start = signEnd(text, 0);
    if (text.startsWith(INFINITY, start)) {
      return start + INFINITY.length();
    }
    int end = digitsEnd(text, start, 10);
    boolean hasPoint = text.startsWith(".", end);
    if (hasPoint) {
      end = digitsEnd(text, end + 1, 10);
    }
    if (end - start == (hasPoint ? 1 : 0)) {
      return 0;
    }
    if (!text.startsWith("e", end) && !text.startsWith("E", end)) {
      return end;
    }
    int exponentStart = signEnd(text, end + 1);
    int exponentEnd = digitsEnd(text, exponentStart, 10);
    return exponentEnd > exponentStart ? exponentEnd : end;
  }

  static int signEnd(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  /** The radix that a prefix such as {@code 0x} gives. */
  static int radixOf(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }
}
