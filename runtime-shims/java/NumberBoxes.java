package sempiler.runtime;

/** Shares the boxes of small counts, as {@code Integer.valueOf} does and {@code Double} does not. */
final class NumberBoxes {
  private static final Double[] COUNTS = new Double[4096];

  private NumberBoxes() {}

  static Object of(double number) {
    int count = (int) number & (COUNTS.length - 1);
    if (Double.doubleToRawLongBits(count) != Double.doubleToRawLongBits(number)) {
      return number;
    }
    if (COUNTS[count] == null) {
      COUNTS[count] = number;
    }
    return COUNTS[count];
  }
}
