package sempiler.runtime;

/** A typed array of single-precision numbers. */
public final class JsFloat32Array extends JsNumberArray<JsFloat32Array> {
  private static final Format<JsFloat32Array> FORMAT =
      new Format<>("Float32Array", Float.BYTES) {
        @Override
        Object allocate(int length) {
          return new float[length];
        }

        @Override
        JsFloat32Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsFloat32Array(buffer, byteOffset, length);
        }
      };

  private final float[] values;

  private JsFloat32Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(float[].class, new float[0]);
  }

  public static JsFloat32Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsFloat32Array construct() {
    return ofLength(0);
  }

  public static JsFloat32Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsFloat32Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsFloat32Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsFloat32Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsFloat32Array from(Object source) {
    return from(source, null);
  }

  public static JsFloat32Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return index >= 0 && index < values.length
        ? values[index]
        : Float.intBitsToFloat((int) bitsAt(index));
  }

  @Override
  public void setNumber(int index, double value) {
    if (index >= 0 && index < values.length) {
      values[index] = (float) value;
    } else {
      writeBits(index, Float.floatToRawIntBits((float) value));
    }
  }
}
