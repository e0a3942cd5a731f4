package sempiler.runtime;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * Timeouts, intervals and immediates. Their order follows a clock on which running code takes no
 * time, so that a slow start cannot change it; each timer still waits for its whole delay.
 */
public final class JsTimers {
  private static final Map<Double, Timer> LIVE = new HashMap<>();
  private static final Queue<Timer> TIMEOUTS = new PriorityQueue<>();
  private static final Queue<Timer> IMMEDIATES = new ArrayDeque<>();

  private static long clock;
  private static long lastTurn;

  /** The immediates that were waiting when their phase began. */
  private static int immediatesDue;

  private static boolean hasStarted;

  static {
    JsEventLoop.addSource(
        new JsEventLoop.TaskSource() {
          @Override
          public boolean runNext() {
            return JsTimers.runNext();
          }

          @Override
          public void catchUp() {
            Timer next = TIMEOUTS.peek();
            if (next != null) {
              long remaining = TimeUnit.NANOSECONDS.toMillis(next.wakeNanos - System.nanoTime());
              clock = Math.max(clock, next.due - Math.max(0, remaining + 1));
            }
          }
        });
  }

  private static final class Timer implements Comparable<Timer> {
    final double id = ++lastTurn;
    final JsFunction handler;
    final JsArray<?> arguments;
    int delay;
    boolean repeats;
    long due;
    long turn;
    long wakeNanos;

    Timer(JsFunction handler, JsArray<?> arguments) {
      this.handler = handler;
      this.arguments = arguments;
      LIVE.put(id, this);
    }

    void schedule() {
      due = clock + delay;
      turn = ++lastTurn;
      wakeNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(delay);
      TIMEOUTS.add(this);
    }

    void fire() {
      if (!LIVE.containsKey(id)) {
        return;
      }
      handler.apply(null, arguments);
      if (!repeats) {
        LIVE.remove(id);
      } else if (LIVE.containsKey(id)) {
        schedule();
      }
    }

    @Override
    public int compareTo(Timer other) {
      return due != other.due ? Long.compare(due, other.due) : Long.compare(turn, other.turn);
    }
  }

  private JsTimers() {}

  public static double setTimeout(JsFunction handler, double delay, JsArray<?> arguments) {
    return start(handler, delay, arguments, false);
  }

  public static double setInterval(JsFunction handler, double delay, JsArray<?> arguments) {
    return start(handler, delay, arguments, true);
  }

  public static double setImmediate(JsFunction handler, JsArray<?> arguments) {
    Timer timer = new Timer(handler, arguments);
    IMMEDIATES.add(timer);
    return timer.id;
  }

  public static void clearTimer(Object id) {
    LIVE.remove(id);
  }

  public static void queueMicrotask(JsFunction job) {
    JsEventLoop.enqueue(job::call);
  }

  private static double start(
      JsFunction handler, double delay, JsArray<?> arguments, boolean repeats) {
    Timer timer = new Timer(handler, arguments);
    timer.delay = delay >= 1 && delay <= Integer.MAX_VALUE ? (int) delay : 1;
    timer.repeats = repeats;
    timer.schedule();
    return timer.id;
  }

  /** Like Node, takes turns between the timeouts that are due and the immediates. */
  private static boolean runNext() {
    while (!TIMEOUTS.isEmpty() && !LIVE.containsKey(TIMEOUTS.element().id)) {
      TIMEOUTS.remove();
    }
    Timer next = TIMEOUTS.peek();
    if (!hasStarted && next != null && next.delay == 1) {
      clock = next.due;
    }
    hasStarted = true;
    if (immediatesDue == 0 && (next == null || next.due > clock)) {
      immediatesDue = IMMEDIATES.size();
    }
    if (immediatesDue > 0) {
      IMMEDIATES.remove().fire();
      if (--immediatesDue == 0 && next != null && next.wakeNanos - System.nanoTime() <= 0) {
        clock = Math.max(clock, next.due);
      }
      return true;
    }
    if (next == null) {
      return false;
    }
    if (JsEventLoop.runArrival(next.wakeNanos - System.nanoTime())) {
      long remaining = TimeUnit.NANOSECONDS.toMillis(next.wakeNanos - System.nanoTime());
      clock = Math.max(clock, next.due - Math.max(remaining, 0));
      return true;
    }
    if (JsEventLoop.pause(next.wakeNanos - System.nanoTime())) {
      return true;
    }
    sleepUntil(next.wakeNanos);
    clock = next.due;
    TIMEOUTS.remove().fire();
    return true;
  }

  private static void sleepUntil(long wakeNanos) {
    StandardStreams.flush();
    try {
      TimeUnit.NANOSECONDS.sleep(wakeNanos - System.nanoTime());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }
}
