package sempiler.android;

import android.app.Activity;
import android.os.Bundle;

/** Runs the top-level code once in the life of the process, however often Android recreates it. */
public abstract class ProgramActivity extends Activity {
  private static volatile Activity current;
  private static boolean hasStarted;

  /** For native code that needs a context or a window. Null once the user has left the app. */
  public static Activity current() {
    return current;
  }

  /** Returns when the last timer has fired, so it must not run on the UI thread. */
  protected abstract void runProgram();

  @Override
  protected void onCreate(Bundle savedState) {
    super.onCreate(savedState);
    current = this;
    if (!hasStarted) {
      hasStarted = true;
      new Thread(this::runProgram, "launcher").start();
    }
  }

  @Override
  protected void onDestroy() {
    if (current == this) {
      current = null;
    }
    super.onDestroy();
  }
}
