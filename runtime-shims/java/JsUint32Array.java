package sempiler.runtime;

/** A typed array of unsigned 32-bit integers. */
public final class JsUint32Array extends JsNumberArray<JsUint32Array> {
  private static final Format<JsUint32Array> FORMAT =
      new Format<>("Uint32Array", Integer.BYTES) {
        @Override
        Object allocate(int length) {
          return new int[length];
        }

        @Override
        JsUint32Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsUint32Array(buffer, byteOffset, length);
        }
      };

  private final int[] values;

  private JsUint32Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(int[].class, new int[0]);
  }

  public static JsUint32Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsUint32Array construct() {
    return ofLength(0);
  }

  public static JsUint32Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsUint32Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsUint32Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsUint32Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsUint32Array from(Object source) {
    return from(source, null);
  }

  public static JsUint32Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return Js.unsigned(index >= 0 && index < values.length ? values[index] : (int) bitsAt(index));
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
