package sempiler.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The root of every object. It has no field, so a translated class is no larger than it looks.
 *
 * <p>Most members are package-private, so that they take no name away from a translated class.
 */
public class JsObject {
  /** What {@link #ownProperty} gives for a property that does not exist. */
  static final Object ABSENT = new Object();

  static final int PLAIN = 0;

  /** The properties of those that are no {@link JsOpenObject}, which hardly ever have any. */
  private static Map<JsObject, PropertyTable> strayTables;

  public JsObject() {}

  public JsClass jsClass() {
    return JsClass.OBJECT;
  }

  /** The tag of a built-in class whose code is generated, such as {@code Date}. */
  public String jsTag() {
    return "Object";
  }

  /** The fields that can be reached by name, in order, with commas between. */
  public String fieldNames() {
    return "";
  }

  /** The fields that become properties only once they are set by name. */
  public String spareFieldNames() {
    return "";
  }

  public Object readField(String name) {
    throw JsFault.unreachable();
  }

  public void writeField(String name, Object value) {
    throw JsFault.unreachable();
  }

  /** Reads a property of a plain object that has no accessors. */
  public final Object getData(String key) {
    OrderedTable.Entry entry = entry(key);
    return entry != null ? entry.value : inherited(key);
  }

  public final Object getData(int key) {
    return getData(PropertyKeys.of(key));
  }

  private Object inherited(String key) {
    JsObject prototype = prototype();
    return prototype == null ? null : prototype.getProperty(key, this);
  }

  /** Writes a property of a plain object that has no accessors and is not frozen. */
  public final void setData(String key, Object value) {
    OrderedTable.Entry entry = table().findOrAdd(key);
    if ((entry.flags & PropertyTable.READ_ONLY) != 0) {
      throw JsFault.of("the property '" + key + "' is read-only");
    }
    entry.value = value;
  }

  public final void setData(String key, double value) {
    setData(key, NumberBoxes.of(value));
  }

  public final void setData(int key, Object value) {
    setData(PropertyKeys.of(key), value);
  }

  public final void setData(int key, double value) {
    setData(PropertyKeys.of(key), NumberBoxes.of(value));
  }

  public final JsObject with(Object key, Object value) {
    if (FieldNames.includes(spareFieldNames(), Js.toKey(key))) {
      putOwn(Js.toKey(key), value);
    } else {
      table().define(Js.toKey(key), value, PLAIN);
    }
    return this;
  }

  public final JsObject withGetter(Object key, JsFunction getter) {
    table().accessor(Js.toKey(key), PLAIN).getter = getter;
    return this;
  }

  public final JsObject withSetter(Object key, JsFunction setter) {
    table().accessor(Js.toKey(key), PLAIN).setter = setter;
    return this;
  }

  /** Spreads {@code source} into this object. */
  public final JsObject withAllOf(Object source, Object... omittedKeys) {
    JsObject object = Js.isNullish(source) ? new JsOpenObject() : JsProperties.toObject(source);
    List<Object> keys = object.ownKeys();
    for (Object omitted : omittedKeys) {
      keys.remove(Js.toKey(omitted));
    }
    for (Object key : keys) {
      if (object.isEnumerable(key)) {
        with(key, object.getProperty(key));
      }
    }
    return this;
  }

  /** Where a lookup goes next; null at the end of the chain. */
  JsObject prototype() {
    return jsClass().instancePrototype();
  }

  /** What the built-in {@code toString} gives. */
  String builtinText() {
    return taggedText();
  }

  /** What {@code Object.prototype.toString} gives. */
  final String taggedText() {
    return "[object "
        + (getProperty(JsSymbol.TO_STRING_TAG) instanceof String tag ? tag : builtinTag())
        + "]";
  }

  String builtinTag() {
    return jsTag();
  }

  /** The iterator of a built-in collection, or null. */
  JsIterator builtinIterator() {
    return null;
  }

  /**
   * A value, a {@link PropertyTable.Accessor} or {@link #ABSENT}. Here and below, a key is a string
   * or a symbol.
   */
  Object ownProperty(Object key) {
    OrderedTable.Entry entry = entry(key);
    if (entry == null) {
      return FieldNames.includes(fieldNames(), key) ? readField((String) key) : ABSENT;
    }
    if (entry.flags == PropertyTable.IN_FIELD) {
      return readField((String) key);
    }
    if (entry.flags == PropertyTable.DELETED_FIELD) {
      // Typed code may have set the field again.
      Object value = readField((String) key);
      return value == null ? ABSENT : value;
    }
    return entry.value;
  }

  /** Adds or replaces a data property. */
  void putOwn(Object key, Object value) {
    OrderedTable.Entry entry = entry(key);
    boolean isListed = FieldNames.includes(fieldNames(), key);
    if (!isListed && !FieldNames.includes(spareFieldNames(), key)) {
      (entry != null ? entry : table().findOrAdd(key)).value = value;
      return;
    }
    writeField((String) key, value);
    if (entry == null ? !isListed : entry.flags != PropertyTable.IN_FIELD) {
      table().remove(key);
      table().define(key, null, PropertyTable.IN_FIELD);
    }
  }

  void deleteOwn(Object key) {
    OrderedTable.Entry entry = entry(key);
    if (FieldNames.includes(fieldNames(), key)
        || (entry != null && entry.flags == PropertyTable.IN_FIELD)) {
      writeField((String) key, null);
      table().define(key, null, PropertyTable.DELETED_FIELD);
    } else if (entry != null) {
      table().remove(key);
    }
  }

  /** A new list, in JavaScript's order, that includes the keys that are not enumerable. */
  List<Object> ownKeys() {
    List<Object> keys = new ArrayList<>();
    for (String field : FieldNames.of(fieldNames())) {
      if (entry(field) == null) {
        keys.add(field);
      }
    }
    PropertyTable properties = properties();
    if (properties != null) {
      for (OrderedTable.Entry entry = properties.after(null);
          entry != null;
          entry = properties.after(entry)) {
        if (entry.flags != PropertyTable.DELETED_FIELD || hasOwn(entry.key())) {
          keys.add(entry.key());
        }
      }
    }
    return PropertyKeys.inOrder(keys);
  }

  /** Whether this is an own property that {@code Object.keys} and spreading see. */
  boolean isEnumerable(Object key) {
    OrderedTable.Entry entry = entry(key);
    return (entry == null || (entry.flags & PropertyTable.HIDDEN) == 0) && hasOwn(key);
  }

  final boolean hasOwn(Object key) {
    return ownProperty(key) != ABSENT;
  }

  final boolean hasProperty(Object key) {
    return findProperty(key) != ABSENT;
  }

  final Object getProperty(Object key) {
    return getProperty(key, this);
  }

  final Object getProperty(Object key, Object receiver) {
    Object found = findProperty(key);
    if (found instanceof PropertyTable.Accessor accessor) {
      return accessor.getter == null ? null : accessor.getter.callWith(receiver);
    }
    return found == ABSENT ? null : found;
  }

  final void setProperty(Object key, Object value) {
    if (findProperty(key) instanceof PropertyTable.Accessor accessor) {
      if (accessor.setter == null) {
        throw JsException.typeError(
            "Cannot set property " + key + " of #<Object> which has only a getter");
      }
      accessor.setter.callWith(this, value);
    } else if (forbids(key, PropertyTable.READ_ONLY)) {
      throw JsException.typeError(
          hasOwn(key)
              ? "Cannot assign to read only property '" + key + "' of object"
              : "Cannot add property " + key + ", object is not extensible");
    } else {
      putOwn(key, value);
    }
  }

  private Object findProperty(Object key) {
    for (JsObject holder = this; holder != null; holder = holder.prototype()) {
      Object found = holder.ownProperty(key);
      if (found != ABSENT) {
        return found;
      }
    }
    return ABSENT;
  }

  final void defineHidden(Object key, Object value) {
    table().define(key, value, PropertyTable.HIDDEN);
  }

  final boolean isFrozen() {
    PropertyTable properties = properties();
    return properties != null && properties.isFrozen;
  }

  /** Whether freezing, or the property's own flag, rules a change out. */
  final boolean forbids(Object key, int flag) {
    OrderedTable.Entry entry = entry(key);
    return isFrozen() || (entry != null && (entry.flags & flag) != 0);
  }

  /** Null until {@link #table} is called. */
  PropertyTable properties() {
    return strayTables == null ? null : strayTables.get(this);
  }

  PropertyTable table() {
    if (strayTables == null) {
      strayTables = new WeakHashMap<>();
    }
    return strayTables.computeIfAbsent(this, owner -> new PropertyTable());
  }

  private OrderedTable.Entry entry(Object key) {
    PropertyTable properties = properties();
    return properties == null ? null : properties.find(key);
  }
}
