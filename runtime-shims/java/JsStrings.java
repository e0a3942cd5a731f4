package sempiler.runtime;

import java.util.Locale;

/** The methods of {@code String} and of strings. */
public final class JsStrings {
  /** The most units that a string has on Node. */
  static final int LONGEST = (1 << 29) - 24;

  private JsStrings() {}

  public static String from(Object value) {
    return value instanceof JsSymbol ? value.toString() : Js.toText(value);
  }

  public static String fromCharCode(double code) {
    return Unicode.unit((char) Js.toInt32(code));
  }

  public static String fromCharCodes(JsArray<?> codes) {
    char[] units = new char[codes.length()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) Js.toInt32(Js.toNumber(codes.get(i)));
    }
    return new String(units);
  }

  public static String fromCodePoint(double code) {
    if ((int) code != code || !Character.isValidCodePoint((int) code)) {
      throw JsException.rangeError("Invalid code point " + Js.text(code));
    }
    return new String(Character.toChars((int) code));
  }

  public static String fromCodePoints(JsArray<?> codes) {
    StringBuilder text = new StringBuilder();
    for (Object code : codes.elements()) {
      text.append(fromCodePoint(Js.toNumber(code)));
    }
    return text.toString();
  }

  public static String itself(String text) {
    return text;
  }

  public static int length(String text) {
    return text.length();
  }

  /** {@code text[index]}. */
  public static String get(String text, int index) {
    return index >= 0 && index < text.length() ? Unicode.unit(text.charAt(index)) : null;
  }

  public static String get(String text, double index) {
    return (int) index == index ? get(text, (int) index) : null;
  }

  public static String at(String text, double position) {
    return get(text, Indices.fromEitherEnd(position, text.length()));
  }

  public static String charAt(String text, int index) {
    return index >= 0 && index < text.length() ? Unicode.unit(text.charAt(index)) : "";
  }

  public static String charAt(String text, double index) {
    return charAt(text, (int) index);
  }

  public static double charCodeAt(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : Double.NaN;
  }

  public static double charCodeAt(String text, double index) {
    return charCodeAt(text, (int) index);
  }

  /** {@code charCodeAt} where an integer is wanted, so 0 out of range. */
  public static int unitAt(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : 0;
  }

  /** -1 out of range, so that two are equal just when {@code text[index]} are. */
  public static int unitOrNone(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : -1;
  }

  /** {@code compareTo} for a text of one unit, which is several times faster. */
  public static int compare(String text, char unit) {
    if (text.isEmpty()) {
      return -1;
    }
    return text.charAt(0) == unit ? text.length() - 1 : text.charAt(0) - unit;
  }

  public static Double codePointAt(String text, double position) {
    int index = (int) position;
    return index >= 0 && index < text.length() ? Double.valueOf(text.codePointAt(index)) : null;
  }

  public static JsIterator codePoints(String text) {
    return JsIterator.iterate(text);
  }

  public static String concat(String text, JsArray<?> others) {
    StringBuilder joined = new StringBuilder(text);
    for (Object other : others.elements()) {
      joined.append(Js.toText(other));
    }
    return joined.toString();
  }

  public static boolean startsWith(String text, String prefix) {
    return text.startsWith(prefix);
  }

  public static boolean startsWith(String text, String prefix, double start) {
    return text.startsWith(prefix, Indices.clamped(start, text.length()));
  }

  public static boolean endsWith(String text, String suffix) {
    return text.endsWith(suffix);
  }

  public static boolean endsWith(String text, String suffix, double end) {
    return text.startsWith(suffix, Indices.clamped(end, text.length()) - suffix.length());
  }

  public static boolean includes(String text, String part) {
    return text.contains(part);
  }

  public static boolean includes(String text, String part, double start) {
    return indexOf(text, part, start) >= 0;
  }

  public static int indexOf(String text, String part) {
    return text.indexOf(part);
  }

  public static int indexOf(String text, String part, double start) {
    return text.indexOf(part, Indices.clamped(start, text.length()));
  }

  public static int lastIndexOf(String text, String part) {
    return text.lastIndexOf(part);
  }

  public static int lastIndexOf(String text, String part, double start) {
    return text.lastIndexOf(
        part, Double.isNaN(start) ? text.length() : Indices.clamped(start, text.length()));
  }

  public static String padStart(String text, double length) {
    return padStart(text, length, " ");
  }

  public static String padStart(String text, double length, String filler) {
    return padding(text, length, filler).concat(text);
  }

  public static String padEnd(String text, double length) {
    return padEnd(text, length, " ");
  }

  public static String padEnd(String text, double length, String filler) {
    return text.concat(padding(text, length, filler));
  }

  private static String padding(String text, double length, String filler) {
    return (int) length <= text.length() ? "" : cycle(filler, Math.floor(length) - text.length());
  }

  public static String repeat(String text, double count) {
    if (count <= -1 || count == Double.POSITIVE_INFINITY) {
      throw JsException.rangeError("Invalid count value: " + Js.text(count));
    }
    return cycle(text, (double) (int) count * text.length());
  }

  /** Repeats a text until it has the length. */
  private static String cycle(String text, double length) {
    if (text.isEmpty()) {
      return "";
    }
    if (length > LONGEST) {
      throw JsException.rangeError("Invalid string length");
    }
    StringBuilder cycled = new StringBuilder((int) length + text.length());
    while (cycled.length() < length) {
      cycled.append(text);
    }
    return cycled.substring(0, (int) length);
  }

  public static String slice(String text) {
    return text;
  }

  public static String slice(String text, double start) {
    return text.substring(Indices.relative(start, text.length()));
  }

  public static String slice(String text, double start, double end) {
    int from = Indices.relative(start, text.length());
    return text.substring(from, Math.max(from, Indices.relative(end, text.length())));
  }

  public static String substring(String text) {
    return text;
  }

  public static String substring(String text, double start) {
    return text.substring(Indices.clamped(start, text.length()));
  }

  public static String substring(String text, double start, double end) {
    int from = Indices.clamped(start, text.length());
    int to = Indices.clamped(end, text.length());
    return text.substring(Math.min(from, to), Math.max(from, to));
  }

  public static String substr(String text) {
    return text;
  }

  public static String substr(String text, double start) {
    return slice(text, start);
  }

  public static String substr(String text, double start, double count) {
    int from = Indices.relative(start, text.length());
    return text.substring(from, from + Indices.clamped(count, text.length() - from));
  }

  public static String toLowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String toUpperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String trim(String text) {
    return Unicode.trim(text);
  }

  public static String trimStart(String text) {
    return Unicode.trimStart(text);
  }

  public static String trimEnd(String text) {
    return Unicode.trimEnd(text);
  }
}
