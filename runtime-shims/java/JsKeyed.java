package sempiler.runtime;

/**
 * What maps and sets share: keys in the order of insertion, which may change while they are
 * visited.
 */
public abstract class JsKeyed extends JsOpenObject {
  final OrderedTable entries = new OrderedTable();

  JsKeyed() {}

  public final int size() {
    return entries.size();
  }

  public final boolean has(Object key) {
    return entries.find(key) != null;
  }

  public final boolean has(double key) {
    return entries.find(key) != null;
  }

  public final boolean delete(Object key) {
    return entries.remove(key);
  }

  public final void clear() {
    entries.clear();
  }

  public final void forEach(JsFunction action) {
    for (OrderedTable.Entry entry = entries.after(null);
        entry != null;
        entry = entries.after(entry)) {
      action.call(valueOf(entry), entry.key(), this);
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

  abstract Object valueOf(OrderedTable.Entry entry);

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
      return !isDone;
    }

    @Override
    public Object current() {
      if (part == Part.ENTRIES) {
        return JsArray.of(entry.key(), valueOf(entry));
      }
      return part == Part.KEYS ? entry.key() : valueOf(entry);
    }

    @Override
    public Object currentAt(int index) {
      if (part != Part.ENTRIES || index > 1) {
        return super.currentAt(index);
      }
      return index == 0 ? entry.key() : valueOf(entry);
    }

    @Override
    String builtinTag() {
      return JsKeyed.this.builtinTag() + " Iterator";
    }
  }
}
