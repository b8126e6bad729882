package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import allocgrade.io.InputException;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;

/** What the browser asks: the method and path, and the values in its query and its form. */
record Request(String route, Map<String, String> values) {
  /** A corrected source file of the largest size, with every byte escaped. */
  private static final int MAX_BODY_BYTES = 7 << 20;

  /** Reads all but the body. */
  static Request of(HttpExchange exchange) {
    URI address = exchange.getRequestURI();
    return new Request(
        exchange.getRequestMethod() + " " + address.getRawPath(),
        decode(requireNonNullElse(address.getRawQuery(), "")));
  }

  Request withForm(InputStream body) throws IOException {
    byte[] form = body.readNBytes(MAX_BODY_BYTES + 1);
    if (form.length > MAX_BODY_BYTES) {
      throw new InputException("The text is too long.");
    }
    Map<String, String> all = decode(new String(form, UTF_8));
    all.putAll(values);
    return new Request(route, all);
  }

  /** Returns a value, or empty text. */
  String get(String name) {
    return values.getOrDefault(name, "");
  }

  private static Map<String, String> decode(String form) {
    Map<String, String> values = new HashMap<>();
    for (String pair : form.split("&", 20)) {
      int equals = pair.indexOf('=');
      try {
        if (equals > 0) {
          values.put(
              pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
        }
      } catch (IllegalArgumentException e) {
        throw new InputException("The request is malformed.", e);
      }
    }
    return values;
  }
}
