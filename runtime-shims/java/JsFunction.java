package sempiler.runtime;

import java.util.Arrays;

/**
 * A function as a value. It takes any number of arguments, and those that are missing are {@code
 * undefined}.
 */
public abstract class JsFunction extends JsOpenObject {
  /** The most arguments that a call passes without an array. */
  static final int DIRECT_ARGUMENTS = 4;

  /** How many arguments it can see. */
  final int arity;

  private JsClass kind;

  JsFunction() {
    this(Integer.MAX_VALUE);
  }

  JsFunction(int arity) {
    this.arity = arity;
  }

  public static JsLambda of(JsLambda.Of0 body) {
    return JsLambda.from(body);
  }

  public static <A> JsLambda of(JsLambda.Of1<A> body) {
    return JsLambda.from(body);
  }

  public static <A, B> JsLambda of(JsLambda.Of2<A, B> body) {
    return JsLambda.from(body);
  }

  public static <A, B, C> JsLambda of(JsLambda.Of3<A, B, C> body) {
    return JsLambda.from(body);
  }

  public static <A, B, C, D> JsLambda of(JsLambda.Of4<A, B, C, D> body) {
    return JsLambda.from(body);
  }

  public static JsLambda ofVoid(JsLambda.Void0 body) {
    return JsLambda.from(body);
  }

  public static <A> JsLambda ofVoid(JsLambda.Void1<A> body) {
    return JsLambda.from(body);
  }

  public static <A, B> JsLambda ofVoid(JsLambda.Void2<A, B> body) {
    return JsLambda.from(body);
  }

  public static <A, B, C> JsLambda ofVoid(JsLambda.Void3<A, B, C> body) {
    return JsLambda.from(body);
  }

  public static <A, B, C, D> JsLambda ofVoid(JsLambda.Void4<A, B, C, D> body) {
    return JsLambda.from(body);
  }

  public final Object call() {
    return invoke(null, 0, null, null, null, null);
  }

  public final Object call(Object a) {
    return invoke(null, 1, a, null, null, null);
  }

  public final Object call(Object a, Object b) {
    return invoke(null, 2, a, b, null, null);
  }

  public final Object call(Object a, Object b, Object c) {
    return invoke(null, 3, a, b, c, null);
  }

  public final Object call(Object a, Object b, Object c, Object d) {
    return invoke(null, 4, a, b, c, d);
  }

  public final Object call(Object... arguments) {
    return invoke(null, arguments);
  }

  /** Like the next, a fault unless the result is a number. */
  public double callOnNumbers(double a) {
    return Js.asNumber(call(a));
  }

  public double callOnNumbers(double a, double b) {
    return Js.asNumber(call(a, b));
  }

  /** Calls it as a comparator, whose result is converted. */
  double numberFor(Object a, Object b) {
    return Js.toNumber(call(a, b));
  }

  public final Object callWith(Object self) {
    return invoke(self, 0, null, null, null, null);
  }

  public final Object callWith(Object self, Object a) {
    return invoke(self, 1, a, null, null, null);
  }

  public final Object callWith(Object self, Object a, Object b) {
    return invoke(self, 2, a, b, null, null);
  }

  public final Object callWith(Object self, Object a, Object b, Object c) {
    return invoke(self, 3, a, b, c, null);
  }

  public final Object callWith(Object self, Object... arguments) {
    return invoke(self, arguments);
  }

  public final Object apply(Object self, JsArray<?> arguments) {
    return invoke(self, arguments.toArray());
  }

  public final JsFunction named(String name, int length) {
    defineHidden("length", (double) length);
    defineHidden("name", name);
    return this;
  }

  /** Makes it an {@code AsyncFunction}, or one of the other built-in kinds. */
  public final JsFunction ofKind(String name) {
    kind = JsClass.builtin(name);
    return this;
  }

  /** Gives {@code this} to the first parameter. */
  public final JsFunction takingSelf() {
    JsFunction target = this;
    return new JsFunction() {
      @Override
      Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
        return count < DIRECT_ARGUMENTS
            ? target.invoke(null, count + 1, self, a, b, c)
            : super.invoke(self, count, a, b, c, d);
      }

      @Override
      Object invoke(Object self, Object[] arguments) {
        Object[] shifted = new Object[arguments.length + 1];
        shifted[0] = self;
        System.arraycopy(arguments, 0, shifted, 1, arguments.length);
        return target.invoke(null, shifted);
      }
    };
  }

  /** Calls back for an element of a list, and boxes the index only if it is wanted. */
  final Object visit(Object element, int index, Object list) {
    return call(element, boxedIfSeen(1, index), list);
  }

  final Object boxedIfSeen(int position, int index) {
    return position < arity ? Double.valueOf(index) : null;
  }

  Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    return invoke(self, Arrays.copyOf(new Object[] {a, b, c, d}, count));
  }

  abstract Object invoke(Object self, Object[] arguments);

  @Override
  public final JsClass jsClass() {
    return kind == null ? JsClass.FUNCTION : kind;
  }

  @Override
  final String builtinTag() {
    return kind == null ? "Function" : kind.name();
  }

  @Override
  final String builtinText() {
    return sourceText();
  }

  public final String sourceText() {
    throw JsFault.of("the source text of a function is not kept in Java");
  }
}
