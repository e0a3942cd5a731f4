package sempiler.runtime;

import java.math.BigInteger;

/** A typed array of signed 64-bit bigints. */
public final class JsBigInt64Array extends JsBigIntArray<JsBigInt64Array> {
  private static final Format<JsBigInt64Array> FORMAT =
      new Format<>("BigInt64Array", Long.BYTES) {
        @Override
        Object allocate(int length) {
          return new long[length];
        }

        @Override
        JsBigInt64Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsBigInt64Array(buffer, byteOffset, length);
        }
      };

  private JsBigInt64Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
  }

  public static JsBigInt64Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsBigInt64Array construct() {
    return ofLength(0);
  }

  public static JsBigInt64Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsBigInt64Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsBigInt64Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsBigInt64Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsBigInt64Array from(Object source) {
    return from(source, null);
  }

  public static JsBigInt64Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  BigInteger decode(long bits) {
    return BigInteger.valueOf(bits);
  }
}
