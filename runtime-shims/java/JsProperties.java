package sempiler.runtime;

/** Access by name, to any value and with any value as the key. */
public final class JsProperties {
  private JsProperties() {}

  public static Object get(Object target, Object key) {
    if (target instanceof JsIndexed list && key instanceof Double index) {
      return list.get(index.doubleValue());
    }
    Object name = Js.toKey(key);
    if (target instanceof JsObject object) {
      return object.getProperty(name);
    }
    return toObject(Js.requireObject(target, name.toString())).getProperty(name, target);
  }

  public static void set(Object target, Object key, Object value) {
    if (target instanceof JsIndexed list && key instanceof Double index && !list.isFrozen()) {
      list.set(index.doubleValue(), value);
    } else if (target instanceof JsObject object) {
      object.setProperty(Js.toKey(key), value);
    } else if (Js.isNullish(target)) {
      throw JsException.typeError(
          "Cannot set properties of " + Js.toText(target) + " (setting '" + Js.toKey(key) + "')");
    } else {
      throw JsException.typeError(
          "Cannot create property '"
              + Js.toKey(key)
              + "' on "
              + Js.typeOf(target)
              + " '"
              + Js.primitiveToText(target)
              + "'");
    }
  }

  /** {@code key in target}. */
  public static boolean has(Object target, Object key) {
    if (target instanceof JsObject object) {
      return object.hasProperty(Js.toKey(key));
    }
    throw JsException.typeError(
        "Cannot use 'in' operator to search for '"
            + Js.toKey(key)
            + "' in "
            + Js.primitiveToText(target));
  }

  public static boolean delete(Object target, Object key) {
    JsObject object = toObject(target);
    Object name = Js.toKey(key);
    if (object.forbids(name, PropertyTable.PERMANENT) && object.hasOwn(name)) {
      throw JsException.typeError("Cannot delete property '" + name + "' of #<Object>");
    }
    object.deleteOwn(name);
    return true;
  }

  static JsObject toObject(Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    if (Js.isNullish(value)) {
      throw JsException.typeError("Cannot convert undefined or null to object");
    }
    return new PrimitiveWrapper(value);
  }
}
