package sempiler.runtime;

/** A typed array of signed 32-bit integers. */
public final class JsInt32Array extends JsNumberArray<JsInt32Array> {
  private static final Format<JsInt32Array> FORMAT =
      new Format<>("Int32Array", Integer.BYTES) {
        @Override
        Object allocate(int length) {
          return new int[length];
        }

        @Override
        JsInt32Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsInt32Array(buffer, byteOffset, length);
        }
      };

  private final int[] values;

  private JsInt32Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(int[].class, new int[0]);
  }

  public static JsInt32Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsInt32Array construct() {
    return ofLength(0);
  }

  public static JsInt32Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsInt32Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsInt32Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsInt32Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsInt32Array from(Object source) {
    return from(source, null);
  }

  public static JsInt32Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return index >= 0 && index < values.length ? values[index] : (int) bitsAt(index);
  }

  @Override
  public int int32At(int index) {
    return index >= 0 && index < values.length ? values[index] : (int) bitsOrZero(index);
  }

  @Override
  public void setNumber(int index, double value) {
    setInt(index, Js.toInt32(value));
  }

  @Override
  public void setInt(int index, int value) {
    if (index >= 0 && index < values.length) {
      values[index] = value;
    } else {
      writeBits(index, value);
    }
  }
}
