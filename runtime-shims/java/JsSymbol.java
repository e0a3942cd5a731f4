package sempiler.runtime;

import java.util.HashMap;
import java.util.Map;

/** A symbol, which equals only itself. */
public final class JsSymbol {
  private static final Map<String, JsSymbol> WELL_KNOWN = new HashMap<>();
  private static final Map<String, JsSymbol> REGISTRY = new HashMap<>();

  static final JsSymbol ITERATOR = wellKnown("iterator");
  static final JsSymbol ASYNC_ITERATOR = wellKnown("asyncIterator");
  static final JsSymbol HAS_INSTANCE = wellKnown("hasInstance");
  static final JsSymbol TO_PRIMITIVE = wellKnown("toPrimitive");
  static final JsSymbol TO_STRING_TAG = wellKnown("toStringTag");

  private final String description;

  private JsSymbol(String description) {
    this.description = description;
  }

  public static JsSymbol create() {
    return create(null);
  }

  public static JsSymbol create(Object description) {
    return new JsSymbol(description == null ? null : Js.toText(description));
  }

  public static JsSymbol described(String description) {
    return new JsSymbol(description);
  }

  public static JsSymbol forKey(String key) {
    return REGISTRY.computeIfAbsent(key, JsSymbol::new);
  }

  public static String keyFor(JsSymbol symbol) {
    return REGISTRY.get(symbol.description) == symbol ? symbol.description : null;
  }

  /** {@code Symbol.iterator} for "iterator", and so on. */
  public static JsSymbol wellKnown(String name) {
    JsSymbol symbol = WELL_KNOWN.get(name);
    if (symbol == null) {
      symbol = new JsSymbol("Symbol." + name);
      WELL_KNOWN.put(name, symbol);
    }
    return symbol;
  }

  public static String descriptionOf(JsSymbol symbol) {
    return symbol.description;
  }

  public static String text(JsSymbol symbol) {
    return symbol.toString();
  }

  public static JsSymbol itself(JsSymbol symbol) {
    return symbol;
  }

  @Override
  public String toString() {
    return "Symbol(" + (description == null ? "" : description) + ")";
  }
}
