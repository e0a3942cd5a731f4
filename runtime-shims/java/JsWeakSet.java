package sempiler.runtime;

/** A set that does not keep its values alive. */
public final class JsWeakSet extends JsWeakKeyed {
  public static JsWeakSet empty() {
    return new JsWeakSet();
  }

  public static JsWeakSet from() {
    return empty();
  }

  public static JsWeakSet from(Object values) {
    JsWeakSet set = empty();
    JsIterator.iterateIfGiven(values).forEachRemaining(set::add);
    return set;
  }

  public JsWeakSet add(Object value) {
    put(value, null);
    return this;
  }

  @Override
  String builtinTag() {
    return "WeakSet";
  }
}
