package sempiler.runtime;

import java.util.HashMap;
import java.util.Map;

/** A class as a value: a function with a prototype, which inherits the statics of its parent. */
public final class JsClass extends JsFunction {
  private static final Map<String, JsClass> BUILTINS = new HashMap<>();

  static final JsClass OBJECT = builtin("Object");
  static final JsClass ARRAY = builtin("Array");
  static final JsClass FUNCTION = builtin("Function");

  private final String name;
  private final JsClass parent;
  private final JsObject instancePrototype;
  private JsFunction constructor;
  private JsFunction plainCall;

  private JsClass(String name, JsClass parent, JsObject inherited) {
    this.name = name;
    this.parent = parent;
    instancePrototype = new DerivedObject(inherited);
    instancePrototype.defineHidden("constructor", this);
    defineHidden("name", name);
    defineHidden("prototype", instancePrototype);
  }

  public static JsClass define(String name, Object parent) {
    JsClass base = parent == null ? null : Js.cast(parent, JsClass.class);
    return new JsClass(name, base, (base == null ? builtin("Object") : base).instancePrototype);
  }

  /**
   * {@code Object}, {@code Array}, {@code TypeError} and the like: always the same object for one
   * name.
   */
  public static JsClass builtin(String name) {
    JsClass builtin = BUILTINS.get(name);
    if (builtin == null) {
      builtin = defineBuiltin(name);
      BUILTINS.put(name, builtin);
    }
    return builtin;
  }

  private static JsClass defineBuiltin(String name) {
    if (name.equals("Object")) {
      return new JsClass(name, null, null);
    }
    if (name.endsWith("Function") && !name.equals("Function")) {
      return define(name, builtin("Function"));
    }
    if (!name.endsWith("Error")) {
      boolean isTypedArray =
          name.endsWith("Array") && !name.equals("Array") && !name.equals("TypedArray");
      return define(name, isTypedArray ? builtin("TypedArray") : null);
    }
    JsClass error = define(name, name.equals("Error") ? null : builtin("Error"));
    error.instancePrototype.defineHidden("name", name);
    error.instancePrototype.defineHidden("message", "");
    return error;
  }

  /** {@code new target(...arguments)}. */
  public static Object construct(Object target, JsArray<?> arguments) {
    if (target instanceof JsClass type && type.constructor != null) {
      return type.constructor.apply(target, arguments);
    }
    throw JsException.typeError(
        (target instanceof JsClass type ? type.name : Js.typeOf(target)) + " is not a constructor");
  }

  public static boolean instanceOf(Object value, Object target) {
    if (target instanceof JsObject judge
        && judge.getProperty(JsSymbol.HAS_INSTANCE) instanceof JsFunction test) {
      return Js.truthy(test.callWith(target, value));
    }
    if (!(target instanceof JsFunction)) {
      throw JsException.typeError("Right-hand side of 'instanceof' is not callable");
    }
    if (target instanceof JsClass type && value instanceof JsObject object) {
      for (JsObject link = object.prototype(); link != null; link = link.prototype()) {
        if (link == type.instancePrototype) {
          return true;
        }
      }
    }
    return false;
  }

  public JsClass withConstructor(JsFunction function) {
    constructor = function;
    return this;
  }

  public JsClass withCall(JsFunction function) {
    plainCall = function;
    return this;
  }

  public JsClass withMethod(Object key, JsFunction method) {
    instancePrototype.defineHidden(Js.toKey(key), method);
    return this;
  }

  public JsClass withInstanceGetter(Object key, JsFunction getter) {
    hiddenAccessor(instancePrototype, key).getter = getter;
    return this;
  }

  public JsClass withInstanceSetter(Object key, JsFunction setter) {
    hiddenAccessor(instancePrototype, key).setter = setter;
    return this;
  }

  public JsClass withStaticMethod(Object key, JsFunction method) {
    defineHidden(Js.toKey(key), method);
    return this;
  }

  public JsClass withStaticGetter(Object key, JsFunction getter) {
    hiddenAccessor(this, key).getter = getter;
    return this;
  }

  public JsClass withStaticSetter(Object key, JsFunction setter) {
    hiddenAccessor(this, key).setter = setter;
    return this;
  }

  public JsClass withStaticField(Object key, JsFunction getter, JsFunction setter) {
    PropertyTable.Accessor accessor = table().accessor(Js.toKey(key), PLAIN);
    accessor.getter = getter;
    accessor.setter = setter;
    accessor.isField = true;
    return this;
  }

  private static PropertyTable.Accessor hiddenAccessor(JsObject holder, Object key) {
    return holder.table().accessor(Js.toKey(key), PropertyTable.HIDDEN);
  }

  @Override
  Object invoke(Object self, Object[] arguments) {
    if (plainCall == null) {
      throw JsException.typeError("Class constructor " + name + " cannot be invoked without 'new'");
    }
    return plainCall.invoke(self, arguments);
  }

  @Override
  JsObject prototype() {
    return parent != null ? parent : super.prototype();
  }

  String name() {
    return name;
  }

  boolean isBuiltin() {
    return BUILTINS.get(name) == this;
  }

  JsObject instancePrototype() {
    return instancePrototype;
  }
}
