package sempiler.runtime;

import java.nio.charset.StandardCharsets;

/** JavaScript's view of code units, white space and surrogates. */
final class Unicode {
  private static final char REPLACEMENT = '\ufffd';

  /** Indexing a string would otherwise allocate each time. */
  private static final String[] LATIN_UNITS = new String[0x100];

  static {
    for (int unit = 0; unit < LATIN_UNITS.length; unit++) {
      LATIN_UNITS[unit] = String.valueOf((char) unit).intern();
    }
  }

  private Unicode() {}

  static String unit(char unit) {
    return unit < LATIN_UNITS.length ? LATIN_UNITS[unit] : String.valueOf(unit);
  }

  static boolean isSpace(char unit) {
    if (unit < 0x80) {
      return unit == ' ' || (unit >= '\t' && unit <= '\r');
    }
    return unit == '\ufeff' || Character.isSpaceChar(unit);
  }

  static String trimStart(String text) {
    int start = 0;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  static String trimEnd(String text) {
    int end = text.length();
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  static String trim(String text) {
    return trimEnd(trimStart(text));
  }

  /** Replaces each lone surrogate. Gives the same string back if there is none. */
  static String toWellFormed(String text) {
    char[] repaired = null;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isSurrogate(text.charAt(i))) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else {
        repaired = repaired == null ? text.toCharArray() : repaired;
        repaired[i] = REPLACEMENT;
      }
    }
    return repaired == null ? text : new String(repaired);
  }

  static byte[] toUtf8(String text) {
    return toWellFormed(text).getBytes(StandardCharsets.UTF_8);
  }
}
