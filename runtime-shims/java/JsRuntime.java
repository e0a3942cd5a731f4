package sempiler.runtime;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** What the part of the standard library that is written in TypeScript needs from the platform. */
public final class JsRuntime {
  private static final int ENUMERABLE = 1;
  private static final int WRITABLE = 2;
  private static final int CONFIGURABLE = 4;
  private static final int HAS_GETTER = 8;
  private static final int HAS_SETTER = 16;

  private static final long START_NANOS = System.nanoTime();

  private JsRuntime() {}

  public static void print(String line) {
    StandardStreams.write(line.concat("\n"));
  }

  public static void printError(String line) {
    StandardStreams.writeError(line.concat("\n"));
  }

  public static void fault(String message) {
    throw JsFault.of(message);
  }

  public static double now() {
    return System.currentTimeMillis();
  }

  public static double elapsed() {
    return (System.nanoTime() - START_NANOS) / 1e6;
  }

  public static double timeZoneOffset(double time) {
    return ZoneId.systemDefault()
            .getRules()
            .getOffset(Instant.ofEpochMilli((long) time))
            .getTotalSeconds()
        * 1000.0;
  }

  public static String timeZoneName(double time) {
    TimeZone zone = TimeZone.getDefault();
    return zone.getDisplayName(
        zone.inDaylightTime(new Date((long) time)), TimeZone.LONG, Locale.US);
  }

  public static String objectTag(Object value) {
    String tag =
        value == null
            ? "Undefined"
            : value == Js.NULL ? "Null" : JsProperties.toObject(value).builtinTag();
    return "[object " + tag + "]";
  }

  public static String className(Object value) {
    JsObject object = JsProperties.toObject(value);
    return object.prototype() == null ? null : object.jsClass().name();
  }

  public static String nativeText(Object value) {
    return value instanceof JsObject object && object.builtinTag().equals("Native")
        ? object.builtinText()
        : null;
  }

  public static boolean isClass(Object value) {
    return value instanceof JsClass type && !type.isBuiltin();
  }

  public static String parentClassName(Object value) {
    return value instanceof JsClass type && type.prototype() instanceof JsClass parent
        ? parent.name()
        : null;
  }

  /** A sum of the flags above, or -1 if there is no such own property. */
  public static int propertyFlags(Object target, Object key) {
    JsObject object = JsProperties.toObject(target);
    Object property = object.ownProperty(key);
    if (property == JsObject.ABSENT) {
      return -1;
    }
    int flags =
        (object.isEnumerable(key) ? ENUMERABLE : 0)
            | (object.forbids(key, PropertyTable.PERMANENT) ? 0 : CONFIGURABLE);
    if (property instanceof PropertyTable.Accessor accessor && !accessor.isField) {
      return flags
          | (accessor.getter != null ? HAS_GETTER : 0)
          | (accessor.setter != null ? HAS_SETTER : 0);
    }
    return flags | (object.forbids(key, PropertyTable.READ_ONLY) ? 0 : WRITABLE);
  }

  public static Object ownGetter(Object target, Object key) {
    Object property = JsProperties.toObject(target).ownProperty(key);
    return property instanceof PropertyTable.Accessor accessor ? accessor.getter : null;
  }

  public static Object ownSetter(Object target, Object key) {
    Object property = JsProperties.toObject(target).ownProperty(key);
    return property instanceof PropertyTable.Accessor accessor ? accessor.setter : null;
  }

  public static String typedArrayName(Object value) {
    return value instanceof JsObject object
            && object.jsClass().prototype() == JsClass.builtin("TypedArray")
        ? object.builtinTag()
        : null;
  }

  public static void setPropertyFlags(Object target, Object key, double wanted) {
    int flags = (int) wanted;
    if (flags == propertyFlags(target, key)) {
      return;
    }
    OrderedTable.Entry entry = JsProperties.toObject(target).table().find(key);
    if (entry == null
        || (entry.flags & (PropertyTable.IN_FIELD | PropertyTable.DELETED_FIELD)) != 0) {
      throw JsFault.of(
          "the attributes of the field or element '" + key + "' cannot be changed in Java");
    }
    entry.flags =
        ((flags & ENUMERABLE) == 0 ? PropertyTable.HIDDEN : 0)
            | ((flags & WRITABLE) == 0 ? PropertyTable.READ_ONLY : 0)
            | ((flags & CONFIGURABLE) == 0 ? PropertyTable.PERMANENT : 0);
  }
}
