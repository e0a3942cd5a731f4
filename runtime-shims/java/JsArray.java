package sempiler.runtime;

import java.util.Arrays;
import java.util.Iterator;

/**
 * An array. Every method that gives an array gives it as whatever type the caller wants.
 *
 * @param <T> what it is meant to hold, which nothing enforces
 */
public final class JsArray<T> extends ArrayRanges implements Iterable<T> {
  public JsArray() {}

  /** Keeps the Java array. */
  public static <R> JsArray<R> of(Object... elements) {
    JsArray<R> array = new JsArray<>();
    int numberCount = 0;
    while (numberCount < elements.length && elements[numberCount] instanceof Double) {
      numberCount++;
    }
    if (numberCount < elements.length) {
      array.adopt(elements);
    } else if (numberCount > 0) {
      array.adopt(new double[numberCount]);
      for (int i = 0; i < numberCount; i++) {
        array.numbers[i] = (Double) elements[i];
      }
    }
    return array;
  }

  /** Keeps the Java array. */
  public static <R> JsArray<R> ofNumbers(double... elements) {
    JsArray<R> array = new JsArray<>();
    array.adopt(elements);
    return array;
  }

  /** Expects to hold only small whole numbers, as these are. Keeps the Java array. */
  public static <R> JsArray<R> ofInts(int... elements) {
    JsArray<R> array = new JsArray<>();
    array.adopt(elements);
    return array;
  }

  /** The same for {@link #filled}. */
  public static <R> JsArray<R> filledWithInt(double length, int value) {
    int count = requireLength(length);
    requireCapacity(count);
    int[] elements = new int[count];
    if (value != 0) {
      Arrays.fill(elements, value);
    }
    return ofInts(elements);
  }

  /** True only if the array is there, and has a number at the index that is small. */
  public static boolean isSmallAt(JsArray<?> array, int index) {
    return array != null && array.holdsInt(index);
  }

  public static boolean isSmallAt(JsArray<?> array, double index) {
    return (int) index == index && isSmallAt(array, (int) index);
  }

  public static <R> JsArray<R> ofLength(double length) {
    JsArray<R> array = new JsArray<>();
    array.setLength(length);
    return array;
  }

  /** {@code new Array(length).fill(value)}, which never holds the holes. */
  public static <R> JsArray<R> filled(double length, Object value) {
    JsArray<R> array = new JsArray<>();
    array.refill(value, requireLength(length));
    return array;
  }

  /** {@code new Array(...arguments)}. */
  public static <R> JsArray<R> construct(JsArray<?> arguments) {
    return arguments.length == 1 && arguments.get(0) instanceof Double length
        ? ofLength(length)
        : copyOf(arguments);
  }

  /** Has {@code undefined} where the original has holes. */
  public static <R> JsArray<R> copyOf(JsArray<?> original) {
    return new JsArray<>().withElementsOf(original);
  }

  public static <R> JsArray<R> from(Object source) {
    return from(source, null);
  }

  public static <R> JsArray<R> from(Object source, JsFunction mapper) {
    if (mapper == null && source instanceof JsArray<?> original) {
      return copyOf(original);
    }
    JsArray<R> array = new JsArray<>();
    JsIterator values = JsIterator.iterateArrayLike(source);
    while (values.advance()) {
      Object value = values.current();
      try {
        array.pushOne(
            mapper == null ? value : mapper.call(value, mapper.boxedIfSeen(1, array.length)));
      } catch (JsException exception) {
        values.abandon();
        throw exception;
      }
    }
    return array;
  }

  /**
   * The first {@code count} values of an iterable, which is then closed; all of them if {@code
   * count} is negative.
   */
  public static <R> JsArray<R> take(Object iterable, int count) {
    JsArray<R> taken = new JsArray<>();
    JsIterator iterator = JsIterator.iterate(iterable);
    while (taken.length != count) {
      if (!iterator.advance()) {
        return taken;
      }
      taken.pushOne(iterator.current());
    }
    iterator.close();
    return taken;
  }

  public static boolean isArray(Object value) {
    return value instanceof JsArray;
  }

  public static <R> JsArray<R> cast(Object value) {
    return view(Js.cast(value, JsArray.class));
  }

  /** The same array, or the same absence of one, under another type argument. */
  @SuppressWarnings("unchecked")
  public static <R> JsArray<R> view(Object array) {
    return (JsArray<R>) array;
  }

  public <R> JsArray<R> withElement(Object value) {
    pushOne(value);
    return view(this);
  }

  public <R> JsArray<R> withHole() {
    resize(length + 1);
    return view(this);
  }

  public <R> JsArray<R> withElementsOf(JsArray<?> other) {
    int start = length;
    append(other);
    for (int i = Math.max(start, denseCount); ints == null && i < length; i++) {
      if (!hasElement(i)) {
        set(i, null);
      }
    }
    return view(this);
  }

  public <R> JsArray<R> withAll(Object iterable) {
    if (iterable instanceof JsArray<?> other) {
      return withElementsOf(other);
    }
    for (JsIterator values = JsIterator.iterate(iterable); values.advance(); ) {
      pushOne(values.current());
    }
    return view(this);
  }

  /** Appends the numbers in a text, where commas separate them. */
  public <R> JsArray<R> withPackedNumbers(String text) {
    if (!text.isEmpty()) {
      for (String number : text.split(",")) {
        pushNumber(Double.parseDouble(number));
      }
    }
    return view(this);
  }

  public <R> JsArray<R> requireMutable() {
    if (isFrozen()) {
      throw JsException.typeError("Cannot modify a frozen array");
    }
    return view(this);
  }

  public void setLength(double newLength) {
    resize(requireLength(newLength));
  }

  public int push(JsArray<?> items) {
    return withElementsOf(items).length;
  }

  public int unshift(JsArray<?> items) {
    replace(0, 0, items);
    return length;
  }

  public <R> JsArray<R> splice(double start, double count) {
    return splice(start, count, new JsArray<>());
  }

  public <R> JsArray<R> spliceCounted(double start, Object count) {
    return splice(start, Js.primitiveToNumber(count));
  }

  public <R> JsArray<R> splice(double start, double count, JsArray<?> items) {
    int from = Indices.relative(start, length);
    JsArray<R> removed = slice(from, from + Indices.clamped(count, length - from));
    replace(from, removed.length, items);
    return removed;
  }

  public <R> JsArray<R> toSpliced(double start, double count) {
    return toSpliced(start, count, new JsArray<>());
  }

  public <R> JsArray<R> toSplicedCounted(double start, Object count) {
    return toSpliced(start, Js.primitiveToNumber(count));
  }

  public <R> JsArray<R> toSpliced(double start, double count, JsArray<?> items) {
    JsArray<R> copy = copyOf(this);
    copy.splice(start, count, items);
    return copy;
  }

  public <R> JsArray<R> slice() {
    return slice(0);
  }

  public <R> JsArray<R> slice(double start) {
    return slice(start, length);
  }

  public <R> JsArray<R> slice(double start, double end) {
    int from = Indices.relative(start, length);
    int count = Math.max(Indices.relative(end, length) - from, 0);
    JsArray<R> part = new JsArray<>();
    if (count > 0) {
      part.prepareLike(this, count);
      part.copyFrom(this, from, 0, count);
    }
    return part;
  }

  public <R> JsArray<R> concat(JsArray<?> items) {
    JsArray<R> joined = slice();
    for (Object item : items.elements()) {
      if (item instanceof JsArray<?> other) {
        joined.append(other);
      } else {
        joined.pushOne(item);
      }
    }
    return joined;
  }

  private void append(JsArray<?> other) {
    replace(length, 0, other);
  }

  public <R> JsArray<R> fill(Object value) {
    return fill(value, 0);
  }

  public <R> JsArray<R> fill(Object value, double start) {
    return fill(value, start, length);
  }

  public <R> JsArray<R> fill(Object value, double start, double end) {
    int from = Indices.relative(start, length);
    fillRange(value, from, Math.max(from, Indices.relative(end, length)));
    return view(this);
  }

  public <R> JsArray<R> copyWithin(double target) {
    return copyWithin(target, 0);
  }

  public <R> JsArray<R> copyWithin(double target, double start) {
    return copyWithin(target, start, length);
  }

  public <R> JsArray<R> copyWithin(double target, double start, double end) {
    int to = Indices.relative(target, length);
    int from = Indices.relative(start, length);
    copyFrom(this, from, to, Math.min(Indices.relative(end, length) - from, length - to));
    return view(this);
  }

  public <R> JsArray<R> reverse() {
    reverseInPlace();
    return view(this);
  }

  public <R> JsArray<R> toReversed() {
    return copyOf(this).reverse();
  }

  public <R> JsArray<R> sort() {
    return sort(null);
  }

  public <R> JsArray<R> sort(JsFunction compare) {
    int count = length;
    Object[] sorted = Sorter.sort(this, compare);
    for (int i = 0; i < sorted.length; i++) {
      set(i, sorted[i]);
    }
    if (sorted.length < Math.min(count, length)) {
      makeHoles(sorted.length, Math.min(count, length));
    }
    return view(this);
  }

  public <R> JsArray<R> sortByDifference(JsFunction compare, boolean descends) {
    return sortPlainNumbers(descends) ? view(this) : sort(compare);
  }

  public <R> JsArray<R> toSorted() {
    return toSorted(null);
  }

  public <R> JsArray<R> toSorted(JsFunction compare) {
    return copyOf(this).sort(compare);
  }

  public <R> JsArray<R> withAt(double position, Object value) {
    JsArray<R> copy = copyOf(this);
    copy.set(indexToReplace(position), value);
    return copy;
  }

  public <R> JsArray<R> filter(JsFunction test) {
    return select(test);
  }

  public <R> JsArray<R> map(JsFunction mapper) {
    JsArray<R> mapped = new JsArray<>();
    for (int i = 0, end = length; i < end; i++) {
      if (hasElement(i)) {
        mapped.pushOne(mapper.visit(get(i), i, this));
      } else {
        mapped.withHole();
      }
    }
    return mapped;
  }

  public <R> JsArray<R> flat() {
    return flat(1);
  }

  public <R> JsArray<R> flat(double depth) {
    JsArray<R> flattened = new JsArray<>();
    flattened.appendFlattened(this, Math.max((int) depth, 0));
    return flattened;
  }

  public <R> JsArray<R> flatMap(JsFunction mapper) {
    JsArray<R> flattened = new JsArray<>();
    for (int i = 0, end = length; i < end; i++) {
      if (hasElement(i)) {
        flattened.appendFlattened(mapper.visit(get(i), i, this), 0);
      }
    }
    return flattened;
  }

  private void appendFlattened(Object value, int depth) {
    if (depth < 0 || !(value instanceof JsArray<?> nested)) {
      pushOne(value);
      return;
    }
    for (int i = 0; i < nested.length; i++) {
      if (nested.hasElement(i)) {
        appendFlattened(nested.get(i), depth - 1);
      }
    }
  }

  /** Like the three below, it sees changes to the length. An {@code undefined} is a fault. */
  @Override
  public Iterator<T> iterator() {
    return ArrayWalk.overPresent(this);
  }

  /** Any values, {@code undefined} too. */
  public Iterable<Object> elements() {
    return ArrayWalk.overValues(this);
  }

  public <E> Iterable<E> elements(Class<E> type) {
    return ArrayWalk.overInstances(this, type);
  }

  public Iterable<Double> numbers() {
    return ArrayWalk.overNumbers(this);
  }

  @Override
  public JsClass jsClass() {
    return JsClass.ARRAY;
  }

  @Override
  String builtinTag() {
    return "Array";
  }

  @Override
  void putOwn(Object key, Object value) {
    if (key.equals("length")) {
      setLength(Js.toNumber(value));
    } else {
      super.putOwn(key, value);
    }
  }

  @Override
  void deleteOwn(Object key) {
    int index = indexNamedBy(key);
    if (hasElement(index)) {
      makeHoles(index, index + 1);
    } else {
      super.deleteOwn(key);
    }
  }
}
