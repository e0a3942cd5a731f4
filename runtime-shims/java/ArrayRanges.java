package sempiler.runtime;

import java.util.Arrays;

/** Work on many elements of an array at once. */
abstract class ArrayRanges extends ArrayStorage {
  private static final double LONGEST = 0xffffffffL;

  static int requireLength(double length) {
    if (length < 0 || length > LONGEST || length != Math.rint(length)) {
      throw JsException.rangeError("Invalid array length");
    }
    return (int) (long) length;
  }

  /** The element if it is an array, and else null. */
  public final <R> JsArray<R> arrayOrNone(int index) {
    return get(index) instanceof JsArray<?> row ? JsArray.view(row) : null;
  }

  /** {@code this[row][column]}, with the fewest checks where the row holds doubles. */
  public final double numberAt(int row, int column) {
    return slotOrNone(row) instanceof JsArray<?> cells && column >= 0 && column < cells.denseCount
        ? cells.numbers[column]
        : JsArray.view(get(row)).numberAt(column);
  }

  public final double numberOrNaN(int row, int column) {
    return slotOrNone(row) instanceof JsArray<?> cells && column >= 0 && column < cells.denseCount
        ? cells.numbers[column]
        : JsArray.view(get(row)).numberOrNaN(column);
  }

  private Object slotOrNone(int index) {
    return objects != null && index >= 0 && index < length ? objects[head + index] : null;
  }

  @Override
  final int indexFrom(int start, Object value) {
    if (value instanceof Double number && objects == null && flags == null) {
      return ints != null ? indexOfInt(start, number) : indexOfDouble(start, number);
    }
    boolean isPlain = value instanceof JsObject || value instanceof String;
    return isPlain && objects != null ? indexOfObject(start, value) : super.indexFrom(start, value);
  }

  private int indexOfInt(int start, double number) {
    int sought = (int) number;
    for (int i = start, end = sought == number ? length : 0; i < end; i++) {
      if (ints[head + i] == sought) {
        return i;
      }
    }
    return -1;
  }

  /** A hole is a NaN, so it equals nothing. */
  private int indexOfDouble(int start, double number) {
    for (int i = start; i < length; i++) {
      if (numbers[head + i] == number) {
        return i;
      }
    }
    return -1;
  }

  private int indexOfObject(int start, Object value) {
    String text = value instanceof String sought ? sought : null;
    for (int i = start; i < length; i++) {
      if (objects[head + i] == value || (text != null && text.equals(objects[head + i]))) {
        return i;
      }
    }
    return -1;
  }

  final void fillRange(Object value, int start, int end) {
    if (value instanceof Boolean flag && end - start == length) {
      fillWithFlag(flag, length);
      return;
    }
    if (ints != null && value instanceof Double number && JsMath.isSmall(number)) {
      Arrays.fill(ints, head + start, head + end, number.intValue());
      return;
    }
    loosen();
    if (objects == null && value instanceof Double number) {
      Arrays.fill(numbers, head + start, head + end, number);
      extendDenseCount();
    } else {
      generalize();
      Arrays.fill(objects, head + start, head + end, value);
    }
  }

  /** Replaces all the elements with {@code count} copies of a value. */
  final void refill(Object value, int count) {
    requireCapacity(count);
    if (value instanceof Boolean flag) {
      fillWithFlag(flag, count);
    } else if (value instanceof Double number) {
      adopt(new double[count]);
      if (Double.doubleToRawLongBits(number) != 0) {
        Arrays.fill(numbers, number);
      }
    } else {
      adopt(new Object[count]);
      Arrays.fill(objects, value);
    }
  }

  private void fillWithFlag(boolean flag, int count) {
    if (flags == null || flags.length != count) {
      adopt(new boolean[count]);
    }
    Arrays.fill(flags, flag);
  }

  /**
   * Copies elements and holes over those of this array. The ranges are in bounds, and may overlap.
   */
  final void copyFrom(ArrayStorage source, int from, int to, int count) {
    if (count <= 0) {
      return;
    }
    if (ints != null && source.ints != null) {
      System.arraycopy(source.ints, source.head + from, ints, head + to, count);
      return;
    }
    if (source.flags != null) {
      generalize();
    }
    loosen();
    if (source.objects != null) {
      generalize();
      System.arraycopy(source.objects, source.head + from, objects, head + to, count);
    } else if (objects != null) {
      for (int i = 0; i < count; i++) {
        objects[head + to + i] = source.slot(from + i);
      }
    } else if (source.ints != null) {
      for (int i = 0; i < count; i++) {
        numbers[head + to + i] = source.ints[source.head + from + i];
      }
      extendDenseCount();
    } else {
      boolean isDense = from + count <= source.denseCount;
      System.arraycopy(source.numbers, source.head + from, numbers, head + to, count);
      if (to <= denseCount && head == 0) {
        denseCount = isDense ? Math.max(denseCount, to + count) : to;
      }
      extendDenseCount();
    }
  }

  /** Puts all of {@code items} in place of {@code count} elements. */
  final void replace(int start, int count, ArrayStorage items) {
    int added = items.length;
    int oldLength = length;
    int newLength = oldLength - count + added;
    if (oldLength == 0 && added > 0) {
      prepareLike(items, added);
    } else if (ints != null && items.ints != null) {
      requireCapacity(newLength);
      reserve(newLength);
      length = Math.max(oldLength, newLength);
    } else {
      resize(Math.max(oldLength, newLength));
    }
    copyFrom(this, start + count, start + added, oldLength - start - count);
    copyFrom(items, 0, start, added);
    resize(newLength);
  }

  /** Sorts, and says so, if all are numbers and none is NaN or -0, which subtraction cannot place. */
  final boolean sortPlainNumbers(boolean descends) {
    if (ints != null) {
      Arrays.sort(ints, head, head + length);
    } else if (!arePlainNumbers()) {
      return false;
    } else if (length > 1) {
      Arrays.sort(numbers, head, head + length);
    }
    if (descends) {
      reverseInPlace();
    }
    return true;
  }

  private boolean arePlainNumbers() {
    for (int i = 0; i < denseCount; i++) {
      if (Double.isNaN(numbers[i]) || Double.compare(numbers[i], -0.0) == 0) {
        return false;
      }
    }
    return denseCount == length;
  }

  final void reverseInPlace() {
    boxFlags();
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      if (objects != null) {
        Object element = objects[head + low];
        objects[head + low] = objects[head + high];
        objects[head + high] = element;
      } else if (ints != null) {
        int element = ints[head + low];
        ints[head + low] = ints[head + high];
        ints[head + high] = element;
      } else {
        double element = numbers[head + low];
        numbers[head + low] = numbers[head + high];
        numbers[head + high] = element;
      }
    }
    if (denseCount < length) {
      denseCount = 0;
      extendDenseCount();
    }
  }

  /**
   * Gives an empty array the storage for {@code count} elements of {@code model}, without passing
   * through the other kind.
   */
  final void prepareLike(ArrayStorage model, int count) {
    if (model.objects != null || model.flags != null) {
      adopt(new Object[count]);
    } else if (model.ints != null) {
      adopt(new int[count]);
    } else {
      adopt(new double[count]);
    }
  }
}
