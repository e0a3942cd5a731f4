package sempiler.runtime;

import java.util.concurrent.ThreadLocalRandom;

/** {@code Math}. {@code StrictMath} has most of its algorithms in common with Node, and so the last digit. */
public final class JsMath {
  private static final double LN2 = 0.6931471805599453;

  /** Beyond this, adding 1 to a square changes nothing. */
  private static final double HUGE = 0x1p28;

  private JsMath() {}

  public static double abs(double x) {
    return Math.abs(x);
  }

  public static double ceil(double x) {
    return Math.ceil(x);
  }

  public static double floor(double x) {
    return Math.floor(x);
  }

  public static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  public static double round(double x) {
    double below = Math.floor(x);
    return Math.copySign(x - below >= 0.5 ? below + 1 : below, x);
  }

  public static double fround(double x) {
    return (float) x;
  }

  public static double sign(double x) {
    return Math.signum(x);
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static double cbrt(double x) {
    return StrictMath.cbrt(x);
  }

  public static double pow(double base, double exponent) {
    if (exponent == 2) {
      return base * base;
    }
    int count = (int) exponent;
    if (count == exponent && count >= 0 && count < Double.SIZE && Math.floor(base) == base) {
      double power = wholePower(base, count);
      // Below this no product was rounded.
      if (Math.abs(power) < 0x1p53) {
        return power;
      }
    }
    return StrictMath.pow(base, exponent);
  }

  private static double wholePower(double base, int exponent) {
    double power = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        power *= square;
      }
      square *= square;
    }
    return power;
  }

  public static double exp(double x) {
    return x == 1 ? Math.E : StrictMath.exp(x);
  }

  public static double expm1(double x) {
    return StrictMath.expm1(x);
  }

  public static double log(double x) {
    return StrictMath.log(x);
  }

  public static double log10(double x) {
    return StrictMath.log10(x);
  }

  public static double log1p(double x) {
    return StrictMath.log1p(x);
  }

  /** Exact for a power of two. */
  public static double log2(double x) {
    double estimate = Math.log(x) / LN2;
    if (!Double.isFinite(estimate)) {
      return estimate;
    }
    int exponent = (int) Math.rint(estimate);
    return exponent + log(Math.scalb(x, -exponent)) / LN2;
  }

  public static double sin(double x) {
    return StrictMath.sin(x);
  }

  public static double cos(double x) {
    return StrictMath.cos(x);
  }

  public static double tan(double x) {
    return StrictMath.tan(x);
  }

  public static double asin(double x) {
    return StrictMath.asin(x);
  }

  public static double acos(double x) {
    return StrictMath.acos(x);
  }

  public static double atan(double x) {
    return StrictMath.atan(x);
  }

  public static double atan2(double y, double x) {
    return StrictMath.atan2(y, x);
  }

  public static double sinh(double x) {
    return StrictMath.sinh(x);
  }

  public static double cosh(double x) {
    return StrictMath.cosh(x);
  }

  public static double tanh(double x) {
    return StrictMath.tanh(x);
  }

  public static double asinh(double x) {
    double size = Math.abs(x);
    if (size > HUGE) {
      return Math.copySign(log(size) + LN2, x);
    }
    double root = Math.sqrt(x * x + 1);
    return Math.copySign(
        size > 2 ? log(2 * size + 1 / (root + size)) : log1p(size + x * x / (1 + root)), x);
  }

  public static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    if (x >= HUGE) {
      return log(x) + LN2;
    }
    double excess = x - 1;
    return x > 2
        ? log(2 * x - 1 / (x + Math.sqrt(x * x - 1)))
        : log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  public static double atanh(double x) {
    double size = Math.abs(x);
    double twice = 2 * size;
    return Math.copySign(
        log1p(size < 0.5 ? twice + twice * size / (1 - size) : twice / (1 - size)) / 2, x);
  }

  public static int clz32(double x) {
    return Integer.numberOfLeadingZeros(Js.toInt32(x));
  }

  public static int imul(double a, double b) {
    return Js.toInt32(a) * Js.toInt32(b);
  }

  public static double random() {
    return ThreadLocalRandom.current().nextDouble();
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static double max(double a, double b, double c) {
    return Math.max(Math.max(a, b), c);
  }

  /** {@code (a * b + addend) % divisor}, where nothing is negative and the sum is exact. */
  public static int productModulo(int a, int b, int addend, int divisor) {
    return (int) (((long) a * b + addend) % divisor);
  }

  /** {@code dividend % divisor}, where the first is unsigned and the second positive. */
  public static int unsignedModulo(int dividend, int divisor) {
    return (int) ((dividend & 0xffffffffL) % divisor);
  }

  /** From -2^30 and below 2^30, so that the sum of two is an {@code int}. */
  public static boolean isSmall(int x) {
    return x + (1 << 30) >= 0;
  }

  /** -0 is not. */
  public static boolean isSmall(double x) {
    int whole = (int) x;
    return Double.doubleToRawLongBits(whole) == Double.doubleToRawLongBits(x) && isSmall(whole);
  }

  public static int maxInt(int a, int b) {
    return Math.max(a, b);
  }

  public static double maxOf(JsArray<?> values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : toNumbers(values)) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public static double min(double a, double b, double c) {
    return Math.min(Math.min(a, b), c);
  }

  public static int minInt(int a, int b) {
    return Math.min(a, b);
  }

  public static double minOf(JsArray<?> values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : toNumbers(values)) {
      least = Math.min(least, value);
    }
    return least;
  }

  public static double hypot(double a, double b) {
    return norm(a, b);
  }

  public static double hypot(double a, double b, double c) {
    return norm(a, b, c);
  }

  public static double hypotOf(JsArray<?> values) {
    return norm(toNumbers(values));
  }

  /** Scales against overflow, and sums with compensation. */
  private static double norm(double... values) {
    double largest = 0;
    for (double value : values) {
      if (Double.isInfinite(value)) {
        return Double.POSITIVE_INFINITY;
      }
      largest = Math.max(largest, Math.abs(value));
    }
    if (largest == 0) {
      return 0;
    }
    double sum = 0;
    double lost = 0;
    for (double value : values) {
      double term = (value / largest) * (value / largest) - lost;
      double total = sum + term;
      lost = (total - sum) - term;
      sum = total;
    }
    return Math.sqrt(sum) * largest;
  }

  private static double[] toNumbers(JsArray<?> values) {
    double[] numbers = new double[values.length()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = values.isNumberAt(i) ? values.numberAt(i) : Js.toNumber(values.get(i));
    }
    return numbers;
  }
}
