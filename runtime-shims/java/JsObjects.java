package sempiler.runtime;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The methods of {@code Object} and of its prototype. */
public final class JsObjects {
  private JsObjects() {}

  public static Object assign(Object target, JsArray<?> sources) {
    JsObject receiver = JsProperties.toObject(target);
    for (Object source : sources.elements()) {
      if (!Js.isNullish(source)) {
        forEachProperty(source, true, receiver::setProperty);
      }
    }
    return target;
  }

  public static JsObject create(Object prototype) {
    if (prototype == Js.NULL) {
      return new DerivedObject(null);
    }
    if (prototype != JsClass.OBJECT.instancePrototype()) {
      throw JsFault.of("Object.create takes only null or Object.prototype in Java");
    }
    return new JsOpenObject();
  }

  public static Object getPrototypeOf(Object value) {
    return Js.orNull(JsProperties.toObject(value).prototype());
  }

  public static <R> JsArray<R> keys(Object value) {
    JsObject object = JsProperties.toObject(value);
    JsArray<R> keys = new JsArray<>();
    for (Object key : object.ownKeys()) {
      if (key instanceof String && object.isEnumerable(key)) {
        keys.pushOne(key);
      }
    }
    return keys;
  }

  public static <R> JsArray<R> values(Object object) {
    JsArray<R> values = new JsArray<>();
    forEachProperty(object, false, (key, value) -> values.pushOne(value));
    return values;
  }

  public static <R> JsArray<R> entries(Object object) {
    JsArray<R> entries = new JsArray<>();
    forEachProperty(object, false, (key, value) -> entries.pushOne(JsArray.of(key, value)));
    return entries;
  }

  private static void forEachProperty(
      Object value, boolean withSymbols, BiConsumer<Object, Object> action) {
    JsObject object = JsProperties.toObject(value);
    for (Object key : object.ownKeys()) {
      if ((withSymbols || key instanceof String) && object.isEnumerable(key)) {
        action.accept(key, object.getProperty(key));
      }
    }
  }

  public static <R> JsArray<R> getOwnPropertyNames(Object value) {
    return ownKeys(value, String.class);
  }

  public static <R> JsArray<R> getOwnPropertySymbols(Object value) {
    return ownKeys(value, JsSymbol.class);
  }

  private static <R> JsArray<R> ownKeys(Object value, Class<?> kind) {
    JsArray<R> keys = new JsArray<>();
    for (Object key : JsProperties.toObject(value).ownKeys()) {
      if (kind.isInstance(key)) {
        keys.pushOne(key);
      }
    }
    return keys;
  }

  public static JsObject fromEntries(Object pairs) {
    JsObject object = new JsOpenObject();
    JsIterator.iterate(pairs).forEachPair(object::with);
    return object;
  }

  public static JsObject groupBy(Object items, JsFunction keyOf) {
    JsObject groups = new DerivedObject(null);
    group(items, keyOf, key -> groups.table().findOrAdd(Js.toKey(key)));
    return groups;
  }

  static void group(Object items, JsFunction keyOf, Function<Object, OrderedTable.Entry> entryOf) {
    JsArray<Object> all = JsArray.take(items, -1);
    for (int i = 0; i < all.length; i++) {
      OrderedTable.Entry entry = entryOf.apply(keyOf.call(all.get(i), (double) i));
      entry.value =
          (entry.value == null ? new JsArray<>() : JsArray.view(entry.value))
              .withElement(all.get(i));
    }
  }

  public static Object freeze(Object value) {
    if (value instanceof JsObject object) {
      object.table().isFrozen = true;
    }
    return value;
  }

  public static boolean isFrozen(Object value) {
    return !(value instanceof JsObject object) || object.isFrozen();
  }

  public static boolean hasOwn(Object value, Object key) {
    return JsProperties.toObject(value).hasOwn(Js.toKey(key));
  }

  public static boolean isEnumerable(Object value, Object key) {
    return JsProperties.toObject(value).isEnumerable(Js.toKey(key));
  }

  /** {@code Object.is}. Java compares boxed numbers in just that way. */
  public static boolean sameValue(Object left, Object right) {
    return Objects.equals(left, right);
  }

  public static String tagOf(Object value) {
    return Js.isNullish(value)
        ? JsRuntime.objectTag(value)
        : JsProperties.toObject(value).taggedText();
  }

  public static Object itself(Object value) {
    return value;
  }
}
