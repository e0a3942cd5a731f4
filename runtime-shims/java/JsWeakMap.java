package sempiler.runtime;

/** A map that does not keep its keys alive. */
public final class JsWeakMap extends JsWeakKeyed {
  public static JsWeakMap empty() {
    return new JsWeakMap();
  }

  public static JsWeakMap from() {
    return empty();
  }

  public static JsWeakMap from(Object pairs) {
    JsWeakMap map = empty();
    JsIterator.iterateIfGiven(pairs).forEachPair(map::set);
    return map;
  }

  public Object get(Object key) {
    return entries.get(key);
  }

  public JsWeakMap set(Object key, Object value) {
    put(key, value);
    return this;
  }

  @Override
  String builtinTag() {
    return "WeakMap";
  }
}
