package sempiler.runtime;

/** A typed array of signed bytes. */
public final class JsInt8Array extends JsNumberArray<JsInt8Array> {
  private static final Format<JsInt8Array> FORMAT =
      new Format<>("Int8Array", Byte.BYTES) {
        @Override
        Object allocate(int length) {
          return new byte[length];
        }

        @Override
        JsInt8Array view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsInt8Array(buffer, byteOffset, length);
        }
      };

  private final byte[] values;

  private JsInt8Array(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(byte[].class, new byte[0]);
  }

  public static JsInt8Array ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsInt8Array construct() {
    return ofLength(0);
  }

  public static JsInt8Array construct(Object source) {
    return construct(source, 0);
  }

  public static JsInt8Array construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsInt8Array construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsInt8Array of(JsArray<?> values) {
    return from(values);
  }

  public static JsInt8Array from(Object source) {
    return from(source, null);
  }

  public static JsInt8Array from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return index >= 0 && index < values.length ? values[index] : (byte) bitsAt(index);
  }

  @Override
  public int int32At(int index) {
    return index >= 0 && index < values.length ? values[index] : (byte) bitsOrZero(index);
  }

  @Override
  public void setNumber(int index, double value) {
    setInt(index, Js.toInt32(value));
  }

  @Override
  public void setInt(int index, int value) {
    if (index >= 0 && index < values.length) {
      values[index] = (byte) value;
    } else {
      writeBits(index, value);
    }
  }
}
