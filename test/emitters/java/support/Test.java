package sempiler.runtime;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Scanner;
import sempiler.runtime.JsCoroutine.Outcome;
import sempiler.runtime.JsCoroutine.Resumption;

/**
 * What random programs call. It runs the static methods that its input names, one after another.
 */
public final class Test {
  public static void main(String[] args) throws ReflectiveOperationException {
    for (Scanner input = new Scanner(System.in); input.hasNext(); ) {
      Method start = Class.forName(input.next()).getDeclaredMethod("start");
      start.setAccessible(true);
      try {
        start.invoke(null);
      } catch (InvocationTargetException thrown) {
        if (!(thrown.getCause() instanceof JsException exception)) {
          throw thrown;
        }
        print("uncaught " + show(exception.value()));
      }
      print("end");
    }
  }

  public static void print(Object value) {
    System.out.println(show(value));
  }

  /** Resumes a coroutine in the ways that the digits say, and then plainly until it ends. */
  public static void drive(JsCoroutine coroutine, String script) {
    for (int turn = 0; ; turn++) {
      int digit = turn > 0 && turn <= script.length() ? script.charAt(turn - 1) - '0' : 0;
      Outcome outcome = coroutine.resume(Resumption.values()[digit], (double) turn);
      print((outcome == Outcome.FINISHED ? "returned " : "yielded ") + show(coroutine.value()));
      if (outcome == Outcome.FINISHED) {
        return;
      }
    }
  }

  private static String show(Object value) {
    return Double.valueOf(-0.0).equals(value) ? "-0" : Js.toText(value);
  }
}
