import sempiler.runtime.*;

/** The twin of job-order.js. */
public final class JobOrder {
  public static void main(String[] args) {
    JsProgram.run(JobOrder::start);
  }

  private static JsFunction say(String label) {
    return JsFunction.ofVoid((Object value) -> JsRuntime.print(label + " " + Js.toText(value)))
        .lenient();
  }

  private static JsPromise<?> ok(Object value) {
    return JsPromise.resolved(value);
  }

  private static void start() {
    JsArray<?> none = new JsArray<>();
    JsTimers.setTimeout(say("late"), 300, JsArray.of("argument"));
    JsTimers.clearTimer(JsTimers.setTimeout(say("cleared"), 1e6, none));
    JsTimers.setTimeout(
        JsFunction.ofVoid(
            () -> {
              JsTimers.setTimeout(say("timeout"), 0, none);
              JsTimers.setImmediate(say("immediate"), none);
              JsTimers.queueMicrotask(say("microtask"));
            }),
        0,
        none);
    JsTimers.setTimeout(
        JsFunction.ofVoid(() -> JsPromise.rejected(JsError.of("RangeError", "lost"))), 300, none);

    JsPromise.construct(JsFunction.of((JsFunction resolve) -> resolve.call(ok(1.0))))
        .then(say("followed"));
    ok(new JsOpenObject().with("then", JsFunction.of((JsFunction resolve) -> resolve.call(2.0))))
        .then(say("thenable"));
    JsPromise.rejected(3.0).finallyWith(say("finally")).catchWith(say("caught"));
    JsPromise.all(JsArray.of(ok(4.0).then(), 5.0)).then(say("all"));
    JsPromise.race(JsArray.of(ok(6.0).then(), 7.0)).then(say("race"));
    JsPromise.any(JsArray.of(JsPromise.rejected(8.0))).catchWith(say("any"));
    JsPromise.allSettled(JsArray.of(JsPromise.rejected(9.0))).then(say("settled"));
    JsAsyncIterator.iterateAsync(JsArray.of(ok(10.0))).next().then(say("step"));
    JsAsyncIterator generator =
        JsAsyncGenerator.of(
            JsCoroutine.of(
                JsFunction.ofVoid(
                    (JsCoroutine body) -> {
                      switch (body.state()) {
                        case 0 -> body.awaitThen(11.0, 1);
                        case 1 -> body.yieldThen(body.received(), 2);
                        default -> body.finish(body.received());
                      }
                    })));
    generator.next().then(say("first"));
    generator.returnWith(12.0).then(say("returned"));
    generator.next().then(say("after"));
    JsPromise<?> ticks = ok(null);
    for (int tick = 1; tick <= 7; tick++) {
      ticks = ticks.then(say("tick " + tick));
    }
  }
}
