package sempiler.runtime;

import java.util.ArrayDeque;
import java.util.Queue;
import sempiler.runtime.JsCoroutine.Outcome;
import sempiler.runtime.JsCoroutine.Resumption;

/** What calling an async generator function gives. It serves its requests one at a time. */
public final class JsAsyncGenerator extends JsAsyncIterator {
  private static final class Request {
    final Resumption how;
    final Object sent;
    final JsPromise<Object> answer = new JsPromise<>();

    Request(Resumption how, Object sent) {
      this.how = how;
      this.sent = sent;
    }
  }

  private final JsCoroutine coroutine;

  /** The first is being served. */
  private final Queue<Request> requests = new ArrayDeque<>();

  private boolean isStarted;
  private boolean isDone;

  private JsAsyncGenerator(JsCoroutine coroutine) {
    this.coroutine = coroutine;
  }

  public static JsAsyncIterator of(JsCoroutine coroutine) {
    return new JsAsyncGenerator(coroutine);
  }

  @Override
  JsPromise<?> request(Resumption how, Object sent) {
    Request request = new Request(how, sent);
    requests.add(request);
    if (requests.size() == 1) {
      serve(request);
    }
    return request.answer;
  }

  private void serve(Request request) {
    isDone |= !isStarted && request.how != Resumption.NEXT;
    isStarted = true;
    if (request.how == Resumption.RETURN) {
      JsPromise.resolved(request.sent)
          .subscribe(
              (isFulfilled, result) ->
                  proceed(isFulfilled ? Resumption.RETURN : Resumption.THROW, result));
    } else {
      proceed(request.how, request.sent);
    }
  }

  private void proceed(Resumption how, Object sent) {
    if (isDone) {
      answer(how != Resumption.THROW, how == Resumption.NEXT ? null : sent);
      return;
    }
    Outcome outcome;
    try {
      outcome = coroutine.resume(how, sent);
    } catch (JsException | StackOverflowError thrown) {
      isDone = true;
      answer(false, JsException.valueOf(thrown));
      return;
    }
    if (outcome == Outcome.AWAITED) {
      JsPromise.resolved(coroutine.value())
          .subscribe(
              (isFulfilled, result) ->
                  proceed(isFulfilled ? Resumption.NEXT : Resumption.THROW, result));
    } else {
      isDone = outcome == Outcome.FINISHED;
      answer(true, coroutine.value());
    }
  }

  private void answer(boolean isFulfilled, Object value) {
    requests
        .remove()
        .answer
        .settle(isFulfilled, isFulfilled ? JsIterator.result(value, isDone) : value);
    if (!requests.isEmpty()) {
      serve(requests.element());
    }
  }

  @Override
  String builtinTag() {
    return "AsyncGenerator";
  }
}
