package sempiler.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * One pass over an array, for Java's {@code for}. Each kind is a class of its own, so that the JIT
 * can inline it.
 */
abstract class ArrayWalk<E> implements Iterable<E>, Iterator<E> {
  private final JsArray<?> array;
  private int index;

  private ArrayWalk(JsArray<?> array) {
    this.array = array;
  }

  static Iterable<Object> overValues(JsArray<?> array) {
    return new ArrayWalk<Object>(array) {
      @Override
      public Object next() {
        return array.get(step());
      }
    };
  }

  static <E> Iterator<E> overPresent(JsArray<E> array) {
    return new ArrayWalk<E>(array) {
      @Override
      @SuppressWarnings("unchecked")
      public E next() {
        return (E) Js.present(array.get(step()));
      }
    };
  }

  static <E> Iterable<E> overInstances(JsArray<?> array, Class<E> type) {
    return new ArrayWalk<E>(array) {
      @Override
      public E next() {
        return Js.cast(array.get(step()), type);
      }
    };
  }

  static Iterable<Double> overNumbers(JsArray<?> array) {
    return new ArrayWalk<Double>(array) {
      @Override
      public Double next() {
        return array.numberAt(step());
      }
    };
  }

  @Override
  public final Iterator<E> iterator() {
    return this;
  }

  @Override
  public final boolean hasNext() {
    return index < array.length;
  }

  final int step() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return index++;
  }
}
