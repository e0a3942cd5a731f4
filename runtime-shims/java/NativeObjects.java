package sempiler.runtime;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The JavaScript objects that stand for Java ones. A Java object has one wrapper at a time, so
 * {@code ===} and {@code Map} go by its identity.
 */
final class NativeObjects {
  /** The hidden property in which an error or an instance keeps its Java object. */
  private static final Object JAVA_OBJECT = JsSymbol.create("java");

  private static final Map<Integer, List<Entry>> WRAPPERS = new HashMap<>();
  private static final ReferenceQueue<JsObject> UNUSED = new ReferenceQueue<>();

  private static final class Entry extends WeakReference<JsObject> {
    final int hash;

    Entry(JsObject wrapper, int hash) {
      super(wrapper, UNUSED);
      this.hash = hash;
    }
  }

  private static final class Wrapper extends JsOpenObject {
    final Object target;

    Wrapper(Object target) {
      this.target = target;
    }

    @Override
    String builtinTag() {
      return "Native";
    }

    @Override
    String builtinText() {
      return target.toString();
    }

    @Override
    Object ownProperty(Object key) {
      return key.equals("toString") ? JsFunction.of(() -> builtinText()) : super.ownProperty(key);
    }

    @Override
    JsIterator builtinIterator() {
      return target instanceof Iterable<?> iterable ? new Elements(iterable.iterator()) : null;
    }
  }

  private static final class Elements extends JsIterator {
    private final Iterator<?> source;

    Elements(Iterator<?> source) {
      this.source = source;
    }

    @Override
    public boolean advance() {
      try {
        boolean hasNext = source.hasNext();
        current = hasNext ? JsNative.value(source.next()) : null;
        return hasNext;
      } catch (RuntimeException thrown) {
        throw JsNative.thrown(thrown);
      }
    }
  }

  private NativeObjects() {}

  static synchronized JsObject wrap(Object target) {
    forgetUnused();
    int hash = System.identityHashCode(target);
    List<Entry> entries = WRAPPERS.computeIfAbsent(hash, absent -> new ArrayList<>(1));
    for (Entry entry : entries) {
      JsObject wrapper = entry.get();
      if (wrapper != null && unwrap(wrapper) == target) {
        return wrapper;
      }
    }
    JsObject wrapper = target instanceof Throwable thrown ? errorFor(thrown) : new Wrapper(target);
    entries.add(new Entry(wrapper, hash));
    return wrapper;
  }

  private static void forgetUnused() {
    for (Reference<?> dead = UNUSED.poll(); dead instanceof Entry entry; dead = UNUSED.poll()) {
      List<Entry> entries = WRAPPERS.get(entry.hash);
      entries.remove(entry);
      if (entries.isEmpty()) {
        WRAPPERS.remove(entry.hash);
      }
    }
  }

  private static JsError errorFor(Throwable thrown) {
    JsError error = JsError.of("Error", thrown.getMessage());
    error.defineHidden("name", thrown.getClass().getSimpleName());
    attach(error, thrown);
    return error;
  }

  static void attach(JsObject owner, Object target) {
    owner.defineHidden(JAVA_OBJECT, target);
  }

  /** The Java object that a value stands for, or else the value. */
  static Object unwrap(Object value) {
    if (value instanceof Wrapper wrapper) {
      return wrapper.target;
    }
    Object attached = value instanceof JsObject owner ? owner.ownProperty(JAVA_OBJECT) : value;
    return attached == JsObject.ABSENT ? value : attached;
  }
}
