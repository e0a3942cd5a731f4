package sempiler.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What JavaScript says about keys: which are indices, and their order. */
final class PropertyKeys {
  private static final long LARGEST_INDEX = 0xfffffffeL;
  private static final int LONGEST_INDEX = 10;

  /** An object that is used as a table asks for the same few again and again. */
  private static final int KEPT_INDICES = 1 << 16;

  private static String[] indexKeys = {};

  private PropertyKeys() {}

  static String of(int number) {
    if (number < 0 || number >= KEPT_INDICES) {
      return Js.text(number);
    }
    String[] keys = indexKeys;
    if (number >= keys.length) {
      keys = Arrays.copyOf(keys, 2 * number + 1);
      indexKeys = keys;
    }
    if (keys[number] == null) {
      keys[number] = Js.text(number);
    }
    return keys[number];
  }

  /** The array index that a key spells, or -1. */
  static long indexOf(Object key) {
    if (!(key instanceof String text) || text.isEmpty() || text.length() > LONGEST_INDEX) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9 || (i > 0 && index == 0)) {
        return -1;
      }
      index = index * 10 + digit;
    }
    return index <= LARGEST_INDEX ? index : -1;
  }

  /** Indices in ascending order, then other strings, then symbols, each as they were added. */
  static List<Object> inOrder(List<Object> keys) {
    int nameCount = 0;
    while (nameCount < keys.size()
        && keys.get(nameCount) instanceof String key
        && indexOf(key) < 0) {
      nameCount++;
    }
    if (nameCount == keys.size()) {
      return keys;
    }
    List<Object> ordered = new ArrayList<>(keys.size());
    List<Object> names = new ArrayList<>(keys.size());
    List<Object> symbols = new ArrayList<>();
    for (Object key : keys) {
      (key instanceof JsSymbol ? symbols : indexOf(key) < 0 ? names : ordered).add(key);
    }
    if (ordered.size() > 1) {
      ordered.sort(Comparator.comparingLong(PropertyKeys::indexOf));
    }
    ordered.addAll(names);
    ordered.addAll(symbols);
    return ordered;
  }
}
