package sempiler.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The requests of a service's client, on what Android has too. Each waits on a thread of its own,
 * and its promise is settled on that of the event loop.
 */
public final class JsHttp {
  private static final Map<Double, Request> PENDING = new HashMap<>();
  private static final BlockingQueue<Request> FINISHED = new LinkedBlockingQueue<>();

  private static double lastId;

  static {
    // Otherwise the JDK sends a POST again when the connection drops, and the service runs twice.
    if (System.getProperty("sun.net.http.retryPost") == null) {
      System.setProperty("sun.net.http.retryPost", "false");
    }
    JsEventLoop.awaitArrivalsWith(JsHttp::settleNext);
  }

  private static final class Request {
    final double id = ++lastId;
    final JsPromise<String> reply = new JsPromise<>();
    volatile HttpURLConnection connection;
    volatile boolean isAborted;
    String outcome;

    void perform(String url, String[] headers, byte[] body) {
      try {
        connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
        connection.setRequestMethod("POST");
        connection.setInstanceFollowRedirects(false);
        connection.setDoOutput(true);
        for (int i = 0; i + 1 < headers.length; i += 2) {
          connection.setRequestProperty(headers[i], headers[i + 1]);
        }
        try (OutputStream out = connection.getOutputStream()) {
          out.write(body);
        }
        if (isAborted) {
          return;
        }
        int status = connection.getResponseCode();
        InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream();
        outcome = Math.max(status, 0) + " " + (in == null ? "" : textOf(in));
      } catch (IOException | RuntimeException failure) {
        outcome = "0 " + failure;
      }
      FINISHED.add(this);
    }
  }

  private JsHttp() {}

  public static double post(String url, String headers, String body) {
    Request request = new Request();
    PENDING.put(request.id, request);
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    inBackground(() -> request.perform(url, headers.split("\n", -1), bytes));
    return request.id;
  }

  public static JsPromise<String> reply(double id) {
    return PENDING.get(id).reply;
  }

  public static void abort(double id) {
    Request request = PENDING.remove(id);
    if (request == null) {
      return;
    }
    request.isAborted = true;
    if (request.connection != null) {
      // This can block for as long as the other thread is reading.
      inBackground(request.connection::disconnect);
    }
  }

  public static String variable(String name) {
    String value = System.getenv(name);
    return value == null ? "" : value;
  }

  private static boolean settleNext(long nanos) {
    if (PENDING.isEmpty()) {
      return false;
    }
    StandardStreams.flush();
    try {
      Request request = FINISHED.poll(nanos, TimeUnit.NANOSECONDS);
      if (request != null && PENDING.remove(request.id) != null) {
        request.reply.resolve(request.outcome);
      }
      return request != null;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "service call");
    thread.setDaemon(true);
    thread.start();
  }

  private static String textOf(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
      return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
    }
  }
}
