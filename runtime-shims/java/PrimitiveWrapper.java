package sempiler.runtime;

import java.util.ArrayList;
import java.util.List;

/** Stands for a primitive while its properties are looked up. */
final class PrimitiveWrapper extends JsOpenObject {
  private final Object value;

  PrimitiveWrapper(Object value) {
    this.value = value;
  }

  @Override
  public JsClass jsClass() {
    return JsClass.builtin(builtinTag());
  }

  @Override
  String builtinTag() {
    return switch (Js.typeOf(value)) {
      case "string" -> "String";
      case "number" -> "Number";
      case "boolean" -> "Boolean";
      case "bigint" -> "BigInt";
      case "symbol" -> "Symbol";
      default -> "Object";
    };
  }

  @Override
  Object ownProperty(Object key) {
    if (!(value instanceof String text)) {
      return ABSENT;
    }
    if (key.equals("length")) {
      return (double) text.length();
    }
    long index = PropertyKeys.indexOf(key);
    return index >= 0 && index < text.length() ? String.valueOf(text.charAt((int) index)) : ABSENT;
  }

  @Override
  List<Object> ownKeys() {
    List<Object> keys = new ArrayList<>();
    if (value instanceof String text) {
      for (int i = 0; i < text.length(); i++) {
        keys.add(Js.text(i));
      }
      keys.add("length");
    }
    return keys;
  }

  @Override
  boolean isEnumerable(Object key) {
    return !key.equals("length") && hasOwn(key);
  }
}
