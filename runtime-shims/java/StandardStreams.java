package sempiler.runtime;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;

/**
 * Writes UTF-8 through {@code System.out} and {@code System.err}, so that it stays in order with
 * what Java code prints.
 */
final class StandardStreams {
  private static final int BUFFER_BYTES = 1 << 16;

  /** There the process has no stdout, and the streams that it starts with lead to the log. */
  private static final boolean IS_ANDROID = "Dalvik".equals(System.getProperty("java.vm.name"));

  private static boolean isBuffering;

  private StandardStreams() {}

  static void write(String text) {
    write(System.out, text);
    if (!isBuffering) {
      flush();
    }
  }

  static void writeError(String text) {
    flush();
    write(System.err, text);
    System.err.flush();
  }

  static void flush() {
    System.out.flush();
  }

  /** Someone at a terminal still sees each line as it is printed. */
  static void startBuffering() {
    isBuffering = System.console() == null;
    replaceOutput();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                flush();
              }
            });
  }

  /** Threads that Java code started may print after the program's own has ended. */
  static void stopBuffering() {
    isBuffering = false;
    replaceOutput();
  }

  private static void replaceOutput() {
    flush();
    if (IS_ANDROID) {
      return;
    }
    OutputStream buffered =
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_BYTES);
    try {
      System.setOut(new PrintStream(buffered, !isBuffering, "UTF-8"));
    } catch (UnsupportedEncodingException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static void write(PrintStream stream, String text) {
    byte[] bytes = Unicode.toUtf8(text);
    stream.write(bytes, 0, bytes.length);
  }
}
