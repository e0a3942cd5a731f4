package sempiler.runtime;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/** A function that always gives a number, so that a caller who expects one needs no box. */
public abstract class JsNumberFunction extends JsFunction {
  private JsNumberFunction(int arity) {
    super(arity);
  }

  public static JsFunction onNumbers(DoubleUnaryOperator body) {
    return new JsNumberFunction(1) {
      @Override
      public double callOnNumbers(double a) {
        return body.applyAsDouble(a);
      }

      @Override
      double numberFor(Object a, Object b) {
        return body.applyAsDouble(Js.asNumber(a));
      }
    };
  }

  public static JsFunction onNumbers(DoubleBinaryOperator body) {
    return new JsNumberFunction(2) {
      @Override
      public double callOnNumbers(double a, double b) {
        return body.applyAsDouble(a, b);
      }

      @Override
      double numberFor(Object a, Object b) {
        return body.applyAsDouble(Js.asNumber(a), Js.asNumber(b));
      }
    };
  }

  /** Passing it {@code undefined} is a fault. The lambda checks the class of each argument. */
  @SuppressWarnings("unchecked")
  public static <A, B> JsFunction onPair(ToDoubleBiFunction<A, B> body) {
    return new JsNumberFunction(2) {
      @Override
      double numberFor(Object a, Object b) {
        return body.applyAsDouble((A) Js.present(a), (B) Js.present(b));
      }
    };
  }

  /** Takes any values, {@code undefined} too. */
  public static JsFunction onValues(ToDoubleBiFunction<Object, Object> body) {
    return new JsNumberFunction(2) {
      @Override
      double numberFor(Object a, Object b) {
        return body.applyAsDouble(a, b);
      }
    };
  }

  @Override
  abstract double numberFor(Object a, Object b);

  @Override
  final Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    return numberFor(a, b);
  }

  @Override
  final Object invoke(Object self, Object[] arguments) {
    return numberFor(
        arguments.length > 0 ? arguments[0] : null, arguments.length > 1 ? arguments[1] : null);
  }
}
