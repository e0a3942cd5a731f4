package sempiler.runtime;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Bytes that typed arrays and data views share. They lie in a Java array of whichever type the
 * first typed array wanted, so that this one runs at full speed while the others pick the bytes
 * out.
 */
public final class JsArrayBuffer extends JsOpenObject {
  private final Object storage;
  private final int unitBytes;
  private final int byteLength;

  /** A quicker way into a {@code byte[]}, or null. */
  private final ByteBuffer bytes;

  JsArrayBuffer(Object storage, int unitBytes, int unitCount) {
    this.storage = storage;
    this.unitBytes = unitBytes;
    byteLength = unitBytes * unitCount;
    bytes =
        storage instanceof byte[] array
            ? ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN)
            : null;
  }

  public static JsArrayBuffer ofLength() {
    return ofLength(0);
  }

  public static JsArrayBuffer ofLength(double length) {
    int count = Indices.size(length, "Invalid array buffer length");
    return new JsArrayBuffer(new byte[count], Byte.BYTES, count);
  }

  public static boolean isView(Object value) {
    return value instanceof JsBufferView;
  }

  public int byteLength() {
    return byteLength;
  }

  public JsArrayBuffer slice() {
    return slice(0);
  }

  public JsArrayBuffer slice(double start) {
    return slice(start, byteLength);
  }

  public JsArrayBuffer slice(double start, double end) {
    int from = Indices.relative(start, byteLength);
    JsArrayBuffer copy = ofLength(Math.max(Indices.relative(end, byteLength) - from, 0));
    copy.copyFrom(this, from, 0, copy.byteLength);
    return copy;
  }

  /** The Java array, if it has this type and the range is all of it. */
  <A> A wholeStorage(Class<A> type, int offset, int count) {
    return offset == 0 && count == byteLength && type.isInstance(storage)
        ? type.cast(storage)
        : null;
  }

  /** Little-endian. What lies above the bytes that were asked for is arbitrary. */
  long read(int offset, int size) {
    if (bytes != null) {
      return switch (size) {
        case Byte.BYTES -> bytes.get(offset);
        case Short.BYTES -> bytes.getShort(offset);
        case Integer.BYTES -> bytes.getInt(offset);
        default -> bytes.getLong(offset);
      };
    }
    if (isUnit(offset, size)) {
      return unit(indexOf(offset));
    }
    long bits = 0;
    for (int at = offset + size - 1; at >= offset; at--) {
      bits = (bits << Byte.SIZE) | ((unit(indexOf(at)) >>> shiftOf(at)) & 0xff);
    }
    return bits;
  }

  void write(int offset, int size, long bits) {
    if (bytes != null) {
      switch (size) {
        case Byte.BYTES -> bytes.put(offset, (byte) bits);
        case Short.BYTES -> bytes.putShort(offset, (short) bits);
        case Integer.BYTES -> bytes.putInt(offset, (int) bits);
        default -> bytes.putLong(offset, bits);
      }
    } else if (isUnit(offset, size)) {
      setUnit(indexOf(offset), bits);
    } else {
      for (int i = 0; i < size; i++) {
        int at = offset + i;
        long others = unit(indexOf(at)) & ~(0xffL << shiftOf(at));
        setUnit(indexOf(at), others | (((bits >>> (i * Byte.SIZE)) & 0xff) << shiftOf(at)));
      }
    }
  }

  /** The ranges may overlap. */
  void copyFrom(JsArrayBuffer source, int from, int to, int count) {
    if (storage.getClass() == source.storage.getClass() && shiftOf(from | to | count) == 0) {
      System.arraycopy(source.storage, indexOf(from), storage, indexOf(to), indexOf(count));
      return;
    }
    for (int step = 0; step < count; step++) {
      int i = from < to ? count - 1 - step : step;
      write(to + i, Byte.BYTES, source.read(from + i, Byte.BYTES));
    }
  }

  private boolean isUnit(int offset, int size) {
    return size == unitBytes && shiftOf(offset) == 0;
  }

  private int indexOf(int offset) {
    return offset >>> Integer.numberOfTrailingZeros(unitBytes);
  }

  private int shiftOf(int offset) {
    return (offset & (unitBytes - 1)) * Byte.SIZE;
  }

  private long unit(int index) {
    if (storage instanceof int[] units) {
      return units[index];
    }
    if (storage instanceof double[] units) {
      return Double.doubleToRawLongBits(units[index]);
    }
    if (storage instanceof float[] units) {
      return Float.floatToRawIntBits(units[index]);
    }
    return storage instanceof long[] units ? units[index] : ((short[]) storage)[index];
  }

  private void setUnit(int index, long bits) {
    if (storage instanceof int[] units) {
      units[index] = (int) bits;
    } else if (storage instanceof double[] units) {
      units[index] = Double.longBitsToDouble(bits);
    } else if (storage instanceof float[] units) {
      units[index] = Float.intBitsToFloat((int) bits);
    } else if (storage instanceof long[] units) {
      units[index] = bits;
    } else {
      ((short[]) storage)[index] = (short) bits;
    }
  }

  @Override
  public JsClass jsClass() {
    return JsClass.builtin(builtinTag());
  }

  @Override
  String builtinTag() {
    return "ArrayBuffer";
  }
}
