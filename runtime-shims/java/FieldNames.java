package sempiler.runtime;

/** The names in a list that commas separate, such as {@link JsObject#fieldNames} gives. */
final class FieldNames {
  /** Each list has one place here, which another may take from it. */
  private static final FieldNames[] RECENT = new FieldNames[256];

  private final String list;
  private final String[] names;

  private FieldNames(String list) {
    this.list = list;
    names = list.isEmpty() ? new String[0] : list.split(",");
    for (int i = 0; i < names.length; i++) {
      // A key is usually a literal, which is then equal at a glance.
      names[i] = names[i].intern();
    }
  }

  /** The array is shared. */
  static String[] of(String list) {
    int place = list.hashCode() & (RECENT.length - 1);
    FieldNames known = RECENT[place];
    if (known == null || !known.list.equals(list)) {
      known = new FieldNames(list);
      RECENT[place] = known;
    }
    return known.names;
  }

  static boolean includes(String list, Object key) {
    if (list.isEmpty() || !(key instanceof String sought)) {
      return false;
    }
    for (String name : of(list)) {
      if (name.hashCode() == sought.hashCode() && name.equals(sought)) {
        return true;
      }
    }
    return false;
  }
}
