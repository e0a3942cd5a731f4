package sempiler.runtime;

import java.util.Map;
import java.util.WeakHashMap;

/**
 * What weak maps and weak sets share. Keys compare by identity, since no object overrides {@code
 * equals}.
 */
public abstract class JsWeakKeyed extends JsOpenObject {
  final Map<Object, Object> entries = new WeakHashMap<>();

  JsWeakKeyed() {}

  public final boolean has(Object key) {
    return entries.containsKey(key);
  }

  public final boolean delete(Object key) {
    return entries.keySet().remove(key);
  }

  final void put(Object key, Object value) {
    if (!(key instanceof JsObject
        || (key instanceof JsSymbol symbol && JsSymbol.keyFor(symbol) == null))) {
      throw JsException.typeError("Invalid value used as a key of a " + builtinTag());
    }
    entries.put(key, value);
  }

  @Override
  public final JsClass jsClass() {
    return JsClass.builtin(builtinTag());
  }
}
