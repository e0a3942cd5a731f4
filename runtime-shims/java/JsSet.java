package sempiler.runtime;

/**
 * A set.
 *
 * @param <T> what it is meant to hold, which nothing enforces
 */
public final class JsSet<T> extends JsKeyed {
  public static <R> JsSet<R> empty() {
    return new JsSet<>();
  }

  public static <R> JsSet<R> from() {
    return empty();
  }

  public static <R> JsSet<R> from(Object values) {
    JsSet<R> set = empty();
    JsIterator.iterateIfGiven(values).forEachRemaining(set::add);
    return set;
  }

  public static <R> JsSet<R> cast(Object value) {
    return view(Js.cast(value, JsSet.class));
  }

  /** The same set, or the same absence of one, under another type argument. */
  @SuppressWarnings("unchecked")
  public static <R> JsSet<R> view(Object set) {
    return (JsSet<R>) set;
  }

  public <R> JsSet<R> add(Object value) {
    entries.findOrAdd(value);
    return view(this);
  }

  public <R> JsSet<R> add(double value) {
    entries.findOrAdd(value);
    return view(this);
  }

  public <R> JsSet<R> union(JsSet<?> other) {
    JsSet<R> union = from(this);
    other.values().forEachRemaining(union::add);
    return union;
  }

  /** In the order of the smaller set. */
  public <R> JsSet<R> intersection(JsSet<?> other) {
    return size() <= other.size() ? select(other, true) : other.select(this, true);
  }

  public <R> JsSet<R> difference(JsSet<?> other) {
    return select(other, false);
  }

  public <R> JsSet<R> symmetricDifference(JsSet<?> other) {
    return difference(other).union(other.difference(this));
  }

  public boolean isSubsetOf(JsSet<?> other) {
    return difference(other).size() == 0;
  }

  public boolean isSupersetOf(JsSet<?> other) {
    return other.isSubsetOf(this);
  }

  public boolean isDisjointFrom(JsSet<?> other) {
    return intersection(other).size() == 0;
  }

  private <R> JsSet<R> select(JsSet<?> other, boolean isInOther) {
    JsSet<R> selected = empty();
    for (JsIterator values = values(); values.advance(); ) {
      if (other.has(values.current()) == isInOther) {
        selected.add(values.current());
      }
    }
    return selected;
  }

  @Override
  Object valueOf(OrderedTable.Entry entry) {
    return entry.key();
  }

  @Override
  public JsClass jsClass() {
    return JsClass.builtin("Set");
  }

  @Override
  String builtinTag() {
    return "Set";
  }

  @Override
  JsIterator builtinIterator() {
    return values();
  }
}
