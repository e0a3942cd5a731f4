package sempiler.runtime;

/**
 * What all typed arrays share.
 *
 * @param <S> the class itself
 */
public abstract class JsTypedArray<S extends JsTypedArray<S>> extends JsIndexed
    implements JsBufferView {
  /** Makes typed arrays of one class. */
  abstract static class Format<S extends JsTypedArray<S>> {
    private final String name;
    private final int elementBytes;

    Format(String name, int elementBytes) {
      this.name = name;
      this.elementBytes = elementBytes;
    }

    /** A Java array for so many elements. */
    abstract Object allocate(int length);

    abstract S view(JsArrayBuffer buffer, int byteOffset, int length);

    final S ofLength(double length) {
      int count = Indices.size(length, "Invalid typed array length");
      if (count > Math.min(1 << 30, Integer.MAX_VALUE / elementBytes)) {
        throw JsException.rangeError("Array buffer allocation failed");
      }
      return view(new JsArrayBuffer(allocate(count), elementBytes, count), 0, count);
    }

    /** From a length, an iterable, something like an array, or a range of a buffer. */
    final S construct(Object source, double offset, Object length) {
      if (!(source instanceof JsArrayBuffer buffer)) {
        return source instanceof JsObject ? from(source, null) : ofLength(Js.toNumber(source));
      }
      int start = Indices.size(offset, "Invalid typed array offset");
      int available = buffer.byteLength() - start;
      if (start % elementBytes != 0 || (length == null && available % elementBytes != 0)) {
        throw JsException.rangeError(
            "The offset and byte length of " + name + " should be multiples of " + elementBytes);
      }
      int count =
          length == null
              ? available / elementBytes
              : Indices.size(Js.toNumber(length), "Invalid typed array length");
      if (available < 0 || count > available / elementBytes) {
        throw JsException.rangeError("Invalid typed array length: " + count);
      }
      return view(buffer, start, count);
    }

    final S from(Object source, JsFunction mapper) {
      JsIndexed values =
          mapper == null && source instanceof JsIndexed list ? list : JsArray.from(source, mapper);
      S array = ofLength(values.length);
      array.setAll(values);
      return array;
    }
  }

  private final Format<S> format;
  private final JsArrayBuffer buffer;
  private final int byteOffset;

  JsTypedArray(Format<S> format, JsArrayBuffer buffer, int byteOffset, int length) {
    this.format = format;
    this.buffer = buffer;
    this.byteOffset = byteOffset;
    this.length = length;
  }

  @Override
  public final JsArrayBuffer buffer() {
    return buffer;
  }

  @Override
  public final int byteOffset() {
    return byteOffset;
  }

  @Override
  public final int byteLength() {
    return length * format.elementBytes;
  }

  /**
   * The buffer's Java array, if it has this type and holds just these elements; or else {@code
   * none}.
   */
  final <A> A directStorage(Class<A> type, A none) {
    A whole = buffer.wholeStorage(type, byteOffset, byteLength());
    return whole != null ? whole : none;
  }

  final long readBits(int index) {
    return buffer.read(offsetOf(index), format.elementBytes);
  }

  /** Does nothing out of range. */
  final void writeBits(int index, long bits) {
    if (hasElement(index)) {
      buffer.write(offsetOf(index), format.elementBytes, bits);
    }
  }

  private int offsetOf(int index) {
    return byteOffset + index * format.elementBytes;
  }

  @Override
  final void setStray(double index, Object value) {}

  public final void setAll(Object source) {
    setAll(source, 0);
  }

  public final void setAll(Object source, double offset) {
    int start = Indices.size(offset, "offset is out of bounds");
    // A typed array of another class is copied first, since it may overlap this one.
    JsIndexed values =
        source instanceof JsArray<?> || getClass().isInstance(source)
            ? (JsIndexed) source
            : JsArray.from(source);
    if (values.length > length - start) {
      throw JsException.rangeError("offset is out of bounds");
    }
    if (values instanceof JsTypedArray<?> same) {
      buffer.copyFrom(same.buffer, same.byteOffset, offsetOf(start), same.byteLength());
    } else {
      for (int i = 0; i < values.length; i++) {
        set(start + i, values.get(i));
      }
    }
  }

  public final S subarray() {
    return subarray(0);
  }

  public final S subarray(double start) {
    return subarray(start, length);
  }

  public final S subarray(double start, double end) {
    int from = Indices.relative(start, length);
    return format.view(buffer, offsetOf(from), Math.max(Indices.relative(end, length) - from, 0));
  }

  public final S slice() {
    return format.from(this, null);
  }

  public final S slice(double start) {
    return subarray(start).slice();
  }

  public final S slice(double start, double end) {
    return subarray(start, end).slice();
  }

  public final S copyWithin(double target) {
    return copyWithin(target, 0);
  }

  public final S copyWithin(double target, double start) {
    return copyWithin(target, start, length);
  }

  public final S copyWithin(double target, double start, double end) {
    int to = Indices.relative(target, length);
    setAll(subarray(start, end).subarray(0, length - to), to);
    return self();
  }

  /** Writes the first element of the range, then doubles what is filled. */
  final S fillRange(Object value, double start, double end) {
    int from = Indices.relative(start, length);
    int first = offsetOf(from);
    int total = offsetOf(Indices.relative(end, length)) - first;
    if (total > 0) {
      set(from, value);
    }
    for (long filled = format.elementBytes; filled < total; filled *= 2) {
      buffer.copyFrom(buffer, first, first + (int) filled, (int) Math.min(filled, total - filled));
    }
    return self();
  }

  final S copyWith(double position, Object value) {
    S copy = slice();
    copy.set(indexToReplace(position), value);
    return copy;
  }

  public final S filter(JsFunction test) {
    return format.from(select(test), null);
  }

  public final S map(JsFunction mapper) {
    S mapped = format.ofLength(length);
    for (int i = 0; i < length; i++) {
      mapped.set(i, mapper.visit(get(i), i, this));
    }
    return mapped;
  }

  public final S reverse() {
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      long bits = readBits(low);
      writeBits(low, readBits(high));
      writeBits(high, bits);
    }
    return self();
  }

  public final S toReversed() {
    return slice().reverse();
  }

  public final S sort() {
    return sort(null);
  }

  public final S sort(JsFunction compare) {
    if (compare == null) {
      sortByValue();
    } else {
      setAll(JsArray.of(Sorter.sort(this, compare)));
    }
    return self();
  }

  abstract void sortByValue();

  public final S toSorted() {
    return slice().sort();
  }

  public final S toSorted(JsFunction compare) {
    return slice().sort(compare);
  }

  @SuppressWarnings("unchecked")
  private S self() {
    return (S) this;
  }

  @Override
  public final JsClass jsClass() {
    return JsClass.builtin(format.name);
  }

  @Override
  final String builtinTag() {
    return format.name;
  }
}
