package sempiler.runtime;

import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What {@code for...of} steps through. */
public abstract class JsIterator extends JsOpenObject {
  /** What the iterator of a collection gives. */
  enum Part {
    KEYS,
    VALUES,
    ENTRIES
  }

  Object current;

  JsIterator() {}

  public static JsIterator iterate(Object iterable) {
    JsIterator iterator = tryIterate(iterable);
    if (iterator == null) {
      throw JsException.typeError(Js.typeOf(iterable) + " is not iterable");
    }
    return iterator;
  }

  /** For the argument of a collection's constructor, which may be missing. */
  static JsIterator iterateIfGiven(Object iterable) {
    return iterate(Js.isNullish(iterable) ? new JsArray<>() : iterable);
  }

  /** Reads what is not iterable by its {@code length} and indices. */
  static JsIterator iterateArrayLike(Object source) {
    JsIterator iterator = tryIterate(source);
    if (iterator != null) {
      return iterator;
    }
    int length = (int) Js.toNumber(JsProperties.get(source, "length"));
    // The usual source is `{ length }`, where spelling out each index would only find nothing.
    boolean isBare =
        source instanceof JsObject object
            && object.prototype() == JsClass.OBJECT.instancePrototype()
            && object.ownKeys().size() == 1;
    return new JsIterator() {
      private int index;

      @Override
      public boolean advance() {
        if (index >= length) {
          return false;
        }
        current = isBare ? null : JsProperties.get(source, (double) index);
        index++;
        return true;
      }
    };
  }

  private static JsIterator tryIterate(Object iterable) {
    if (iterable instanceof String text) {
      return new CodePoints(text);
    }
    if (!(iterable instanceof JsObject object)) {
      return null;
    }
    JsIterator builtin = object.builtinIterator();
    if (builtin != null || !(object.getProperty(JsSymbol.ITERATOR) instanceof JsFunction method)) {
      return builtin;
    }
    Object made = method.callWith(object);
    return made instanceof JsIterator iterator ? iterator : new ProtocolIterator(made);
  }

  /**
   * The keys that {@code for...in} visits: those that are enumerable, and still there when their
   * turn comes.
   */
  public static JsIterator keysIn(Object value) {
    JsObject object = Js.isNullish(value) ? new JsOpenObject() : JsProperties.toObject(value);
    Iterator<Object> keys = object.ownKeys().iterator();
    return new JsIterator() {
      @Override
      public boolean advance() {
        while (keys.hasNext()) {
          current = keys.next();
          if (current instanceof String && object.isEnumerable(current)) {
            return true;
          }
        }
        return false;
      }
    };
  }

  /** Moves to the next value, if there is one. */
  public abstract boolean advance();

  /** The value that {@link #advance} just moved to. It may be made anew for each call. */
  public Object current() {
    return current;
  }

  /** A fault unless the value is a number. */
  public double currentNumber() {
    return Js.asNumber(current());
  }

  /** An element of the value, which is an array. The entry of a collection need not be made. */
  public Object currentAt(int index) {
    return JsArray.cast(current()).get(index);
  }

  public final double currentNumberAt(int index) {
    return Js.asNumber(currentAt(index));
  }

  public final double currentNumberOrNaN(int index) {
    return ArrayStorage.orNaN(currentAt(index));
  }

  /** Calls {@code return}, unless the iterator has finished or thrown. A collection's has none. */
  public void close() {}

  /** Closes on the way out of an exception. */
  public final void abandon() {
    try {
      close();
    } catch (JsException outranked) {
      // The exception that ended the loop wins.
    }
  }

  public final JsObject next() {
    return next(null);
  }

  public JsObject next(Object sent) {
    return advance() ? result(current(), false) : result(null, true);
  }

  public final JsObject returnWith() {
    return returnWith(null);
  }

  public JsObject returnWith(Object value) {
    return result(value, true);
  }

  public JsObject throwInto(Object error) {
    throw new JsException(error);
  }

  public final JsIterator itself() {
    return this;
  }

  final void forEachRemaining(Consumer<Object> action) {
    while (advance()) {
      try {
        action.accept(current());
      } catch (JsException exception) {
        abandon();
        throw exception;
      }
    }
  }

  final void forEachPair(BiConsumer<Object, Object> action) {
    forEachRemaining(
        pair -> {
          if (!(pair instanceof JsObject)) {
            throw JsException.typeError(
                "Iterator value " + Js.primitiveToText(pair) + " is not an entry object");
          }
          action.accept(JsProperties.get(pair, 0.0), JsProperties.get(pair, 1.0));
        });
  }

  boolean hasReturn() {
    return false;
  }

  static JsObject result(Object value, boolean isDone) {
    JsObject result = new JsOpenObject();
    result.table().define("value", value, PLAIN);
    result.table().define("done", isDone, PLAIN);
    return result;
  }

  @Override
  public final JsClass jsClass() {
    return JsClass.builtin("Iterator");
  }

  @Override
  final JsIterator builtinIterator() {
    return this;
  }

  private static final class CodePoints extends JsIterator {
    private final String text;
    private int index;

    CodePoints(String text) {
      this.text = text;
    }

    @Override
    public boolean advance() {
      if (index >= text.length()) {
        return false;
      }
      int start = index;
      index += Character.charCount(text.codePointAt(start));
      current =
          index == start + 1 ? Unicode.unit(text.charAt(start)) : text.substring(start, index);
      return true;
    }

    @Override
    String builtinTag() {
      return "String Iterator";
    }
  }
}
