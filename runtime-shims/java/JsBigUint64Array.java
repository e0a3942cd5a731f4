package sempiler.runtime;

import java.math.BigInteger;

/** A typed array of unsigned 64-bit bigints. */
public final class JsBigUint64Array extends JsBigIntArray<JsBigUint64Array> {
  private static final Format<JsBigUint64Array> FORMAT =
      new Format<>("BigUint64Array", Long.BYTES) {
        @Override
        Object allocate(int length) {
          return new long[length];
        }

        @Override
        JsBigUint64Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsBigUint64Array(buffer, byteOffset, length);
        }
      };

  private JsBigUint64Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
  }

  public static JsBigUint64Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsBigUint64Array construct() {
    return ofLength(0);
  }

  public static JsBigUint64Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsBigUint64Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsBigUint64Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsBigUint64Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsBigUint64Array from(Object source) {
    return from(source, null);
  }

  public static JsBigUint64Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  BigInteger decode(long bits) {
    return JsBigInts.unsigned(bits);
  }
}
