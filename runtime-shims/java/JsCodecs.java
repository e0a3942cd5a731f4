package sempiler.runtime;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The codecs of single values, and of lists. */
public final class JsCodecs {
  public static final JsCodec<Void> VOID = new JsCodec<>(value -> null, value -> null, true);
  public static final JsCodec<Boolean> BOOLEAN = new JsCodec<>(value -> value, Js::asBoolean);
  public static final JsCodec<String> STRING = new JsCodec<>(value -> value, Js::asString);
  public static final JsCodec<Double> DOUBLE = new JsCodec<>(value -> value, Js::asNumber);
  public static final JsCodec<Float> FLOAT = DOUBLE.through(Float::doubleValue, Double::floatValue);
  public static final JsCodec<Integer> INT =
      DOUBLE.through(Integer::doubleValue, number -> (int) whole(number, 0x1p31, "an int"));
  public static final JsCodec<Long> LONG =
      DOUBLE.through(JsCodecs::exact, number -> whole(number, 0x1p63, "a long"));

  private JsCodecs() {}

  /** Null becomes {@code absent}. */
  public static <T> JsCodec<T> optional(JsCodec<T> present, Object absent) {
    return new JsCodec<>(
        value -> value == null ? absent : present.encode(value),
        value -> Js.isNullish(value) ? null : present.decode(value),
        true);
  }

  public static <T> JsCodec<List<T>> list(JsCodec<T> element) {
    return new JsCodec<>(
        values -> {
          JsArray<?> array = new JsArray<>();
          values.forEach(value -> array.pushOne(element.encode(value)));
          return array;
        },
        value -> {
          List<T> values = new ArrayList<>();
          JsArray.cast(value).elements().forEach(each -> values.add(element.decode(each)));
          return values;
        });
  }

  public static <T extends JsHandle> JsCodec<T> handle(Function<Object, T> wrap) {
    return new JsCodec<>(
        handle -> handle.target, value -> wrap.apply(Js.cast(value, JsObject.class)));
  }

  public static <T extends Enum<T>> JsCodec<T> enumeration(T[] members, Object... literals) {
    Object[] values = literals.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] instanceof Integer whole ? (Object) whole.doubleValue() : values[i];
    }
    return new JsCodec<>(
        member -> values[member.ordinal()],
        value -> {
          for (T member : members) {
            if (Js.strictEquals(values[member.ordinal()], value)) {
              return member;
            }
          }
          throw JsFault.unexpected(value, "a member of an enum");
        });
  }

  /** For a type that translated code converts to and from another. */
  public static <T> JsCodec<T> converted(
      JsCodec<T> via, UnaryOperator<Object> inward, UnaryOperator<Object> outward) {
    return new JsCodec<>(
        value -> inward.apply(via.encode(value)), value -> via.decode(outward.apply(value)));
  }

  public static JsCodec<Instant> date(JsCodec<Double> millis) {
    return millis.through(
        instant -> (double) instant.toEpochMilli(),
        time -> Instant.ofEpochMilli(whole(time, 0x1p63, "an Instant")));
  }

  public static JsCodec<BigInteger> bigint(JsCodec<String> digits) {
    return digits.through(BigInteger::toString, BigInteger::new);
  }

  public static JsCodec<byte[]> bytes(JsCodec<List<Double>> numbers) {
    return numbers.through(
        bytes -> {
          List<Double> values = new ArrayList<>(bytes.length);
          for (byte each : bytes) {
            values.add((double) each);
          }
          return values;
        },
        values -> {
          byte[] bytes = new byte[values.size()];
          for (int i = 0; i < bytes.length; i++) {
            bytes[i] = values.get(i).byteValue();
          }
          return bytes;
        });
  }

  static double exact(long number) {
    if (number > 1L << 53 || number < -(1L << 53)) {
      throw JsException.rangeError(number + " is too large for a JavaScript number");
    }
    return number;
  }

  private static long whole(double number, double limit, String type) {
    if (number != Math.rint(number) || number < -limit || number >= limit) {
      throw JsException.rangeError(Js.text(number) + " does not fit in " + type);
    }
    return (long) number;
  }
}
