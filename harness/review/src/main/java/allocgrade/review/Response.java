package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** An answer to the browser. Each kind says what the browser may do with it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Response(int status, Map<String, String> headers, byte[] body) {
  static final int OK = 200;
  static final int UNCHANGED = 204;
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int CONFLICT = 409;
  static final int FAILED = 500;

  private static final String TYPE = "Content-Type";
  private static final String POLICY = "Content-Security-Policy";
  private static final String NOTHING_RUNS = "sandbox; default-src 'none'; frame-ancestors 'none'";

  /** The marking page. A PDF comes as a blob, which inherits this policy and needs the styles. */
  static Response page(String html) {
    return text(
        OK,
        "text/html",
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self';"
            + " img-src blob: data:; frame-src 'self' blob:; object-src blob:; base-uri 'none';"
            + " form-action 'none'; frame-ancestors 'none'",
        html);
  }

  /** A page from our templates that quotes students. It runs nothing, and has no origin. */
  static Response framed(String html) {
    return text(
        OK,
        "text/html",
        "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'",
        html.replaceAll("(?s)<script>.*?</script>", ""));
  }

  /** A student's file, which is only ever a download. */
  static Response download(byte[] content) {
    return new Response(
        OK,
        Map.of(
            TYPE,
            "application/octet-stream",
            POLICY,
            NOTHING_RUNS,
            "Content-Disposition",
            "attachment"),
        content);
  }

  static Response pagePart(String type, String text) {
    return text(OK, type, NOTHING_RUNS, text);
  }

  static Response json(int status, Object value) {
    return text(status, "application/json", NOTHING_RUNS, JsonText.of(value));
  }

  static Response error(int status, String message) {
    return json(status, Map.of("error", message));
  }

  static Response redirect(URI target) {
    return new Response(303, Map.of("Location", target.toString()), new byte[0]);
  }

  static Response unchanged() {
    return new Response(UNCHANGED, Map.of(), new byte[0]);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers sent = exchange.getResponseHeaders();
    headers.forEach(sent::set);
    sent.set("X-Content-Type-Options", "nosniff");
    sent.set("Referrer-Policy", "same-origin");
    sent.set("Cross-Origin-Resource-Policy", "same-origin");
    sent.set("Cache-Control", "no-store");
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }

  private static Response text(int status, String type, String policy, String text) {
    return new Response(
        status, Map.of(TYPE, type + "; charset=utf-8", POLICY, policy), text.getBytes(UTF_8));
  }
}
