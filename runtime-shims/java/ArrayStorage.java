package sempiler.runtime;

import java.util.Arrays;

/**
 * The elements of an array: in a {@code double[]} while all are numbers or holes, and else in an
 * {@code Object[]}. One that is made for whole numbers has an {@code int[]} while all are small,
 * and one that is filled with a boolean has a {@code boolean[]} until its length changes.
 */
abstract class ArrayStorage extends JsIndexed {
  static final Object HOLE = new Object();

  /** A hole among numbers is a NaN that no arithmetic produces. */
  private static final long HOLE_BITS = 0x7ffd_5eb1_c0de_401eL;

  private static final double[] NO_NUMBERS = {};
  private static final int LEAST_CAPACITY = 4;

  /** A longer array grows by half, to waste less. */
  private static final int DOUBLING_LIMIT = 1 << 20;

  /** Generated code relies on this to do arithmetic on indices in an {@code int}. */
  private static final int MOST_CAPACITY = 1 << 29;

  /** An exception may end a loop long before its limit. */
  private static final int MOST_EXPECTED = 1 << 22;

  double[] numbers = NO_NUMBERS;

  /** These three are null unless they hold the elements. */
  Object[] objects;

  int[] ints;
  boolean[] flags;

  /** Where the first element is, past what was shifted. */
  int head;

  /**
   * So many elements at the start are in {@link #numbers} with no hole, which is all that the fast
   * paths ask. It is 0 unless {@link #head} is.
   */
  int denseCount;

  final void adopt(double[] elements) {
    reset(elements.length);
    numbers = elements;
    denseCount = length;
  }

  final void adopt(Object[] elements) {
    reset(elements.length);
    objects = elements;
  }

  final void adopt(int[] elements) {
    reset(elements.length);
    ints = elements;
  }

  final void adopt(boolean[] elements) {
    reset(elements.length);
    flags = elements;
  }

  private void reset(int newLength) {
    numbers = NO_NUMBERS;
    objects = null;
    ints = null;
    flags = null;
    head = 0;
    denseCount = 0;
    length = newLength;
  }

  /** Whether there is an element at the index, and it is held as a small {@code int}. */
  final boolean holdsInt(int index) {
    return ints != null && index >= 0 && index < length;
  }

  /** For an element that is known to be an {@code int}, if it is there. */
  public final int intAt(int index) {
    return holdsInt(index) ? ints[head + index] : (int) numberAt(index);
  }

  public final int intAt(double index) {
    return (int) index == index ? intAt((int) index) : (int) numberAt(index);
  }

  public final double numberAt(int index) {
    if (holdsInt(index)) {
      return ints[head + index];
    }
    return index >= 0 && index < denseCount ? numbers[index] : sparseNumberAt(index);
  }

  private double sparseNumberAt(int index) {
    return holdsDouble(index) ? numbers[head + index] : Js.asNumber(get(index));
  }

  private boolean holdsDouble(int index) {
    return objects == null && ints == null && flags == null && hasElement(index);
  }

  public final double numberAt(double index) {
    return (int) index == index ? numberAt((int) index) : Js.asNumber(get(index));
  }

  public final double numberOrNaN(int index) {
    if (holdsInt(index)) {
      return ints[head + index];
    }
    return index >= 0 && index < denseCount ? numbers[index] : sparseNumberOrNaN(index);
  }

  private double sparseNumberOrNaN(int index) {
    return holdsDouble(index) ? numbers[head + index] : orNaN(get(index));
  }

  public final double numberOrNaN(double index) {
    return (int) index == index ? numberOrNaN((int) index) : orNaN(get(index));
  }

  static double orNaN(Object element) {
    return element == null ? Double.NaN : Js.asNumber(element);
  }

  public final boolean isTruthyAt(int index) {
    return flags != null && index >= 0 && index < flags.length
        ? flags[index]
        : Js.truthy(get(index));
  }

  public final boolean isTruthyAt(double index) {
    return (int) index == index ? isTruthyAt((int) index) : Js.truthy(get(index));
  }

  @Override
  public final Object get(int index) {
    if (objects == null || index < 0 || index >= length) {
      return getUnusual(index);
    }
    Object element = objects[head + index];
    return element == HOLE ? null : element;
  }

  private Object getUnusual(int index) {
    if (index < 0 || index >= length) {
      return index < 0 ? getProperty(Js.text(index)) : null;
    }
    Object element = slot(index);
    return element == HOLE ? null : element;
  }

  /** The element at an index that is in range, or {@link #HOLE}. */
  final Object slot(int index) {
    if (objects != null) {
      return objects[head + index];
    }
    if (flags != null) {
      return flags[index];
    }
    if (ints != null) {
      return (double) ints[head + index];
    }
    return isHole(numbers[head + index]) ? HOLE : Double.valueOf(numbers[head + index]);
  }

  @Override
  final boolean hasElement(int index) {
    if (index < 0 || index >= length) {
      return false;
    }
    return objects != null
        ? objects[head + index] != HOLE
        : flags != null || ints != null || !isHole(numbers[head + index]);
  }

  /** {@code this[index] === other[otherIndex]}. */
  public final boolean isSameAt(int index, JsArray<?> other, int otherIndex) {
    if (holdsInt(index) && other.holdsInt(otherIndex)) {
      return ints[head + index] == other.ints[other.head + otherIndex];
    }
    if (isNumberAt(index) && other.isNumberAt(otherIndex)) {
      return numberAt(index) == other.numberAt(otherIndex);
    }
    return Js.strictEquals(get(index), other.get(otherIndex));
  }

  /** Whether the element is an unboxed number. */
  final boolean isNumberAt(int index) {
    return (index >= 0 && index < denseCount) || holdsInt(index) || holdsDouble(index);
  }

  public final void setNumber(int index, int value) {
    if (holdsInt(index) && JsMath.isSmall(value)) {
      ints[head + index] = value;
    } else {
      setNumber(index, (double) value);
    }
  }

  public final void setNumber(int index, double value) {
    if (index >= 0 && index < denseCount) {
      numbers[index] = value;
    } else if (holdsInt(index) && JsMath.isSmall(value)) {
      ints[head + index] = (int) value;
    } else {
      setSparseNumber(index, value);
    }
  }

  private void setSparseNumber(int index, double value) {
    if (index == length) {
      pushNumber(value);
      return;
    }
    loosen();
    if (objects != null || index < 0) {
      setObject(index, value);
    } else {
      resize(Math.max(length, index + 1));
      numbers[head + index] = value;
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

  public final void set(int index, boolean value) {
    if (flags != null && index >= 0 && index < flags.length) {
      flags[index] = value;
    } else {
      set(index, Boolean.valueOf(value));
    }
  }

  @Override
  public final void set(int index, Object value) {
    if (objects != null && index >= 0 && index < length) {
      objects[head + index] = value;
    } else if (flags != null && value instanceof Boolean flag && index >= 0 && index < length) {
      flags[index] = flag;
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
    objects[head + index] = value;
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

  public final int pushNumber(int value) {
    return ints != null && JsMath.isSmall(value) ? pushSmall(value) : pushDouble(value);
  }

  public final int pushNumber(double value) {
    return ints != null && JsMath.isSmall(value) ? pushSmall((int) value) : pushDouble(value);
  }

  private int pushSmall(int value) {
    if (head + length == ints.length) {
      reserve(length + 1);
    }
    ints[head + length] = value;
    return ++length;
  }

  private int pushDouble(double value) {
    loosen();
    if (objects != null) {
      return pushOne(value);
    }
    if (head + length == numbers.length) {
      reserve(length + 1);
    }
    if (denseCount == length && head == 0) {
      denseCount++;
    }
    numbers[head + length] = value;
    return ++length;
  }

  public final int pushOne(Object value) {
    if (objects == null) {
      if (value instanceof Double number) {
        return pushNumber(number);
      }
      generalize();
    }
    if (head + length == objects.length) {
      reserve(length + 1);
    }
    objects[head + length] = value;
    return ++length;
  }

  public final Object pop() {
    if (length == 0) {
      return null;
    }
    boxFlags();
    Object last = get(length - 1);
    length--;
    if (objects != null) {
      objects[head + length] = null;
    } else if (denseCount > length) {
      denseCount = length;
    }
    return last;
  }

  /** A fault unless the last element is a number. */
  public final double popNumber() {
    if (!isNumberAt(length - 1)) {
      return Js.asNumber(pop());
    }
    length--;
    denseCount = Math.min(denseCount, length);
    return ints != null ? ints[head + length] : numbers[head + length];
  }

  /** A fault unless the first element is a number. */
  public final double shiftNumber() {
    if (!isNumberAt(0)) {
      return Js.asNumber(shift());
    }
    double first = numberAt(0);
    dropFirst();
    return first;
  }

  public final Object shift() {
    if (length == 0) {
      return null;
    }
    boxFlags();
    Object first = get(0);
    if (objects != null) {
      objects[head] = null;
    }
    dropFirst();
    return first;
  }

  private void dropFirst() {
    length--;
    head = length == 0 ? 0 : head + 1;
    denseCount = 0;
  }

  /** Cuts the array short, or adds holes. */
  final void resize(int newLength) {
    requireCapacity(newLength);
    if (ints != null && newLength <= length) {
      length = newLength;
      return;
    }
    loosen();
    int oldLength = length;
    reserve(newLength);
    length = newLength;
    denseCount = Math.min(denseCount, newLength);
    if (newLength > oldLength) {
      makeHoles(oldLength, newLength);
    } else if (objects != null) {
      Arrays.fill(objects, head + newLength, head + oldLength, null);
    }
  }

  final void makeHoles(int start, int end) {
    loosen();
    if (objects != null) {
      Arrays.fill(objects, head + start, head + end, HOLE);
    } else {
      Arrays.fill(numbers, head + start, head + end, Double.longBitsToDouble(HOLE_BITS));
      denseCount = Math.min(denseCount, start);
    }
  }

  static void requireCapacity(int count) {
    if (count < 0) {
      throw tooLong();
    }
    if (count > MOST_CAPACITY) {
      throw new OutOfMemoryError("An array is too long");
    }
  }

  /** Makes room for numbers that are about to be pushed. */
  public final void expectNumbers(double count) {
    if (length == 0 && flags == null && count >= 1) {
      reserve((int) Math.min(count, MOST_EXPECTED));
    }
  }

  /** The same for other values. */
  public final void expectObjects(double count) {
    if (length == 0 && count >= 1) {
      adopt(new Object[(int) Math.min(count, MOST_EXPECTED)]);
      length = 0;
    }
  }

  /** For any storage but {@link #flags}. */
  final void reserve(int count) {
    int capacity = objects != null ? objects.length : ints != null ? ints.length : numbers.length;
    if (head + count <= capacity) {
      return;
    }
    requireCapacity(count);
    int roomy = length + Math.max(length < DOUBLING_LIMIT ? length : length >> 1, LEAST_CAPACITY);
    int grown = Math.max(count, Math.min(roomy, MOST_CAPACITY));
    if (objects != null) {
      // `copyOfRange` would make the array by reflection.
      Object[] moved = new Object[grown];
      System.arraycopy(objects, head, moved, 0, length);
      objects = moved;
    } else if (ints != null) {
      ints = Arrays.copyOfRange(ints, head, head + grown);
    } else {
      numbers = Arrays.copyOfRange(numbers, head, head + grown);
    }
    head = 0;
    extendDenseCount();
  }

  /** Leaves the elements in {@link #numbers} or {@link #objects}, which can hold holes. */
  final void loosen() {
    boxFlags();
    if (ints != null) {
      double[] widened = new double[length];
      for (int i = 0; i < length; i++) {
        widened[i] = ints[head + i];
      }
      adopt(widened);
    }
  }

  final void boxFlags() {
    if (flags != null) {
      generalize();
    }
  }

  final void generalize() {
    if (objects != null) {
      return;
    }
    Object[] boxed = new Object[Math.max(length, LEAST_CAPACITY)];
    for (int i = 0; i < length; i++) {
      boxed[i] = slot(i);
    }
    reset(length);
    objects = boxed;
  }

  final void extendDenseCount() {
    if (objects != null || ints != null || head > 0) {
      return;
    }
    while (denseCount < length && !isHole(numbers[denseCount])) {
      denseCount++;
    }
  }

  private static boolean isHole(double number) {
    return Double.doubleToRawLongBits(number) == HOLE_BITS;
  }
}
