package sempiler.runtime;

/**
 * What maps and sets share: keys in the order of insertion, which may change while they are
 * visited.
 */
public abstract class JsKeyed extends JsObject {
  private static final Double ZERO = 0.0;

  final OrderedTable entries = new OrderedTable();

  JsKeyed() {}

  public final int size() {
    return entries.size();
  }

  public final boolean has(Object key) {
    return entries.find(normalized(key)) != null;
  }

  public final boolean delete(Object key) {
    return entries.remove(normalized(key));
  }

  public final void clear() {
    entries.clear();
  }

  public final void forEach(JsFunction action) {
    for (OrderedTable.Entry entry = entries.after(null);
        entry != null;
        entry = entries.after(entry)) {
      action.call(entry.value, entry.key, this);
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

  /** -0 and 0 are one key. */
  static Object normalized(Object key) {
    return key instanceof Double number && number == 0 ? ZERO : key;
  }

  private final class Cursor extends JsIterator {
    private final Part part;
    private OrderedTable.Entry entry;
    private boolean isDone;

    Cursor(Part part) {
      this.part = part;
    }

    @Override
    public boolean advance() {
      entry = isDone ? null : entries.after(entry);
      isDone = entry == null;
      current = isDone ? null : part.of(entry.key, entry.value);
      return !isDone;
    }

    @Override
    String builtinTag() {
      return JsKeyed.this.builtinTag() + " Iterator";
    }
  }
}
