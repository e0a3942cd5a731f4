package sempiler.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The codecs of maps, sets and plain objects, which are copied and keep their order. */
public final class JsCollectionCodecs {
  private JsCollectionCodecs() {}

  public static <T> JsCodec<Set<T>> set(JsCodec<T> element) {
    JsCodec<List<T>> list = JsCodecs.list(element);
    return new JsCodec<>(
        values -> JsSet.from(list.encode(new ArrayList<>(values))),
        value -> new LinkedHashSet<>(list.decode(JsArray.from(value))));
  }

  public static <K, V> JsCodec<Map<K, V>> map(JsCodec<K> key, JsCodec<V> element) {
    return new JsCodec<>(
        values -> {
          JsMap<?, ?> map = JsMap.empty();
          values.forEach((name, value) -> map.set(key.encode(name), element.encode(value)));
          return map;
        },
        value -> fromPairs(JsArray.from(value), key, element));
  }

  public static <V> JsCodec<Map<String, V>> dictionary(JsCodec<V> element) {
    return new JsCodec<>(
        values -> {
          JsObject object = new JsOpenObject();
          values.forEach((name, value) -> object.setData(name, element.encode(value)));
          return object;
        },
        value -> fromPairs(JsObjects.entries(value), JsCodecs.STRING, element));
  }

  /**
   * For a value of any type. Null becomes {@code absent}. {@code recognize} gives the handle for an
   * instance of a class of the API, and otherwise null.
   */
  public static JsCodec<Object> dynamic(Object absent, Function<Object, JsHandle> recognize) {
    return new JsCodec<>(
        value -> value == null ? absent : encode(value),
        value -> decode(value, recognize, new ArrayList<>()),
        true);
  }

  private static Object encode(Object value) {
    if (value == null) {
      return Js.NULL;
    }
    if (value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number number && !(value instanceof BigInteger)) {
      return value instanceof Long whole ? JsCodecs.exact(whole) : number.doubleValue();
    }
    if (value instanceof Collection<?> values) {
      return JsArray.of(values.stream().map(JsCollectionCodecs::encode).toArray());
    }
    if (value instanceof Map<?, ?> values) {
      JsObject object = new JsOpenObject();
      values.forEach((name, each) -> object.setData(String.valueOf(name), encode(each)));
      return object;
    }
    return value instanceof JsHandle handle ? handle.target : JsHandle.foreign(value);
  }

  /** A copy cannot hold itself, so an object that is among its own parents gets a handle. */
  private static Object decode(
      Object value, Function<Object, JsHandle> recognize, List<Object> parents) {
    if (value instanceof Double || value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (Js.isNullish(value) || JsHandle.foreignIn(value) != null) {
      return JsHandle.foreignIn(value);
    }
    boolean isPlain = value instanceof JsObject object && object.jsClass() == JsClass.OBJECT;
    if (!(isPlain || value instanceof JsArray<?>) || parents.contains(value)) {
      JsHandle handle = recognize.apply(value);
      return handle != null ? handle : new JsHandle(new JsHandle.Target(value));
    }
    JsCodec<Object> inner = new JsCodec<>(null, each -> decode(each, recognize, parents));
    parents.add(value);
    Object copy = isPlain ? dictionary(inner).decode(value) : JsCodecs.list(inner).decode(value);
    parents.remove(parents.size() - 1);
    return copy;
  }

  private static <K, V> Map<K, V> fromPairs(JsArray<?> pairs, JsCodec<K> key, JsCodec<V> element) {
    Map<K, V> values = new LinkedHashMap<>();
    for (Object each : pairs.elements()) {
      JsArray<?> pair = JsArray.cast(each);
      values.put(key.decode(pair.get(0)), element.decode(pair.get(1)));
    }
    return values;
  }
}
