package sempiler.runtime;

import java.util.Arrays;

/**
 * A function whose body is a Java lambda. Passing it {@code undefined} is a fault, unless it is
 * made lenient.
 */
public abstract class JsLambda extends JsFunction {
  public interface Of0 {
    Object apply();
  }

  public interface Of1<A> {
    Object apply(A a);
  }

  public interface Of2<A, B> {
    Object apply(A a, B b);
  }

  public interface Of3<A, B, C> {
    Object apply(A a, B b, C c);
  }

  public interface Of4<A, B, C, D> {
    Object apply(A a, B b, C c, D d);
  }

  public interface Void0 extends Of0 {
    void run();

    @Override
    default Object apply() {
      run();
      return null;
    }
  }

  public interface Void1<A> extends Of1<A> {
    void run(A a);

    @Override
    default Object apply(A a) {
      run(a);
      return null;
    }
  }

  public interface Void2<A, B> extends Of2<A, B> {
    void run(A a, B b);

    @Override
    default Object apply(A a, B b) {
      run(a, b);
      return null;
    }
  }

  public interface Void3<A, B, C> extends Of3<A, B, C> {
    void run(A a, B b, C c);

    @Override
    default Object apply(A a, B b, C c) {
      run(a, b, c);
      return null;
    }
  }

  public interface Void4<A, B, C, D> extends Of4<A, B, C, D> {
    void run(A a, B b, C c, D d);

    @Override
    default Object apply(A a, B b, C c, D d) {
      run(a, b, c, d);
      return null;
    }
  }

  private boolean isLenient;

  private JsLambda(int arity) {
    super(arity);
  }

  static JsLambda from(Of0 body) {
    return new JsLambda(0) {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return body.apply();
      }
    };
  }

  static <A> JsLambda from(Of1<A> body) {
    return new JsLambda(1) {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return body.apply(accept(a));
      }
    };
  }

  static <A, B> JsLambda from(Of2<A, B> body) {
    return new JsLambda(2) {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return body.apply(accept(a), accept(b));
      }
    };
  }

  static <A, B, C> JsLambda from(Of3<A, B, C> body) {
    return new JsLambda(3) {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return body.apply(accept(a), accept(b), accept(c));
      }
    };
  }

  static <A, B, C, D> JsLambda from(Of4<A, B, C, D> body) {
    return new JsLambda(4) {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return body.apply(accept(a), accept(b), accept(c), accept(d));
      }
    };
  }

  /** Lets {@code undefined} through to the parameters. */
  public final JsLambda lenient() {
    isLenient = true;
    return this;
  }

  /** Gives the remaining arguments to the last parameter, as an array. */
  public final JsFunction takingRest() {
    JsLambda target = this;
    int last = arity - 1;
    return new JsFunction() {
      @Override
      Object invoke(Object self, Object[] arguments) {
        Object[] packed = Arrays.copyOf(arguments, last + 1);
        packed[last] =
            JsArray.of(
                Arrays.copyOfRange(arguments, Math.min(last, arguments.length), arguments.length));
        return target.invoke(self, packed);
      }
    };
  }

  @Override
  final Object invoke(Object self, Object[] arguments) {
    Object[] padded = Arrays.copyOf(arguments, DIRECT_ARGUMENTS);
    return invoke(self, DIRECT_ARGUMENTS, padded[0], padded[1], padded[2], padded[3]);
  }

  /** The lambda itself checks the class of each argument. */
  @SuppressWarnings("unchecked")
  final <T> T accept(Object argument) {
    return (T) (argument == null && !isLenient ? Js.present(argument) : argument);
  }
}
