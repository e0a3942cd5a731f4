package sempiler.runtime;

/**
 * Writes a number in a radix other than 10, stopping where Node does: once further digits would not
 * be significant.
 */
final class RadixPrinter {
  private RadixPrinter() {}

  static String print(double magnitude, int radix) {
    double whole = Math.floor(magnitude);
    double rest = magnitude - whole;
    double uncertainty = Math.max(Math.ulp(magnitude) / 2, Double.MIN_VALUE);
    StringBuilder fraction = new StringBuilder();
    while (rest >= uncertainty) {
      rest *= radix;
      uncertainty *= radix;
      int digit = (int) rest;
      rest -= digit;
      fraction.append(Character.forDigit(digit, radix));
      boolean isNearerAbove = rest > 0.5 || (rest == 0.5 && digit % 2 == 1);
      if (isNearerAbove && rest + uncertainty > 1) {
        whole += roundUp(fraction, radix);
        break;
      }
    }
    return printWhole(whole, radix) + (fraction.length() > 0 ? "." + fraction : "");
  }

  /** Gives the carry out of the first digit. */
  private static int roundUp(StringBuilder digits, int radix) {
    for (int i = digits.length() - 1; i >= 0; i--) {
      int digit = Character.digit(digits.charAt(i), radix) + 1;
      digits.setLength(i);
      if (digit < radix) {
        digits.append(Character.forDigit(digit, radix));
        return 0;
      }
    }
    return 1;
  }

  private static String printWhole(double whole, int radix) {
    StringBuilder reversed = new StringBuilder();
    double rest = whole;
    for (; rest / radix >= 0x1p53; rest /= radix) {
      reversed.append('0');
    }
    do {
      double digit = rest % radix;
      reversed.append(Character.forDigit((int) digit, radix));
      rest = (rest - digit) / radix;
    } while (rest > 0);
    return reversed.reverse().toString();
  }
}
