package allocgrade.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the marking page's server for what a browser needs to show the first hand-in. */
final class MarkingPage {
  private static final Pattern LINK = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+/)(\\?\\S+)\\s");
  private static final Pattern KEY = Pattern.compile("\"key\":\\s*\"(\\w+)\"");

  private MarkingPage() {}

  /** Starts {@code review}, and ends it again. */
  static double secondsToFirstHandIn(ProcessBuilder review) throws IOException {
    long start = System.nanoTime();
    Process server = review.redirectErrorStream(true).start();
    try (Scanner output = new Scanner(server.getInputStream(), UTF_8)) {
      if (output.findWithinHorizon(LINK, 0) == null) {
        throw new IOException(review.command() + " printed no link");
      }
      String root = output.match().group(1);
      String token = output.match().group(2);
      get(root + token);
      get(root + "page.css" + token);
      get(root + "page.js" + token);
      Matcher first = KEY.matcher(get(root + "class" + token));
      if (!first.find()) {
        throw new IOException("the marking page lists no hand-in");
      }
      get(root + "hand-in" + token + "&key=" + first.group(1));
      return (System.nanoTime() - start) / 1e9;
    } finally {
      server.destroy();
      server.onExit().join();
    }
  }

  private static String get(String address) throws IOException {
    try (InputStream body =
        URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
