package sempiler.runtime;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A typed array of 64-bit bigints.
 *
 * @param <S> the class itself
 */
public abstract class JsBigIntArray<S extends JsBigIntArray<S>> extends JsTypedArray<S> {
  JsBigIntArray(Format<S> format, JsArrayBuffer buffer, int byteOffset, int length) {
    super(format, buffer, byteOffset, length);
  }

  abstract BigInteger decode(long bits);

  @Override
  public final Object get(int index) {
    return hasElement(index) ? decode(readBits(index)) : null;
  }

  @Override
  public final void set(int index, Object value) {
    writeBits(index, JsBigInts.convert(value).longValue());
  }

  public final S fill(BigInteger value) {
    return fill(value, 0);
  }

  public final S fill(BigInteger value, double start) {
    return fill(value, start, length);
  }

  public final S fill(BigInteger value, double start, double end) {
    return fillRange(value, start, end);
  }

  @Override
  public final BigInteger at(double position) {
    return (BigInteger) super.at(position);
  }

  @Override
  public final BigInteger find(JsFunction test) {
    return (BigInteger) super.find(test);
  }

  @Override
  public final BigInteger findLast(JsFunction test) {
    return (BigInteger) super.findLast(test);
  }

  public final S withAt(double position, BigInteger value) {
    return copyWith(position, value);
  }

  @Override
  final void sortByValue() {
    Object[] sorted = toArray();
    Arrays.sort(sorted);
    setAll(JsArray.of(sorted));
  }
}
