package sempiler.runtime;

/** An object's own properties, keyed by strings and symbols. */
final class PropertyTable extends OrderedTable {
  /** Flag: not enumerable. */
  static final int HIDDEN = 1;

  /**
   * Flag: the value is in a field of the object, which was spare, and the entry only holds its
   * place in the order.
   */
  static final int IN_FIELD = 2;

  /** Flag: the field of this name was deleted. */
  static final int DELETED_FIELD = 4;

  /** Flag: not writable. */
  static final int READ_ONLY = 8;

  /** Flag: not configurable. */
  static final int PERMANENT = 16;

  /** The stored form of a property that has a getter, a setter or both. */
  static final class Accessor {
    JsFunction getter;
    JsFunction setter;

    /** It stands for a static field, which the program sees as plain data. */
    boolean isField;
  }

  boolean isFrozen;

  void define(Object key, Object value, int flags) {
    Entry entry = findOrAdd(key);
    entry.value = value;
    entry.flags = flags;
  }

  /** The accessor of this key, made first if the key has none. */
  Accessor accessor(Object key, int flags) {
    Entry entry = find(key);
    Accessor accessor =
        entry != null && entry.value instanceof Accessor existing ? existing : new Accessor();
    define(key, accessor, flags);
    return accessor;
  }
}
