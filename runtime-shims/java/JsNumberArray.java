package sempiler.runtime;

import java.util.Arrays;

/**
 * A typed array of numbers. One that has a Java array to itself reads it directly; any other goes
 * through its buffer.
 *
 * @param <S> the class itself
 */
public abstract class JsNumberArray<S extends JsNumberArray<S>> extends JsTypedArray<S> {
  JsNumberArray(Format<S> format, JsArrayBuffer buffer, int byteOffset, int length) {
    super(format, buffer, byteOffset, length);
  }

  public abstract double numberAt(int index);

  public abstract void setNumber(int index, double value);

  /** The element as a 32-bit integer, which is 0 out of range. */
  public int int32At(int index) {
    return Js.toInt32(numberOrNaN(index));
  }

  public void setInt(int index, int value) {
    setNumber(index, value);
  }

  public final double numberOrNaN(int index) {
    return hasElement(index) ? numberAt(index) : Double.NaN;
  }

  public final double numberAt(double index) {
    return numberAt(toIndex(index));
  }

  public final double numberOrNaN(double index) {
    return numberOrNaN(toIndex(index));
  }

  public final int int32At(double index) {
    return int32At(toIndex(index));
  }

  public final void setNumber(double index, double value) {
    setNumber(toIndex(index), value);
  }

  public final void setInt(double index, int value) {
    setInt(toIndex(index), value);
  }

  private static int toIndex(double index) {
    return (int) index == index ? (int) index : -1;
  }

  @Override
  public final Object get(int index) {
    return hasElement(index) ? Double.valueOf(numberAt(index)) : null;
  }

  @Override
  public final void set(int index, Object value) {
    setNumber(index, Js.toNumber(value));
  }

  /** The bits of an element that must be there. */
  final long bitsAt(int index) {
    if (!hasElement(index)) {
      throw JsFault.unexpected(null, "a number");
    }
    return readBits(index);
  }

  final long bitsOrZero(int index) {
    return hasElement(index) ? readBits(index) : 0;
  }

  public final S fill(double value) {
    return fill(value, 0);
  }

  public final S fill(double value, double start) {
    return fill(value, start, length);
  }

  public final S fill(double value, double start, double end) {
    return fillRange(value, start, end);
  }

  @Override
  public final Double at(double position) {
    return (Double) super.at(position);
  }

  @Override
  public final Double find(JsFunction test) {
    return (Double) super.find(test);
  }

  @Override
  public final Double findLast(JsFunction test) {
    return (Double) super.findLast(test);
  }

  public final S withAt(double position, double value) {
    return copyWith(position, value);
  }

  @Override
  final void sortByValue() {
    double[] sorted = new double[length];
    for (int i = 0; i < length; i++) {
      sorted[i] = numberAt(i);
    }
    Arrays.sort(sorted);
    for (int i = 0; i < length; i++) {
      setNumber(i, sorted[i]);
    }
  }
}
