package sempiler.runtime;

import java.util.ArrayList;
import java.util.List;
import sempiler.runtime.JsCoroutine.Outcome;
import sempiler.runtime.JsCoroutine.Resumption;

/**
 * A promise, whose jobs run in the order that JavaScript lays down.
 *
 * @param <T> what it is meant to give, which nothing enforces
 */
public final class JsPromise<T> extends JsOpenObject {
  private static final JsClass CLASS = JsClass.builtin("Promise");

  /** Hears, in a microtask, how a promise was settled. */
  interface Reaction {
    void settled(boolean isFulfilled, Object result);
  }

  /** Null once it is settled. */
  private List<Reaction> reactions = new ArrayList<>();

  private boolean isFulfilled;
  private boolean isHandled;
  private Object result;

  JsPromise() {}

  public static <R> JsPromise<R> cast(Object value) {
    return view(Js.cast(value, JsPromise.class));
  }

  /** The same promise, or the same absence of one, under another type argument. */
  @SuppressWarnings("unchecked")
  public static <R> JsPromise<R> view(Object promise) {
    return (JsPromise<R>) promise;
  }

  public static <R> JsPromise<R> construct(JsFunction executor) {
    JsPromise<R> promise = new JsPromise<>();
    promise.new Resolvers().passTo(executor, null);
    return promise;
  }

  public static JsObject withResolvers() {
    JsPromise<Object> promise = new JsPromise<>();
    JsPromise<Object>.Resolvers resolvers = promise.new Resolvers();
    return new JsOpenObject()
        .with("promise", promise)
        .with("resolve", resolvers.resolve)
        .with("reject", resolvers.reject);
  }

  public static <R> JsPromise<R> resolved() {
    return resolved(null);
  }

  public static <R> JsPromise<R> resolved(Object value) {
    if (value instanceof JsPromise) {
      return view(value);
    }
    JsPromise<R> promise = new JsPromise<>();
    promise.resolve(value);
    return promise;
  }

  public static <R> JsPromise<R> rejected() {
    return rejected(null);
  }

  public static <R> JsPromise<R> rejected(Object reason) {
    JsPromise<R> promise = new JsPromise<>();
    promise.settle(false, reason);
    return promise;
  }

  public static <R> JsPromise<R> all(Object inputs) {
    return view(PromiseCombinator.ALL.combine(inputs));
  }

  public static <R> JsPromise<R> allSettled(Object inputs) {
    return view(PromiseCombinator.ALL_SETTLED.combine(inputs));
  }

  public static <R> JsPromise<R> any(Object inputs) {
    return view(PromiseCombinator.ANY.combine(inputs));
  }

  public static <R> JsPromise<R> race(Object inputs) {
    return view(PromiseCombinator.RACE.combine(inputs));
  }

  /** Runs the body of an async function up to its first {@code await}. */
  public static <R> JsPromise<R> run(JsCoroutine coroutine) {
    JsPromise<R> promise = new JsPromise<>();
    new Reaction() {
      @Override
      public void settled(boolean isFulfilled, Object result) {
        try {
          if (coroutine.resume(isFulfilled ? Resumption.NEXT : Resumption.THROW, result)
              == Outcome.AWAITED) {
            resolved(coroutine.value()).subscribe(this);
          } else {
            promise.resolve(coroutine.value());
          }
        } catch (JsException | StackOverflowError thrown) {
          promise.settle(false, JsException.valueOf(thrown));
        }
      }
    }.settled(true, null);
    return promise;
  }

  public static String promiseState(JsPromise<?> promise) {
    return promise.reactions != null ? "pending" : promise.isFulfilled ? "fulfilled" : "rejected";
  }

  /** The value or the reason. Asking does not count as handling it. */
  public static Object promiseResult(JsPromise<?> promise) {
    return promise.result;
  }

  public <R> JsPromise<R> then() {
    return then(null);
  }

  public <R> JsPromise<R> then(JsFunction onFulfilled) {
    return then(onFulfilled, null);
  }

  public <R> JsPromise<R> then(JsFunction onFulfilled, JsFunction onRejected) {
    JsPromise<R> derived = new JsPromise<>();
    subscribe(
        (fulfilled, value) -> {
          JsFunction handler = fulfilled ? onFulfilled : onRejected;
          if (handler == null) {
            derived.settle(fulfilled, value);
            return;
          }
          try {
            derived.resolve(handler.call(value));
          } catch (JsException | StackOverflowError thrown) {
            derived.settle(false, JsException.valueOf(thrown));
          }
        });
    return derived;
  }

  public <R> JsPromise<R> catchWith() {
    return then();
  }

  public <R> JsPromise<R> catchWith(JsFunction onRejected) {
    return then(null, onRejected);
  }

  public <R> JsPromise<R> finallyWith() {
    return then();
  }

  public <R> JsPromise<R> finallyWith(JsFunction action) {
    if (action == null) {
      return then();
    }
    JsFunction passOn =
        JsFunction.of(
            () -> {
              if (!isFulfilled) {
                throw new JsException(result);
              }
              return result;
            });
    JsFunction handler = JsFunction.of(() -> resolved(action.call()).then(passOn));
    return then(handler, handler);
  }

  void subscribe(Reaction reaction) {
    isHandled = true;
    if (reactions != null) {
      reactions.add(reaction);
    } else {
      schedule(reaction);
    }
  }

  private void schedule(Reaction reaction) {
    JsEventLoop.enqueue(() -> reaction.settled(isFulfilled, result));
  }

  /** Fulfils it, or makes it follow a promise or a thenable. */
  void resolve(Object value) {
    try {
      if (value == this) {
        throw JsException.typeError("Chaining cycle detected for promise #<Promise>");
      }
      if (value instanceof JsPromise<?> other) {
        JsEventLoop.enqueue(() -> other.subscribe(this::settle));
      } else if (value instanceof JsObject object
          && object.getProperty("then") instanceof JsFunction then) {
        JsEventLoop.enqueue(() -> new Resolvers().passTo(then, object));
      } else {
        settle(true, value);
      }
    } catch (JsException thrown) {
      settle(false, thrown.value());
    }
  }

  /** Does nothing the second time. */
  void settle(boolean fulfilled, Object value) {
    List<Reaction> waiting = reactions;
    if (waiting == null) {
      return;
    }
    reactions = null;
    isFulfilled = fulfilled;
    result = value;
    for (Reaction reaction : waiting) {
      schedule(reaction);
    }
    if (!fulfilled && !isHandled) {
      JsEventLoop.afterMicrotasks(this::throwIfUnhandled);
    }
  }

  private void throwIfUnhandled() {
    if (!isHandled) {
      throw new JsException(result);
    }
  }

  /** A {@code resolve} and a {@code reject}, of which only the first call counts. */
  private final class Resolvers {
    final JsFunction resolve = JsFunction.ofVoid((Object value) -> decide(true, value)).lenient();
    final JsFunction reject = JsFunction.ofVoid((Object reason) -> decide(false, reason)).lenient();
    private boolean isDecided;

    void passTo(JsFunction executor, Object self) {
      try {
        executor.callWith(self, resolve, reject);
      } catch (JsException | StackOverflowError thrown) {
        decide(false, JsException.valueOf(thrown));
      }
    }

    private void decide(boolean resolves, Object value) {
      if (isDecided) {
        return;
      }
      isDecided = true;
      if (resolves) {
        resolve(value);
      } else {
        settle(false, value);
      }
    }
  }

  @Override
  public JsClass jsClass() {
    return CLASS;
  }

  @Override
  String builtinTag() {
    return "Promise";
  }
}
