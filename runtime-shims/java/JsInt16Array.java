package sempiler.runtime;

/** A typed array of signed 16-bit integers. */
public final class JsInt16Array extends JsNumberArray<JsInt16Array> {
  private static final Format<JsInt16Array> FORMAT =
      new Format<>("Int16Array", Short.BYTES) {
        @Override
        Object allocate(int length) {
          return new short[length];
        }

        @Override
        JsInt16Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsInt16Array(buffer, byteOffset, length);
        }
      };

  private final short[] values;

  private JsInt16Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(short[].class, new short[0]);
  }

  public static JsInt16Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsInt16Array construct() {
    return ofLength(0);
  }

  public static JsInt16Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsInt16Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsInt16Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsInt16Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsInt16Array from(Object source) {
    return from(source, null);
  }

  public static JsInt16Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return index >= 0 && index < values.length ? values[index] : (short) bitsAt(index);
  }

  @Override
  public int int32At(int index) {
    return index >= 0 && index < values.length ? values[index] : (short) bitsOrZero(index);
  }

  @Override
  public void setNumber(int index, double value) {
    setInt(index, Js.toInt32(value));
  }

  @Override
  public void setInt(int index, int value) {
    if (index >= 0 && index < values.length) {
      values[index] = (short) value;
    } else {
      writeBits(index, value);
    }
  }
}
