package sempiler.runtime;

import sempiler.runtime.JsCoroutine.Outcome;
import sempiler.runtime.JsCoroutine.Resumption;

/** What calling a generator function gives. */
public final class JsGenerator extends JsIterator {
  private final JsCoroutine coroutine;
  private boolean hasStarted;
  private boolean isRunning;
  private boolean isDone;

  private JsGenerator(JsCoroutine coroutine) {
    this.coroutine = coroutine;
  }

  public static JsIterator of(JsCoroutine coroutine) {
    return new JsGenerator(coroutine);
  }

  @Override
  public boolean advance() {
    return resume(Resumption.NEXT, null);
  }

  @Override
  public Object current() {
    return coroutine.value();
  }

  @Override
  public double currentNumber() {
    return coroutine.number();
  }

  @Override
  public void close() {
    resume(Resumption.RETURN, null);
  }

  @Override
  public JsObject next(Object sent) {
    return step(Resumption.NEXT, sent);
  }

  @Override
  public JsObject returnWith(Object value) {
    return step(Resumption.RETURN, value);
  }

  @Override
  public JsObject throwInto(Object error) {
    return step(Resumption.THROW, error);
  }

  private JsObject step(Resumption how, Object sent) {
    boolean yielded = resume(how, sent);
    return result(current(), !yielded);
  }

  /** Whether it yielded. Either way its value is then the {@link #current()} one. */
  private boolean resume(Resumption how, Object sent) {
    if (isRunning) {
      throw JsException.typeError("Generator is already running");
    }
    if (isDone || (!hasStarted && how != Resumption.NEXT)) {
      isDone = true;
      if (how == Resumption.THROW) {
        throw new JsException(sent);
      }
      coroutine.finish(how == Resumption.RETURN ? sent : null);
      return false;
    }
    hasStarted = true;
    isRunning = true;
    boolean yielded = false;
    try {
      yielded = coroutine.resume(how, sent) == Outcome.YIELDED;
    } finally {
      isRunning = false;
      isDone = !yielded;
    }
    return yielded;
  }

  @Override
  boolean hasReturn() {
    return true;
  }

  @Override
  String builtinTag() {
    return "Generator";
  }
}
