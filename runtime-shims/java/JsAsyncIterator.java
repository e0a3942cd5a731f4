package sempiler.runtime;

import sempiler.runtime.JsCoroutine.Resumption;

/** What {@code for await} steps through. */
public abstract class JsAsyncIterator extends JsOpenObject {
  JsAsyncIterator() {}

  public static JsAsyncIterator iterateAsync(Object iterable) {
    if (iterable instanceof JsAsyncIterator iterator) {
      return iterator;
    }
    if (iterable instanceof JsObject object
        && object.getProperty(JsSymbol.ASYNC_ITERATOR) instanceof JsFunction method) {
      Object made = method.callWith(object);
      return made instanceof JsAsyncIterator iterator
          ? iterator
          : new Adapter(new ProtocolIterator(made), false);
    }
    return new Adapter(JsIterator.iterate(iterable), true);
  }

  public final <R> JsPromise<R> next() {
    return next(null);
  }

  public final <R> JsPromise<R> next(Object sent) {
    return JsPromise.view(request(Resumption.NEXT, sent));
  }

  public final <R> JsPromise<R> returnWith() {
    return returnWith(null);
  }

  public final <R> JsPromise<R> returnWith(Object value) {
    return JsPromise.view(request(Resumption.RETURN, value));
  }

  public final <R> JsPromise<R> throwInto(Object error) {
    return JsPromise.view(request(Resumption.THROW, error));
  }

  public final JsAsyncIterator itself() {
    return this;
  }

  abstract JsPromise<?> request(Resumption how, Object sent);

  @Override
  public final JsClass jsClass() {
    return JsClass.builtin("AsyncIterator");
  }

  /** Over an iterator whose steps are promises or, if it is synchronous, whose values may be. */
  private static final class Adapter extends JsAsyncIterator {
    private final JsIterator source;
    private final boolean isSynchronous;

    Adapter(JsIterator source, boolean isSynchronous) {
      this.source = source;
      this.isSynchronous = isSynchronous;
    }

    @Override
    JsPromise<?> request(Resumption how, Object sent) {
      try {
        JsObject step =
            switch (how) {
              case NEXT -> source.next(sent);
              case RETURN -> source.returnWith(sent);
              case THROW -> source.throwInto(sent);
            };
        if (!isSynchronous || (how == Resumption.RETURN && !source.hasReturn())) {
          return JsPromise.resolved(step);
        }
        boolean isDone = Js.truthy(step.getProperty("done"));
        return JsPromise.resolved(step.getProperty("value"))
            .then(JsFunction.of((Object value) -> JsIterator.result(value, isDone)).lenient());
      } catch (JsException thrown) {
        return JsPromise.rejected(thrown.value());
      }
    }
  }
}
