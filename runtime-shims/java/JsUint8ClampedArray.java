package sempiler.runtime;

/** A typed array of unsigned bytes, which rounds and clamps what it is given. */
public final class JsUint8ClampedArray extends JsNumberArray<JsUint8ClampedArray> {
  private static final Format<JsUint8ClampedArray> FORMAT =
      new Format<>("Uint8ClampedArray", Byte.BYTES) {
        @Override
        Object allocate(int length) {
          return new byte[length];
        }

        @Override
        JsUint8ClampedArray view(JsArrayBuffer buffer, int byteOffset, int length) {
          return new JsUint8ClampedArray(buffer, byteOffset, length);
        }
      };

  private final byte[] values;

  private JsUint8ClampedArray(JsArrayBuffer buffer, int byteOffset, int length) {
    super(FORMAT, buffer, byteOffset, length);
    values = directStorage(byte[].class, new byte[0]);
  }

  public static JsUint8ClampedArray ofLength(double length) {
    return FORMAT.ofLength(length);
  }

  public static JsUint8ClampedArray construct() {
    return ofLength(0);
  }

  public static JsUint8ClampedArray construct(Object source) {
    return construct(source, 0);
  }

  public static JsUint8ClampedArray construct(Object source, double offset) {
    return construct(source, offset, null);
  }

  public static JsUint8ClampedArray construct(Object source, double offset, Object length) {
    return FORMAT.construct(source, offset, length);
  }

  public static JsUint8ClampedArray of(JsArray<?> values) {
    return from(values);
  }

  public static JsUint8ClampedArray from(Object source) {
    return from(source, null);
  }

  public static JsUint8ClampedArray from(Object source, JsFunction mapper) {
    return FORMAT.from(source, mapper);
  }

  @Override
  public double numberAt(int index) {
    return (index >= 0 && index < values.length ? values[index] : (byte) bitsAt(index)) & 0xff;
  }

  @Override
  public int int32At(int index) {
    return (index >= 0 && index < values.length ? values[index] : (byte) bitsOrZero(index)) & 0xff;
  }

  @Override
  public void setNumber(int index, double value) {
    setInt(index, (int) Math.rint(value));
  }

  @Override
  public void setInt(int index, int value) {
    int clamped = Math.max(0, Math.min(value, 0xff));
    if (index >= 0 && index < values.length) {
      values[index] = (byte) clamped;
    } else {
      writeBits(index, clamped);
    }
  }
}
