package sempiler.runtime;

/** Runs translated code as a whole program, the way that Node does. */
public final class JsProgram {
  /** Java's frames can be larger than Node's, and recursion that works there must work here. */
  private static final long STACK_BYTES = 256L << 20;

  private static boolean isRunning;

  private JsProgram() {}

  /** Runs the top-level code and then the event loop. Exits with 1 if an error goes uncaught. */
  public static void run(Runnable start) {
    Thread thread =
        new Thread(null, null, "main", STACK_BYTES) {
          @Override
          public void run() {
            runToEnd(start);
          }
        };
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }

  private static void runToEnd(Runnable start) {
    isRunning = true;
    StandardStreams.startBuffering();
    try {
      start.run();
      JsEventLoop.drain();
    } catch (Throwable thrown) {
      fail(thrown);
    }
    StandardStreams.stopBuffering();
  }

  static boolean isRunning() {
    return isRunning;
  }

  static void fail(Throwable thrown) {
    isRunning = false;
    StandardStreams.writeError(describe(thrown) + "\n");
    System.exit(1);
  }

  private static String describe(Throwable thrown) {
    if (thrown instanceof JsException || thrown instanceof StackOverflowError) {
      return new JsException(JsException.valueOf(thrown)).getMessage();
    }
    if (thrown instanceof JsFault) {
      return "TypeError: " + thrown.getMessage() + placeOf(thrown);
    }
    if (thrown instanceof NullPointerException) {
      return "TypeError: " + JsFault.MISSING_VALUE + placeOf(thrown);
    }
    if (thrown instanceof ClassCastException) {
      return "TypeError: a value is not what its type promises: "
          + thrown.getMessage()
          + placeOf(thrown);
    }
    return thrown + placeOf(thrown);
  }

  /** The innermost frame outside the shims. */
  private static String placeOf(Throwable thrown) {
    String shimPackage = JsProgram.class.getPackage().getName() + ".";
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (!frame.getClassName().startsWith(shimPackage)) {
        return "\n    at " + frame;
      }
    }
    return "";
  }
}
