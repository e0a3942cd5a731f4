package sempiler.runtime;

/** How the standard library reads a number as a position. */
final class Indices {
  private Indices() {}

  /** Counts from the end if it is negative, and stays between 0 and the length. */
  static int relative(double position, int length) {
    int whole = (int) position;
    return whole < 0 ? Math.max(whole + length, 0) : Math.min(whole, length);
  }

  static int clamped(double position, int length) {
    return Math.max(0, Math.min((int) position, length));
  }

  /** Counts from the end if it is negative, and may be out of range. */
  static int fromEitherEnd(double position, int length) {
    int whole = (int) position;
    return whole < 0 ? whole + length : whole;
  }

  /** A size or an offset in binary data. */
  static int size(double number, String complaint) {
    if (number <= -1 || number > Integer.MAX_VALUE) {
      throw JsException.rangeError(complaint + ": " + Js.text(number));
    }
    return (int) number;
  }
}
