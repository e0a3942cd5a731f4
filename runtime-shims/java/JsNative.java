package sempiler.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** Converts the values that pass between translated code and Java. */
public final class JsNative {
  /** What Java sees of an object whose class extends or implements Java types. */
  public interface Peer {
    Object jsOwner();

    /** Runs one of the class's uses of {@code super} or of a protected member. */
    default Object jsInherited(int index, Object[] operands) throws Throwable {
      throw JsFault.unreachable();
    }
  }

  /** A Java array that stands in for a JavaScript one during a call. */
  private record Loan(JsArray<?> original, Object copy) {}

  private static final ThreadLocal<List<Loan>> LOANS = ThreadLocal.withInitial(ArrayList::new);

  private JsNative() {}

  /** Widens any of Java's numbers, so that arithmetic on it is JavaScript's. */
  public static double number(double number) {
    return number;
  }

  public static double exactly(long number) {
    if (number == Long.MAX_VALUE || (long) (double) number != number) {
      throw JsException.rangeError("The long " + number + " does not fit in a number");
    }
    return number;
  }

  /** The dynamic form of a Java value. */
  public static Object value(Object value) {
    if (value == null) {
      return Js.NULL;
    }
    if (value instanceof String || value instanceof Double || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Integer
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).doubleValue();
    }
    if (value instanceof Long number) {
      return exactly(number);
    }
    if (value instanceof Character) {
      return value.toString();
    }
    if (value instanceof JsObject || value instanceof JsSymbol) {
      return value;
    }
    if (value instanceof Peer peer) {
      return peer.jsOwner();
    }
    return value.getClass().isArray() ? copyOf(value) : NativeObjects.wrap(value);
  }

  private static JsArray<Object> copyOf(Object array) {
    Object[] elements = new Object[Array.getLength(array)];
    for (int index = 0; index < elements.length; index++) {
      elements[index] = value(Array.get(array, index));
    }
    return JsArray.of(elements);
  }

  public static <T> T to(Object value, Class<T> type) {
    Object converted = convert(value, type);
    if (converted != null && !type.isInstance(converted)) {
      throw JsFault.unexpected(value, "a Java " + type.getSimpleName());
    }
    return type.cast(converted);
  }

  private static Object convert(Object value, Class<?> type) {
    if (Js.isNullish(value)) {
      return null;
    }
    if (value instanceof Double number) {
      return box(number, type);
    }
    if (type == Character.class || type == char.class) {
      return toChar(value);
    }
    if (value instanceof JsArray<?> array && type.isArray()) {
      return lend(array, type.getComponentType());
    }
    return NativeObjects.unwrap(value);
  }

  private static Object box(double number, Class<?> type) {
    if (type == Integer.class || type == int.class) {
      return toInt(number);
    }
    if (type == Long.class || type == long.class) {
      return toLong(number);
    }
    if (type == Float.class || type == float.class) {
      return toFloat(number);
    }
    if (type == Short.class || type == short.class) {
      return toShort(number);
    }
    if (type == Byte.class || type == byte.class) {
      return toByte(number);
    }
    return number;
  }

  public static byte toByte(double number) {
    require((byte) number == number, number, "a byte");
    return (byte) number;
  }

  public static short toShort(double number) {
    require((short) number == number, number, "a short");
    return (short) number;
  }

  public static int toInt(double number) {
    require((int) number == number, number, "an int");
    return (int) number;
  }

  public static long toLong(double number) {
    require((long) number == number && number < 0x1p63, number, "a long");
    return (long) number;
  }

  public static float toFloat(double number) {
    require(Float.isFinite((float) number) == Double.isFinite(number), number, "a float");
    return (float) number;
  }

  public static char toChar(Object value) {
    String text = Js.asString(value);
    if (text.length() != 1) {
      throw JsException.rangeError("A char is one UTF-16 unit, and this text has " + text.length());
    }
    return text.charAt(0);
  }

  private static void require(boolean fits, double number, String type) {
    if (!fits) {
      throw JsException.rangeError(Js.text(number) + " does not fit in " + type);
    }
  }

  private static Object lend(JsArray<?> array, Class<?> elementType) {
    Object[] elements = array.toArray();
    Object copy = Array.newInstance(elementType, elements.length);
    for (int index = 0; index < elements.length; index++) {
      Array.set(copy, index, convert(elements[index], elementType));
    }
    List<Loan> loans = LOANS.get();
    if (!loans.isEmpty()) {
      loans.add(new Loan(array, copy));
    }
    return copy;
  }

  /** Starts to note the arrays that are lent to Java, and gives the mark for {@link #takeBack}. */
  public static int loans() {
    List<Loan> loans = LOANS.get();
    loans.add(null);
    return loans.size() - 1;
  }

  /** Copies back what Java wrote into the arrays, as {@code read} and {@code sort} do. */
  public static void takeBack(int mark) {
    List<Loan> loans = LOANS.get();
    while (loans.size() > mark) {
      Loan loan = loans.remove(loans.size() - 1);
      for (int index = 0; loan != null && index < Array.getLength(loan.copy); index++) {
        Object element = Array.get(loan.copy, index);
        Class<?> type = loan.copy.getClass().getComponentType();
        Object before = loan.original.get(index);
        boolean isSame = element == null ? Js.isNullish(before) : isFormOf(before, element, type);
        if (!isSame) {
          loan.original.set(index, value(element));
        }
      }
    }
  }

  private static boolean isFormOf(Object value, Object element, Class<?> type) {
    return type.isArray() || (!Js.isNullish(value) && element.equals(convert(value, type)));
  }

  public static boolean is(Object value, Class<?> type) {
    return !Js.isNullish(value) && type.isInstance(NativeObjects.unwrap(value));
  }

  /** Calls a function for Java. A Java exception that it throws reaches Java as itself. */
  public static Object invoke(Object function, Object... arguments) {
    Object[] values = new Object[arguments.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = value(arguments[index]);
    }
    try {
      return Js.cast(function, JsFunction.class).call(values);
    } catch (JsException thrown) {
      Object original = NativeObjects.unwrap(thrown.value());
      throw JsNative.<RuntimeException>unchecked(original instanceof Throwable own ? own : thrown);
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> T unchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** What Java throws, as something that JavaScript's {@code catch} takes. */
  public static RuntimeException thrown(Throwable thrown) {
    if (thrown instanceof JsFault || thrown instanceof VirtualMachineError) {
      throw (Error) thrown;
    }
    return thrown instanceof JsException own ? own : new JsException(value(thrown));
  }

  public static void attach(Object owner, Peer peer) {
    JsObject instance = Js.cast(owner, JsObject.class);
    NativeObjects.attach(instance, peer);
    Object plainText = JsClass.OBJECT.instancePrototype().getProperty("toString");
    if (peer.getClass().getSuperclass() != Object.class
        && instance.getProperty("toString") == plainText) {
      instance.defineHidden("toString", JsFunction.of(() -> peer.toString()));
    }
  }

  public static Object inherited(Object owner, int index, Object... operands) throws Throwable {
    return to(owner, Peer.class).jsInherited(index, operands);
  }
}
