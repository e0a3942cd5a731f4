package sempiler.runtime;

/** A typed array of numbers. */
public final class JsFloat64Array extends JsNumberArray<JsFloat64Array> {
  private static final Format<JsFloat64Array> FORMAT =
      new Format<>("Float64Array", Double.BYTES) {
        @Override
        Object allocate(int length) {
          return new double[length];
        }

        @Override
        JsFloat64Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsFloat64Array(buffer, byteOffset, length);
        }
      };

  private final double[] values;

  private JsFloat64Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(double[].class, new double[0]);
  }

  public static JsFloat64Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsFloat64Array construct() {
    return ofLength(0);
  }

  public static JsFloat64Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsFloat64Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsFloat64Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsFloat64Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsFloat64Array from(Object source) {
    return from(source, null);
  }

  public static JsFloat64Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return index >= 0 && index < values.length
        ? values[index]
        : Double.longBitsToDouble(bitsAt(index));
  }

  @Override
  public void setNumber(int index, double value) {
    if (index >= 0 && index < values.length) {
      values[index] = value;
    } else {
      writeBits(index, Double.doubleToRawLongBits(value));
    }
  }
}
