package sempiler.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What arrays and typed arrays share: elements as properties, and the methods that only read them.
 */
public abstract class JsIndexed extends JsOpenObject {
  private static final String LENGTH = "length";

  int length;

  /** An array that holds itself is written as nothing the second time. */
  private boolean isBeingJoined;

  JsIndexed() {}

  public final int length() {
    return length;
  }

  public abstract Object get(int index);

  public abstract void set(int index, Object value);

  public final Object get(double index) {
    return (int) index == index ? get((int) index) : getProperty(Js.text(index));
  }

  public final void set(double index, Object value) {
    if ((int) index == index) {
      set((int) index, value);
    } else {
      setStray(index, value);
    }
  }

  /** Writes to a number that cannot be an index. */
  abstract void setStray(double index, Object value);

  /** False for a hole. */
  boolean hasElement(int index) {
    return index >= 0 && index < length;
  }

  public Object at(double position) {
    int index = Indices.fromEitherEnd(position, length);
    return index < 0 ? null : get(index);
  }

  public final boolean includes(Object value) {
    return includes(value, 0);
  }

  public final boolean includes(Object value, double start) {
    if (value != null && !(value instanceof Double number && number.isNaN())) {
      return indexOf(value, start) >= 0;
    }
    for (int i = Indices.relative(start, length); i < length; i++) {
      if (Objects.equals(value, get(i))) {
        return true;
      }
    }
    return false;
  }

  public final int indexOf(Object value) {
    return indexOf(value, 0);
  }

  public final int indexOf(Object value, double start) {
    return indexFrom(Indices.relative(start, length), value);
  }

  int indexFrom(int start, Object value) {
    for (int i = start; i < length; i++) {
      if (Js.strictEquals(value, get(i)) && hasElement(i)) {
        return i;
      }
    }
    return -1;
  }

  public final int lastIndexOf(Object value) {
    return lastIndexOf(value, length);
  }

  public final int lastIndexOf(Object value, JsArray<?> start) {
    return lastIndexOf(value, start.length == 0 ? length : Js.toNumber(start.get(0)));
  }

  public final int lastIndexOf(Object value, double start) {
    for (int i = Math.min(Indices.fromEitherEnd(start, length), length - 1); i >= 0; i--) {
      if (Js.strictEquals(value, get(i)) && hasElement(i)) {
        return i;
      }
    }
    return -1;
  }

  public final void forEach(JsFunction action) {
    for (int i = 0, end = length; i < end; i++) {
      if (hasElement(i)) {
        action.visit(get(i), i, this);
      }
    }
  }

  public final boolean some(JsFunction test) {
    return anyGives(true, test);
  }

  public final boolean every(JsFunction test) {
    return !anyGives(false, test);
  }

  private boolean anyGives(boolean answer, JsFunction test) {
    for (int i = 0, end = length; i < end; i++) {
      if (hasElement(i) && Js.truthy(test.visit(get(i), i, this)) == answer) {
        return true;
      }
    }
    return false;
  }

  public Object find(JsFunction test) {
    return search(test, false).element;
  }

  public final int findIndex(JsFunction test) {
    return search(test, false).index;
  }

  public Object findLast(JsFunction test) {
    return search(test, true).element;
  }

  public final int findLastIndex(JsFunction test) {
    return search(test, true).index;
  }

  /** The element is kept as it was read, since the test may replace it. */
  private static final class Match {
    final int index;
    final Object element;

    Match(int index, Object element) {
      this.index = index;
      this.element = element;
    }
  }

  private Match search(JsFunction test, boolean isBackward) {
    for (int step = 0, count = length; step < count; step++) {
      int index = isBackward ? count - 1 - step : step;
      Object element = get(index);
      if (Js.truthy(test.visit(element, index, this))) {
        return new Match(index, element);
      }
    }
    return new Match(-1, null);
  }

  public final Object reduce(JsFunction step, JsArray<?> initial) {
    return fold(step, initial.length > 0 ? initial.get(0) : ABSENT, false);
  }

  public final Object reduceWith(JsFunction step, Object initial) {
    return fold(step, initial, false);
  }

  public final Object reduceRight(JsFunction step, JsArray<?> initial) {
    return fold(step, initial.length > 0 ? initial.get(0) : ABSENT, true);
  }

  public final Object reduceRightWith(JsFunction step, Object initial) {
    return fold(step, initial, true);
  }

  private Object fold(JsFunction step, Object initial, boolean isBackward) {
    Object result = initial;
    for (int i = 0, count = length; i < count; i++) {
      int index = isBackward ? count - 1 - i : i;
      if (hasElement(index)) {
        result =
            result == ABSENT
                ? get(index)
                : step.call(result, get(index), step.boxedIfSeen(2, index), this);
      }
    }
    if (result == ABSENT) {
      throw JsException.typeError("Reduce of empty array with no initial value");
    }
    return result;
  }

  /** The elements that pass a test. */
  final <R> JsArray<R> select(JsFunction test) {
    JsArray<R> selected = new JsArray<>();
    for (int i = 0, end = length; i < end; i++) {
      Object element = get(i);
      if (hasElement(i) && Js.truthy(test.visit(element, i, this))) {
        selected.pushOne(element);
      }
    }
    return selected;
  }

  public final String join() {
    return join(",");
  }

  public final String join(String separator) {
    if (isBeingJoined) {
      return "";
    }
    isBeingJoined = true;
    try {
      StringBuilder joined = new StringBuilder(joinedLength(separator));
      for (int i = 0, end = length; i < end; i++) {
        if (i > 0) {
          append(joined, separator);
        }
        Object element = get(i);
        append(joined, Js.isNullish(element) ? "" : Js.toText(element));
      }
      return joined.toString();
    } finally {
      isBeingJoined = false;
    }
  }

  /** Counts only the strings at the start, so it is exact if all are strings. */
  private int joinedLength(String separator) {
    long total = 0;
    for (int i = 0; i < length && get(i) instanceof String text; i++) {
      total += text.length() + separator.length();
    }
    return (int) Math.min(total, JsStrings.LONGEST);
  }

  /** Java sets up a copy even for a single character. */
  private static void append(StringBuilder builder, String text) {
    if (text.length() == 1) {
      builder.append(text.charAt(0));
    } else if (!text.isEmpty()) {
      builder.append(text);
    }
  }

  public final JsIterator keys() {
    return new Cursor(JsIterator.Part.KEYS);
  }

  public final JsIterator values() {
    return new Cursor(JsIterator.Part.VALUES);
  }

  public final JsIterator entries() {
    return new Cursor(JsIterator.Part.ENTRIES);
  }

  private final class Cursor extends JsIterator {
    private final Part part;
    private int index;

    Cursor(Part part) {
      this.part = part;
    }

    @Override
    public boolean advance() {
      if (index >= length) {
        index = Integer.MAX_VALUE;
        return false;
      }
      current = part == Part.KEYS ? null : get(index);
      index++;
      return true;
    }

    @Override
    public Object current() {
      if (part == Part.VALUES) {
        return current;
      }
      return part == Part.KEYS ? currentKey() : JsArray.of(currentKey(), current);
    }

    @Override
    public Object currentAt(int position) {
      if (part != Part.ENTRIES || position > 1) {
        return super.currentAt(position);
      }
      return position == 0 ? currentKey() : current;
    }

    private Object currentKey() {
      return index - 1.0;
    }

    @Override
    String builtinTag() {
      return "Array Iterator";
    }
  }

  /** The position that {@code with} replaces. */
  final int indexToReplace(double position) {
    int index = Indices.fromEitherEnd(position, length);
    if (index < 0 || index >= length) {
      throw JsException.rangeError("Invalid index : " + Js.text(position));
    }
    return index;
  }

  Object[] toArray() {
    Object[] elements = new Object[length];
    for (int i = 0; i < length; i++) {
      elements[i] = get(i);
    }
    return elements;
  }

  @Override
  final JsIterator builtinIterator() {
    return values();
  }

  @Override
  final String builtinText() {
    return join();
  }

  @Override
  final Object ownProperty(Object key) {
    if (key.equals(LENGTH)) {
      return (double) length;
    }
    int index = indexNamedBy(key);
    if (index < 0) {
      return super.ownProperty(key);
    }
    return hasElement(index) ? get(index) : ABSENT;
  }

  @Override
  void putOwn(Object key, Object value) {
    int index = indexNamedBy(key);
    if (index < 0) {
      super.putOwn(key, value);
    } else {
      set(index, value);
    }
  }

  @Override
  List<Object> ownKeys() {
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      if (hasElement(i)) {
        keys.add(Js.text(i));
      }
    }
    if (this instanceof JsArray) {
      keys.add(LENGTH);
    }
    keys.addAll(super.ownKeys());
    return keys;
  }

  @Override
  final boolean isEnumerable(Object key) {
    return !key.equals(LENGTH) && super.isEnumerable(key);
  }

  /** Negative if the key names no element that Java can hold. */
  static int indexNamedBy(Object key) {
    return (int) PropertyKeys.indexOf(key);
  }
}
