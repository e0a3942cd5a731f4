package sempiler.runtime;

import java.util.Arrays;

/**
 * The elements of an array: in a {@code double[]} while all are numbers or holes, and else in an
 * {@code Object[]}.
 */
abstract class ArrayStorage extends JsIndexed {
  static final Object HOLE = new Object();

  /** A hole among numbers is a NaN that no arithmetic produces. */
  private static final long HOLE_BITS = 0x7ffd_5eb1_c0de_401eL;

  private static final double[] NO_NUMBERS = {};
  private static final int LEAST_CAPACITY = 4;

  /** Generated code relies on this to do arithmetic on indices in an {@code int}. */
  private static final int MOST_CAPACITY = 1 << 29;

  private double[] numbers = NO_NUMBERS;

  /** Null while {@link #numbers} holds the elements. */
  private Object[] objects;

  /**
   * So many elements at the start are in {@link #numbers} with no hole, which is all that the fast
   * paths ask.
   */
  private int denseCount;

  final void adopt(double[] elements) {
    numbers = elements;
    objects = null;
    length = elements.length;
    denseCount = length;
  }

  final void adopt(Object[] elements) {
    numbers = NO_NUMBERS;
    objects = elements;
    length = elements.length;
    denseCount = 0;
  }

  public final double numberAt(int index) {
    return index >= 0 && index < denseCount ? numbers[index] : sparseNumberAt(index);
  }

  private double sparseNumberAt(int index) {
    return objects == null && hasElement(index) ? numbers[index] : Js.asNumber(get(index));
  }

  public final double numberAt(double index) {
    return (int) index == index ? numberAt((int) index) : Js.asNumber(get(index));
  }

  public final double numberOrNaN(int index) {
    return index >= 0 && index < denseCount ? numbers[index] : orNaN(get(index));
  }

  public final double numberOrNaN(double index) {
    return (int) index == index ? numberOrNaN((int) index) : orNaN(get(index));
  }

  private static double orNaN(Object element) {
    return element == null ? Double.NaN : Js.asNumber(element);
  }

  @Override
  public final Object get(int index) {
    if (index < 0 || index >= length) {
      return index < 0 ? getProperty(Js.text(index)) : null;
    }
    Object element = slot(index);
    return element == HOLE ? null : element;
  }

  /** The element at an index that is in range, or {@link #HOLE}. */
  final Object slot(int index) {
    if (objects != null) {
      return objects[index];
    }
    return isHole(numbers[index]) ? HOLE : Double.valueOf(numbers[index]);
  }

  @Override
  final boolean hasElement(int index) {
    return index >= 0
        && index < length
        && (objects != null ? objects[index] != HOLE : !isHole(numbers[index]));
  }

  public final void setNumber(int index, double value) {
    if (index >= 0 && index < denseCount) {
      numbers[index] = value;
    } else {
      setSparseNumber(index, value);
    }
  }

  private void setSparseNumber(int index, double value) {
    if (objects != null || index < 0) {
      setObject(index, value);
    } else if (index == length) {
      pushNumber(value);
    } else {
      resize(Math.max(length, index + 1));
      numbers[index] = value;
      extendDenseCount();
    }
  }

  public final void setNumber(double index, double value) {
    if ((int) index == index) {
      setNumber((int) index, value);
    } else {
      setStray(index, value);
    }
  }

  @Override
  public final void set(int index, Object value) {
    if (objects != null && index >= 0 && index < length) {
      objects[index] = value;
    } else if (value instanceof Double number) {
      setNumber(index, number.doubleValue());
    } else {
      setObject(index, value);
    }
  }

  private void setObject(int index, Object value) {
    if (index < 0) {
      setStray(index, value);
      return;
    }
    generalize();
    if (index >= length) {
      resize(index + 1);
    }
    objects[index] = value;
  }

  @Override
  final void setStray(double index, Object value) {
    String key = Js.text(index);
    if (PropertyKeys.indexOf(key) >= 0) {
      throw tooLong();
    }
    setData(key, value);
  }

  static JsFault tooLong() {
    return JsFault.of("an array is longer than Java allows");
  }

  public final int pushNumber(double value) {
    if (objects != null) {
      return pushOne(value);
    }
    if (length == numbers.length) {
      reserve(length + 1);
    }
    if (denseCount == length) {
      denseCount++;
    }
    numbers[length] = value;
    return ++length;
  }

  public final int pushOne(Object value) {
    if (objects == null) {
      if (value instanceof Double number) {
        return pushNumber(number);
      }
      generalize();
    }
    if (length == objects.length) {
      reserve(length + 1);
    }
    objects[length] = value;
    return ++length;
  }

  public final Object pop() {
    if (length == 0) {
      return null;
    }
    Object last = get(length - 1);
    length--;
    if (objects != null) {
      objects[length] = null;
    } else if (denseCount > length) {
      denseCount = length;
    }
    return last;
  }

  /** Cuts the array short, or adds holes. */
  final void resize(int newLength) {
    if (newLength < 0) {
      throw tooLong();
    }
    int oldLength = length;
    reserve(newLength);
    length = newLength;
    denseCount = Math.min(denseCount, newLength);
    if (newLength > oldLength) {
      makeHoles(oldLength, newLength);
    } else if (objects != null) {
      Arrays.fill(objects, newLength, oldLength, null);
    }
  }

  final void makeHoles(int start, int end) {
    if (objects != null) {
      Arrays.fill(objects, start, end, HOLE);
    } else {
      Arrays.fill(numbers, start, end, Double.longBitsToDouble(HOLE_BITS));
      denseCount = Math.min(denseCount, start);
    }
  }

  final void fillRange(Object value, int start, int end) {
    if (objects == null && value instanceof Double number) {
      Arrays.fill(numbers, start, end, number);
      extendDenseCount();
    } else {
      generalize();
      Arrays.fill(objects, start, end, value);
    }
  }

  /**
   * Copies elements and holes over those of this array. The ranges are in bounds, and may overlap.
   */
  final void copyFrom(ArrayStorage source, int from, int to, int count) {
    if (count <= 0) {
      return;
    }
    if (source.objects != null) {
      generalize();
      System.arraycopy(source.objects, from, objects, to, count);
    } else if (objects != null) {
      for (int i = 0; i < count; i++) {
        objects[to + i] = source.slot(from + i);
      }
    } else {
      boolean isDense = from + count <= source.denseCount;
      System.arraycopy(source.numbers, from, numbers, to, count);
      if (to <= denseCount) {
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
    resize(Math.max(oldLength, newLength));
    copyFrom(this, start + count, start + added, oldLength - start - count);
    copyFrom(items, 0, start, added);
    resize(newLength);
  }

  final void reverseInPlace() {
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      if (objects != null) {
        Object element = objects[low];
        objects[low] = objects[high];
        objects[high] = element;
      } else {
        double element = numbers[low];
        numbers[low] = numbers[high];
        numbers[high] = element;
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
    if (model.objects != null) {
      objects = new Object[count];
    } else {
      numbers = new double[count];
    }
    length = count;
  }

  private void reserve(int count) {
    int capacity = objects != null ? objects.length : numbers.length;
    if (count <= capacity) {
      return;
    }
    if (count > MOST_CAPACITY) {
      throw new OutOfMemoryError("An array is too long");
    }
    int roomy = capacity + Math.max(capacity >> 1, LEAST_CAPACITY);
    int grown = Math.max(count, Math.min(roomy, MOST_CAPACITY));
    if (objects != null) {
      objects = Arrays.copyOf(objects, grown);
    } else {
      numbers = Arrays.copyOf(numbers, grown);
    }
  }

  private void generalize() {
    if (objects != null) {
      return;
    }
    Object[] boxed = new Object[Math.max(length, LEAST_CAPACITY)];
    for (int i = 0; i < length; i++) {
      boxed[i] = slot(i);
    }
    objects = boxed;
    numbers = NO_NUMBERS;
    denseCount = 0;
  }

  private void extendDenseCount() {
    while (objects == null && denseCount < length && !isHole(numbers[denseCount])) {
      denseCount++;
    }
  }

  private static boolean isHole(double number) {
    return Double.doubleToRawLongBits(number) == HOLE_BITS;
  }
}
