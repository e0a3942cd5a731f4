package sempiler.runtime;

import java.math.BigInteger;

/** Reads and writes numbers of any format at any offset, big-endian unless told otherwise. */
public final class JsDataView extends JsOpenObject implements JsBufferView {
  private final JsArrayBuffer buffer;
  private final int byteOffset;
  private final int byteLength;

  private JsDataView(JsArrayBuffer buffer, int byteOffset, int byteLength) {
    this.buffer = buffer;
    this.byteOffset = byteOffset;
    this.byteLength = byteLength;
  }

  public static JsDataView construct(JsArrayBuffer buffer) {
    return construct(buffer, 0);
  }

  public static JsDataView construct(JsArrayBuffer buffer, double offset) {
    return construct(buffer, offset, null);
  }

  public static JsDataView construct(JsArrayBuffer buffer, double offset, Object length) {
    int start = Indices.size(offset, "Invalid DataView offset");
    int available = buffer.byteLength() - start;
    int count =
        length == null ? available : Indices.size(Js.toNumber(length), "Invalid DataView length");
    if (available < 0 || count > available) {
      throw JsException.rangeError("The DataView is outside the bounds of the buffer");
    }
    return new JsDataView(buffer, start, count);
  }

  @Override
  public JsArrayBuffer buffer() {
    return buffer;
  }

  @Override
  public int byteOffset() {
    return byteOffset;
  }

  @Override
  public int byteLength() {
    return byteLength;
  }

  public double getInt8(double offset) {
    return (byte) read(offset, Byte.BYTES, true);
  }

  public double getUint8(double offset) {
    return read(offset, Byte.BYTES, true) & 0xff;
  }

  public void setInt8(double offset, double value) {
    write(offset, Byte.BYTES, Js.toInt32(value), true);
  }

  public void setUint8(double offset, double value) {
    setInt8(offset, value);
  }

  public double getInt16(double offset) {
    return getInt16(offset, false);
  }

  public double getInt16(double offset, boolean isLittleEndian) {
    return (short) read(offset, Short.BYTES, isLittleEndian);
  }

  public void setInt16(double offset, double value) {
    setInt16(offset, value, false);
  }

  public void setInt16(double offset, double value, boolean isLittleEndian) {
    write(offset, Short.BYTES, Js.toInt32(value), isLittleEndian);
  }

  public double getUint16(double offset) {
    return getUint16(offset, false);
  }

  public double getUint16(double offset, boolean isLittleEndian) {
    return read(offset, Short.BYTES, isLittleEndian) & 0xffff;
  }

  public void setUint16(double offset, double value) {
    setUint16(offset, value, false);
  }

  public void setUint16(double offset, double value, boolean isLittleEndian) {
    write(offset, Short.BYTES, Js.toInt32(value), isLittleEndian);
  }

  public double getInt32(double offset) {
    return getInt32(offset, false);
  }

  public double getInt32(double offset, boolean isLittleEndian) {
    return (int) read(offset, Integer.BYTES, isLittleEndian);
  }

  public void setInt32(double offset, double value) {
    setInt32(offset, value, false);
  }

  public void setInt32(double offset, double value, boolean isLittleEndian) {
    write(offset, Integer.BYTES, Js.toInt32(value), isLittleEndian);
  }

  public double getUint32(double offset) {
    return getUint32(offset, false);
  }

  public double getUint32(double offset, boolean isLittleEndian) {
    return Js.unsigned((int) read(offset, Integer.BYTES, isLittleEndian));
  }

  public void setUint32(double offset, double value) {
    setUint32(offset, value, false);
  }

  public void setUint32(double offset, double value, boolean isLittleEndian) {
    write(offset, Integer.BYTES, Js.toInt32(value), isLittleEndian);
  }

  public double getFloat32(double offset) {
    return getFloat32(offset, false);
  }

  public double getFloat32(double offset, boolean isLittleEndian) {
    return Float.intBitsToFloat((int) read(offset, Float.BYTES, isLittleEndian));
  }

  public void setFloat32(double offset, double value) {
    setFloat32(offset, value, false);
  }

  public void setFloat32(double offset, double value, boolean isLittleEndian) {
    write(offset, Float.BYTES, Float.floatToRawIntBits((float) value), isLittleEndian);
  }

  public double getFloat64(double offset) {
    return getFloat64(offset, false);
  }

  public double getFloat64(double offset, boolean isLittleEndian) {
    return Double.longBitsToDouble(read(offset, Double.BYTES, isLittleEndian));
  }

  public void setFloat64(double offset, double value) {
    setFloat64(offset, value, false);
  }

  public void setFloat64(double offset, double value, boolean isLittleEndian) {
    write(offset, Double.BYTES, Double.doubleToLongBits(value), isLittleEndian);
  }

  public BigInteger getBigInt64(double offset) {
    return getBigInt64(offset, false);
  }

  public BigInteger getBigInt64(double offset, boolean isLittleEndian) {
    return BigInteger.valueOf(read(offset, Long.BYTES, isLittleEndian));
  }

  public void setBigInt64(double offset, BigInteger value) {
    setBigInt64(offset, value, false);
  }

  public void setBigInt64(double offset, BigInteger value, boolean isLittleEndian) {
    write(offset, Long.BYTES, value.longValue(), isLittleEndian);
  }

  public BigInteger getBigUint64(double offset) {
    return getBigUint64(offset, false);
  }

  public BigInteger getBigUint64(double offset, boolean isLittleEndian) {
    return JsBigInts.unsigned(read(offset, Long.BYTES, isLittleEndian));
  }

  public void setBigUint64(double offset, BigInteger value) {
    setBigUint64(offset, value, false);
  }

  public void setBigUint64(double offset, BigInteger value, boolean isLittleEndian) {
    write(offset, Long.BYTES, value.longValue(), isLittleEndian);
  }

  private long read(double offset, int size, boolean isLittleEndian) {
    return ordered(buffer.read(locate(offset, size), size), size, isLittleEndian);
  }

  private void write(double offset, int size, long bits, boolean isLittleEndian) {
    buffer.write(locate(offset, size), size, ordered(bits, size, isLittleEndian));
  }

  private static long ordered(long bits, int size, boolean isLittleEndian) {
    return isLittleEndian ? bits : Long.reverseBytes(bits) >>> (Long.SIZE - size * Byte.SIZE);
  }

  private int locate(double offset, int size) {
    int start = (int) offset;
    if (start < 0 || start > byteLength - size) {
      throw JsException.rangeError("Offset is outside the bounds of the DataView");
    }
    return byteOffset + start;
  }

  @Override
  public JsClass jsClass() {
    return JsClass.builtin(builtinTag());
  }

  @Override
  String builtinTag() {
    return "DataView";
  }
}
