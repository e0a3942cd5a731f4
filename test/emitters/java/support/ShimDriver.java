import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import sempiler.runtime.*;

/** Calls the shim that each line of its input names, and prints the result. See wire.ts. */
public final class ShimDriver {
  private static final List<Object> KEPT = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    StringBuilder output = new StringBuilder();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Iterator<String> tokens = Arrays.asList(line.split(" ")).iterator();
      String[] path = tokens.next().split("\\.");
      List<Object> operands = new ArrayList<>();
      while (tokens.hasNext()) {
        operands.add(decode(tokens.next(), tokens));
      }
      KEPT.add(null);
      try {
        Object given = call(path[0], path[1], operands);
        Object result = given instanceof Integer whole ? Double.valueOf(whole) : given;
        KEPT.set(KEPT.size() - 1, result);
        output.append(encode(result));
      } catch (InvocationTargetException thrown) {
        output.append(thrown.getCause().getMessage().split(":")[0]);
      }
      output.append('\n');
    }
    System.out.print(output);
  }

  private static Object call(String owner, String name, List<Object> operands) throws Exception {
    Object receiver = owner.isEmpty() ? operands.remove(0) : null;
    Class<?> type =
        receiver != null ? receiver.getClass() : Class.forName("sempiler.runtime." + owner);
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && accepts(method.getParameterTypes(), operands)) {
        method.setAccessible(true);
        return method.invoke(receiver, operands.toArray());
      }
    }
    throw new NoSuchMethodException(owner + "." + name + operands);
  }

  private static boolean accepts(Class<?>[] types, List<Object> operands) {
    boolean fits = types.length == operands.size();
    for (int i = 0; fits && i < types.length; i++) {
      Class<?> type =
          types[i] == double.class
              ? Double.class
              : types[i] == boolean.class ? Boolean.class : types[i];
      fits = type == Object.class || type.isInstance(operands.get(i));
    }
    return fits;
  }

  private static Object decode(String token, Iterator<String> tokens) {
    String rest = token.substring(1);
    return switch (token.charAt(0)) {
      case 'u' -> null;
      case 'l' -> Js.NULL;
      case 't' -> true;
      case 'f' -> false;
      case 'n' -> Double.parseDouble(rest);
      case 'b' -> new BigInteger(rest);
      case 'r' -> KEPT.get(Integer.parseInt(rest));
      case 'c' -> JsFunction.of((Object a, Object b) -> JsOperators.subtract(a, b)).lenient();
      case 's' -> decodeText(rest);
      default -> decodeArray(tokens);
    };
  }

  private static String decodeText(String hex) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < hex.length(); i += 4) {
      text.append((char) Integer.parseInt(hex.substring(i, i + 4), 16));
    }
    return text.toString();
  }

  private static JsArray<?> decodeArray(Iterator<String> tokens) {
    JsArray<?> array = new JsArray<>();
    for (String token = tokens.next(); !token.equals("]"); token = tokens.next()) {
      array = token.equals("h") ? array.withHole() : array.withElement(decode(token, tokens));
    }
    return array;
  }

  private static String encode(Object value) {
    if (value instanceof Double number) {
      return number.equals(-0.0) ? "n-0" : "n" + Js.text(number.doubleValue());
    }
    if (value instanceof String text) {
      StringBuilder hex = new StringBuilder("s");
      text.chars().forEach(unit -> hex.append(Integer.toHexString(0x10000 + unit), 1, 5));
      return hex.toString();
    }
    if (value instanceof JsIndexed list) {
      StringBuilder items = new StringBuilder("[");
      for (double i = 0; i < list.length(); i++) {
        items.append(' ').append(JsProperties.has(list, i) ? encode(element(list, i)) : "h");
      }
      return items + " ]";
    }
    if (value instanceof JsKeyed) {
      return encode(JsArray.from(value));
    }
    if (value instanceof JsObject) {
      return "o " + encode(JsObjects.entries(value));
    }
    if (value instanceof BigInteger) {
      return "b" + value;
    }
    return value == Js.NULL ? "l" : Js.toText(value).substring(0, 1);
  }

  /** The fast path must agree with the general one. */
  private static Object element(JsIndexed list, double index) {
    Object value = list.get(index);
    if (list instanceof JsArray<?> array && (value == null || value instanceof Double)) {
      return Double.valueOf(Js.toNumber(value)).equals(array.numberOrNaN(index))
          ? value
          : "differs";
    }
    return value;
  }
}
