package sempiler.runtime;

import java.util.function.Function;

/** Converts between the values of a Java type and those that translated code holds. */
public final class JsCodec<T> {
  private final Function<T, Object> encoder;
  private final Function<Object, T> decoder;
  private final boolean takesNull;

  JsCodec(Function<T, Object> encoder, Function<Object, T> decoder) {
    this(encoder, decoder, false);
  }

  JsCodec(Function<T, Object> encoder, Function<Object, T> decoder, boolean takesNull) {
    this.encoder = encoder;
    this.decoder = decoder;
    this.takesNull = takesNull;
  }

  public Object encode(T value) {
    if (value == null && !takesNull) {
      throw new NullPointerException("the TypeScript type does not allow null");
    }
    return encoder.apply(value);
  }

  public T decode(Object value) {
    return decoder.apply(value);
  }

  /** The codec of a type that converts to and from this one. */
  <R> JsCodec<R> through(Function<R, T> before, Function<T, R> after) {
    return new JsCodec<>(value -> encode(before.apply(value)), value -> after.apply(decode(value)));
  }
}
