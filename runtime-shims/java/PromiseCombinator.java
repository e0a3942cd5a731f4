package sempiler.runtime;

/** The ways to wait for several promises. */
enum PromiseCombinator {
  ALL,
  ALL_SETTLED,
  ANY,
  RACE;

  JsPromise<?> combine(Object inputs) {
    Run run = new Run();
    try {
      JsIterator.iterate(inputs).forEachRemaining(run::waitFor);
      run.countDown();
    } catch (JsException thrown) {
      run.combined.settle(false, thrown.value());
    }
    return run.combined;
  }

  /** Whether one such outcome settles the whole. */
  private boolean isDecidedBy(boolean isFulfilled) {
    return this == RACE || this == (isFulfilled ? ANY : ALL);
  }

  private Object entryFor(boolean isFulfilled, Object result) {
    if (this != ALL_SETTLED) {
      return result;
    }
    return new JsOpenObject()
        .with("status", isFulfilled ? "fulfilled" : "rejected")
        .with(isFulfilled ? "value" : "reason", result);
  }

  private final class Run {
    final JsPromise<Object> combined = new JsPromise<>();
    private final JsArray<Object> entries = new JsArray<>();

    /** One more than the promises still awaited, until all of them are known. */
    private int remaining = 1;

    void waitFor(Object input) {
      int index = entries.length();
      entries.withHole();
      remaining++;
      JsPromise.resolved(input)
          .subscribe(
              (isFulfilled, result) -> {
                if (isDecidedBy(isFulfilled)) {
                  combined.settle(isFulfilled, result);
                } else {
                  entries.set(index, entryFor(isFulfilled, result));
                  countDown();
                }
              });
    }

    void countDown() {
      if (--remaining > 0 || PromiseCombinator.this == RACE) {
        return;
      }
      boolean hasFailed = PromiseCombinator.this == ANY;
      combined.settle(
          !hasFailed,
          hasFailed ? JsErrors.aggregate(entries, "All promises were rejected") : entries);
    }
  }
}
