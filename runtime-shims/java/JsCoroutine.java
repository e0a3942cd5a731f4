package sempiler.runtime;

/**
 * The body of a generator or an async function: a closure that switches on a state, and returns at
 * each suspension.
 */
public final class JsCoroutine extends JsObject {
  enum Resumption {
    NEXT,
    THROW,
    RETURN
  }

  enum Outcome {
    AWAITED,
    YIELDED,
    FINISHED
  }

  private static final Outcome[] OUTCOMES = Outcome.values();

  private final JsFunction body;
  private int state;
  private int handler;
  private Object caught;
  private Object received;
  private Object value;

  /** Takes the place of {@link #value} when a number is yielded, which then needs no box. */
  private double number;

  private boolean holdsNumber;

  /** These two are ordinals, since to store a reference is to call on the garbage collector. */
  private int resumption;

  private int outcome;

  private JsCoroutine(JsFunction body) {
    this.body = body;
  }

  public static JsCoroutine of(JsFunction body) {
    return new JsCoroutine(body);
  }

  public int state() {
    return state;
  }

  public void goTo(int next) {
    state = next;
  }

  /** The state to go to if the body throws; 0 for none. */
  public void setHandler(int handlerState) {
    handler = handlerState;
  }

  public Object caught() {
    return caught;
  }

  public void awaitThen(Object awaited, int next) {
    stop(Outcome.AWAITED, awaited, next);
  }

  public void yieldThen(Object yielded, int next) {
    stop(Outcome.YIELDED, yielded, next);
  }

  public void yieldThen(double yielded, int next) {
    outcome = Outcome.YIELDED.ordinal();
    number = yielded;
    holdsNumber = true;
    state = next;
  }

  public void finish(Object result) {
    stop(Outcome.FINISHED, result, state);
  }

  private void stop(Outcome reason, Object given, int next) {
    outcome = reason.ordinal();
    value = given;
    holdsNumber = false;
    state = next;
  }

  /** What it was resumed with, which is thrown if that was a rejection or {@code throw()}. */
  public Object received() {
    if (resumption == Resumption.THROW.ordinal()) {
      throw new JsException(received);
    }
    return received;
  }

  public boolean isReturning() {
    return resumption == Resumption.RETURN.ordinal();
  }

  /** Runs to the next suspension or to the end. */
  Outcome resume(Resumption how, Object sent) {
    resumption = how.ordinal();
    if (received != sent) {
      received = sent;
    }
    while (true) {
      finish(null);
      try {
        body.call(this);
        return OUTCOMES[outcome];
      } catch (JsException | StackOverflowError thrown) {
        if (handler == 0) {
          throw thrown;
        }
        caught = JsException.valueOf(thrown);
        state = handler;
        handler = 0;
      }
    }
  }

  /** What it last awaited, yielded or finished with. */
  Object value() {
    return holdsNumber ? Double.valueOf(number) : value;
  }

  /** A fault unless that value is a number. */
  double number() {
    return holdsNumber ? number : Js.asNumber(value);
  }
}
