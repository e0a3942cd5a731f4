package sempiler.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs translated code for a host program. JavaScript has one thread, so one lock is held around
 * every call and every timer.
 */
public final class JsLibrary {
  private static final ReentrantLock LOCK = new ReentrantLock();
  private static final Condition CALLED = LOCK.newCondition();
  private static final List<Runnable> DELIVERIES = new ArrayList<>();

  private static volatile Thread timerThread;

  private final Runnable topLevel;
  private final BooleanSupplier hasStarted;
  private final BooleanSupplier isReady;
  private RuntimeException failure;

  public JsLibrary(Runnable topLevel, BooleanSupplier hasStarted, BooleanSupplier isReady) {
    this.topLevel = topLevel;
    this.hasStarted = hasStarted;
    this.isReady = isReady;
  }

  /** Runs the top-level code if it has not run, then the body, then the jobs that they queued. */
  public <T> T call(Supplier<T> body) {
    return enter(
        () -> {
          initialize();
          return body.get();
        });
  }

  public void run(Runnable body) {
    call(
        () -> {
          body.run();
          return null;
        });
  }

  static <T> T enter(Supplier<T> body) {
    LOCK.lock();
    boolean isOutermost = LOCK.getHoldCount() == 1 && !JsProgram.isRunning();
    try {
      if (isOutermost) {
        JsEventLoop.catchUp();
      }
      return body.get();
    } catch (JsException | JsFault | StackOverflowError thrown) {
      throw JsLibraryException.from(thrown);
    } finally {
      try {
        if (isOutermost) {
          drainMicrotasks();
          wakeTimers();
        }
      } finally {
        unlock();
      }
    }
  }

  /** Runs code of the host's, which may block, once the lock is released. */
  static void deliver(Runnable delivery) {
    if (LOCK.isHeldByCurrentThread()) {
      DELIVERIES.add(delivery);
    } else {
      delivery.run();
    }
  }

  private void initialize() {
    if (!hasStarted.getAsBoolean()) {
      try {
        topLevel.run();
        do {
          JsEventLoop.drainMicrotasks();
        } while (!isReady.getAsBoolean() && JsEventLoop.runTask());
        if (!isReady.getAsBoolean()) {
          throw JsException.of("Error", "top-level code awaits a promise that never settles");
        }
      } catch (RuntimeException | JsFault | StackOverflowError thrown) {
        failure = JsLibraryException.from(thrown);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private static void unlock() {
    List<Runnable> due = new ArrayList<>();
    if (LOCK.getHoldCount() == 1) {
      due.addAll(DELIVERIES);
      DELIVERIES.clear();
    }
    LOCK.unlock();
    for (Runnable delivery : due) {
      if (Thread.currentThread() == timerThread) {
        CompletableFuture.runAsync(delivery);
      } else {
        delivery.run();
      }
    }
  }

  private static void drainMicrotasks() {
    boolean isEmpty;
    do {
      isEmpty = survive(JsEventLoop::drainMicrotasks);
    } while (!isEmpty);
  }

  /** An error that no caller can catch would end a program, but must not end the host. */
  private static boolean survive(Runnable job) {
    try {
      job.run();
      return true;
    } catch (RuntimeException | JsFault | StackOverflowError thrown) {
      StandardStreams.writeError(JsLibraryException.from(thrown) + "\n");
      return false;
    }
  }

  private static void wakeTimers() {
    if (timerThread == null && JsEventLoop.hasSources()) {
      JsEventLoop.pauseWith(JsLibrary::pause);
      timerThread = new Thread(JsLibrary::runTimers, "JavaScript timers");
      timerThread.setDaemon(true);
      timerThread.start();
    }
    CALLED.signal();
  }

  private static void runTimers() {
    while (true) {
      enter(
          () ->
              survive(
                  () -> {
                    if (!JsEventLoop.runTask()) {
                      CALLED.awaitUninterruptibly();
                    }
                  }));
    }
  }

  /** Lets calls in while a timer is not yet due. */
  private static boolean pause(long nanos) {
    if (Thread.currentThread() != timerThread) {
      return false;
    }
    try {
      CALLED.awaitNanos(nanos);
      return true;
    } catch (InterruptedException interruption) {
      // Only the end of the host stops this thread.
      return true;
    }
  }
}
