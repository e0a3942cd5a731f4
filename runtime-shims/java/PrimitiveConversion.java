package sempiler.runtime;

/** Turns an object into a primitive, through its own methods. */
final class PrimitiveConversion {
  private PrimitiveConversion() {}

  static Object convert(JsObject object, String hint) {
    if (object.getProperty(JsSymbol.TO_PRIMITIVE) instanceof JsFunction custom) {
      return requirePrimitive(custom.callWith(object, hint));
    }
    boolean prefersText = hint.equals("string");
    Object first = prefersText ? text(object) : value(object);
    if (!(first instanceof JsObject)) {
      return first;
    }
    return requirePrimitive(prefersText ? value(object) : text(object));
  }

  private static Object text(JsObject object) {
    Object method = object.getProperty("toString");
    if (method instanceof JsFunction function) {
      return function.callWith(object);
    }
    // A program defines only the built-in methods that it names.
    return method == null && object.prototype() != null ? object.builtinText() : object;
  }

  private static Object value(JsObject object) {
    return object.getProperty("valueOf") instanceof JsFunction method
        ? method.callWith(object)
        : object;
  }

  private static Object requirePrimitive(Object value) {
    if (value instanceof JsObject) {
      throw JsException.typeError("Cannot convert object to primitive value");
    }
    return value;
  }
}
