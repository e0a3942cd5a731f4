package sempiler.runtime;

/**
 * A map.
 *
 * @param <K> what its keys are meant to be, which nothing enforces
 * @param <V> the same for its values
 */
public final class JsMap<K, V> extends JsKeyed {
  public static <A, B> JsMap<A, B> empty() {
    return new JsMap<>();
  }

  public static <A, B> JsMap<A, B> from() {
    return empty();
  }

  public static <A, B> JsMap<A, B> from(Object pairs) {
    JsMap<A, B> map = empty();
    JsIterator.iterateIfGiven(pairs).forEachPair(map::set);
    return map;
  }

  public static <A, B> JsMap<A, B> groupBy(Object items, JsFunction keyOf) {
    JsMap<A, B> groups = empty();
    JsObjects.group(items, keyOf, key -> groups.entries.findOrAdd(key));
    return groups;
  }

  public static <A, B> JsMap<A, B> cast(Object value) {
    return view(Js.cast(value, JsMap.class));
  }

  /** The same map, or the same absence of one, under other type arguments. */
  @SuppressWarnings("unchecked")
  public static <A, B> JsMap<A, B> view(Object map) {
    return (JsMap<A, B>) map;
  }

  public Object get(Object key) {
    OrderedTable.Entry entry = entries.find(key);
    return entry == null ? null : entry.value;
  }

  public Object get(double key) {
    OrderedTable.Entry entry = entries.find(key);
    return entry == null ? null : entry.value;
  }

  public <A, B> JsMap<A, B> set(Object key, Object value) {
    entries.findOrAdd(key).value = value;
    return view(this);
  }

  public <A, B> JsMap<A, B> setNumber(Object key, double value) {
    return set(key, NumberBoxes.of(value));
  }

  public <A, B> JsMap<A, B> setNumbers(double key, double value) {
    entries.findOrAdd(key).value = NumberBoxes.of(value);
    return view(this);
  }

  @Override
  Object valueOf(OrderedTable.Entry entry) {
    return entry.value;
  }

  @Override
  public JsClass jsClass() {
    return JsClass.builtin("Map");
  }

  @Override
  String builtinTag() {
    return "Map";
  }

  @Override
  JsIterator builtinIterator() {
    return entries();
  }
}
