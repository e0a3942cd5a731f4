package sempiler.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.LongPredicate;

/** The jobs that wait for the running code to end. Like JavaScript, it belongs to one thread. */
public final class JsEventLoop {
  /** Work that comes after all microtasks, such as timers. */
  interface TaskSource {
    /** Waits for the next task and runs it. False if there is none. */
    boolean runNext();

    /** Counts the time that has passed since translated code last ran. */
    default void catchUp() {}
  }

  /** What other threads have finished, such as requests. */
  interface Arrivals {
    /** Waits that long at most for one, and runs it. False if none came or none is expected. */
    boolean runNext(long nanos);
  }

  private static final Queue<Runnable> MICROTASKS = new ArrayDeque<>();
  private static final Queue<Runnable> CHECKS = new ArrayDeque<>();
  private static final List<TaskSource> SOURCES = new ArrayList<>();

  private static Arrivals arrivals;

  private static LongPredicate pause;

  private JsEventLoop() {}

  /**
   * Runs jobs until none is left. Java code calls this after it has started something asynchronous.
   */
  public static void drain() {
    do {
      drainMicrotasks();
    } while (runArrival(0) || runTask() || runArrival(Long.MAX_VALUE));
  }

  static void enqueue(Runnable microtask) {
    MICROTASKS.add(microtask);
  }

  /** Runs once, when no microtask is left. */
  static void afterMicrotasks(Runnable check) {
    CHECKS.add(check);
  }

  static void addSource(TaskSource source) {
    SOURCES.add(source);
  }

  static void awaitArrivalsWith(Arrivals source) {
    arrivals = source;
  }

  static boolean runArrival(long nanos) {
    return arrivals != null && arrivals.runNext(nanos);
  }

  static boolean hasSources() {
    return !SOURCES.isEmpty();
  }

  static void catchUp() {
    SOURCES.forEach(TaskSource::catchUp);
  }

  /** A library waits in a way of its own, which may end early and lets other code run. */
  static void pauseWith(LongPredicate way) {
    pause = way;
  }

  /** False if the caller must do its own waiting. */
  static boolean pause(long nanos) {
    return pause != null && nanos > 0 && pause.test(nanos);
  }

  static void drainMicrotasks() {
    while (!MICROTASKS.isEmpty() || !CHECKS.isEmpty()) {
      (MICROTASKS.isEmpty() ? CHECKS : MICROTASKS).remove().run();
    }
  }

  static boolean runTask() {
    for (int i = 0; i < SOURCES.size(); i++) {
      if (SOURCES.get(i).runNext()) {
        return true;
      }
    }
    return false;
  }
}
