package sempiler.runtime;

import java.util.HashMap;
import java.util.Map;

/** A symbol, which equals only itself. */
public final class JsSymbol {
  private static final Map<String, JsSymbol> WELL_KNOWN = new HashMap<>();

  static final JsSymbol ITERATOR = wellKnown("iterator");
  static final JsSymbol ASYNC_ITERATOR = wellKnown("asyncIterator");
  static final JsSymbol HAS_INSTANCE = wellKnown("hasInstance");
  static final JsSymbol TO_PRIMITIVE = wellKnown("toPrimitive");
  static final JsSymbol TO_STRING_TAG = wellKnown("toStringTag");

  private final String description;

  JsSymbol(String description) { this.description = description; }

  /** {@code Symbol.iterator} for "iterator", and so on. */
  public static JsSymbol wellKnown(String name) {
    JsSymbol symbol = WELL_KNOWN.get(name);
    if (symbol == null) {
      symbol = new JsSymbol("Symbol." + name);
      WELL_KNOWN.put(name, symbol);
    }
    return symbol;
  }

  public String description() { return description; }

  @Override public String toString() { return "Symbol(" + (description == null ? "" : description) + ")"; }
}
