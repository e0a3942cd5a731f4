package sempiler.runtime;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;

/** The codecs of functions and promises, through which each side calls the other later. */
public final class JsCallbackCodecs {
  public interface Function3<A, B, C, R> {
    R apply(A a, B b, C c);
  }

  public interface Function4<A, B, C, D, R> {
    R apply(A a, B b, C c, D d);
  }

  public interface Consumer3<A, B, C> {
    void accept(A a, B b, C c);
  }

  public interface Consumer4<A, B, C, D> {
    void accept(A a, B b, C c, D d);
  }

  /** A function of the host's, as JavaScript calls it. */
  public interface Callback<T> {
    Object call(T function, Object[] arguments);
  }

  private JsCallbackCodecs() {}

  public static <T> JsCodec<T> function(
      int arity, Callback<T> callback, Function<JsFunction, T> wrap) {
    return new JsCodec<>(
        function ->
            new JsFunction(arity) {
              @Override
              Object invoke(Object self, Object[] arguments) {
                try {
                  return callback.call(function, Arrays.copyOf(arguments, arity));
                } catch (JsException thrown) {
                  throw thrown;
                } catch (RuntimeException thrown) {
                  throw new JsException(JsLibraryException.toError(thrown));
                }
              }
            },
        value -> wrap.apply(Js.cast(value, JsFunction.class)));
  }

  /** Calls a function of the host's that has no result. */
  public static Object perform(Runnable call) {
    call.run();
    return Js.UNDEFINED;
  }

  public static Object[] listOf(Object... arguments) {
    return arguments;
  }

  /** Calls a function that has left the library. */
  public static <R> R call(JsFunction function, JsCodec<R> result, Supplier<Object[]> arguments) {
    return JsLibrary.enter(() -> result.decode(function.invoke(null, arguments.get())));
  }

  public static <T> JsCodec<CompletableFuture<T>> promise(JsCodec<T> element) {
    return new JsCodec<>(future -> toPromise(future, element), value -> toFuture(value, element));
  }

  private static <T> JsPromise<?> toPromise(CompletableFuture<T> future, JsCodec<T> element) {
    JsPromise<?> promise = new JsPromise<>();
    future.whenComplete(
        (value, failure) -> JsLibrary.enter(() -> settle(promise, element, value, failure)));
    return promise;
  }

  private static <T> Void settle(
      JsPromise<?> promise, JsCodec<T> element, T value, Throwable failure) {
    if (failure != null) {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
      promise.settle(false, JsLibraryException.toError(cause));
      return null;
    }
    try {
      promise.resolve(element.encode(value));
    } catch (RuntimeException thrown) {
      settle(promise, element, null, thrown);
    }
    return null;
  }

  private static <T> CompletableFuture<T> toFuture(Object promise, JsCodec<T> element) {
    CompletableFuture<T> future = new CompletableFuture<>();
    JsPromise.resolved(promise)
        .subscribe(
            (isFulfilled, result) -> {
              try {
                if (!isFulfilled) {
                  throw new JsException(result);
                }
                T value = element.decode(result);
                JsLibrary.deliver(() -> future.complete(value));
              } catch (JsException | JsFault thrown) {
                RuntimeException failure = JsLibraryException.from(thrown);
                JsLibrary.deliver(() -> future.completeExceptionally(failure));
              }
            });
    return future;
  }
}
