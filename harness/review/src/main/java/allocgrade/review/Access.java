package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides which requests are served. Other users of the machine lack the token. A web page in the
 * same browser lacks it too, and cannot send our Host or Origin. The token is in no cookie, as a
 * cookie would go to every other port of the machine.
 */
final class Access {
  private static final int SECRET_BYTES = 16;

  private final String token = secret();
  private final String ticket = secret();
  private final AtomicBoolean ticketUsed = new AtomicBoolean();
  private final int port;

  Access(int port) {
    this.port = port;
  }

  String token() {
    return token;
  }

  URI link() {
    return URI.create("http://127.0.0.1:" + port + "/?token=" + token);
  }

  URI linkForOneUse() {
    return URI.create("http://127.0.0.1:" + port + "/?ticket=" + ticket);
  }

  /** Returns the answer to a request that is not served: a refusal, or the link for the ticket. */
  Optional<Response> check(Request request, Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1
        || !List.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))) {
      return refusal("This page answers only under the address that allocgrade printed.");
    }
    List<String> origins = headers.getOrDefault("Origin", List.of());
    boolean onlyReads = origins.isEmpty() && request.route().startsWith("GET ");
    if (!onlyReads && !origins.equals(List.of("http://" + hosts.get(0)))) {
      return refusal("This request did not come from the marking page.");
    }
    if (matches(request.get("ticket"), ticket) && !ticketUsed.getAndSet(true)) {
      return Optional.of(Response.redirect(link()));
    }
    return matches(request.get("token"), token)
        ? Optional.empty()
        : refusal("Open the whole link that allocgrade printed. It is new at each start.");
  }

  private static Optional<Response> refusal(String reason) {
    return Optional.of(Response.error(Response.FORBIDDEN, reason));
  }

  private static boolean matches(String given, String secret) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private static String secret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
