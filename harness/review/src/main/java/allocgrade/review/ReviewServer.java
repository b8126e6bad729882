package allocgrade.review;

import allocgrade.batch.GradedClass;
import allocgrade.io.InputException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/** Serves the marking page of a graded class, on the loopback address alone. */
public final class ReviewServer implements AutoCloseable {
  private static final int MAX_PORT = 65_535;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Access access;
  private final Map<String, Response> pageFiles;
  private final Routes routes;

  private ReviewServer(HttpServer server, Routes routes) {
    this.server = server;
    this.routes = routes;
    access = new Access(server.getAddress().getPort());
    pageFiles = PageFiles.with(access.token());
  }

  /**
   * Starts serving, and returns.
   *
   * @param wording rewords each message for the user, as one that names a setting needs
   * @throws InputException if the port cannot be had
   */
  public static ReviewServer start(
      GradedClass graded, ReviewOptions options, UnaryOperator<String> wording) {
    ReviewServer review =
        new ReviewServer(bind(options.port()), new Routes(graded, options, wording));
    review.server.setExecutor(review.threads);
    review.server.createContext("/", review::serve);
    review.server.start();
    return review;
  }

  /** Returns the page's address, with the token that every request needs. */
  public URI link() {
    return access.link();
  }

  /** Returns an address that leads there once: other users can read a browser's command line. */
  public URI linkForOneUse() {
    return access.linkForOneUse();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }

  private static HttpServer bind(int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new InputException("a port is a number from 0 to " + MAX_PORT + ", not " + port + ".");
    }
    // Otherwise every answer waits 40 ms between its headers and its body.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new InputException(
          "cannot listen on port " + port + " (" + e.getMessage() + "). Choose another.", e);
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      answer(exchange).send(exchange);
    }
  }

  private Response answer(HttpExchange exchange) throws IOException {
    try {
      Request request = Request.of(exchange);
      Optional<Response> stopped = access.check(request, exchange.getRequestHeaders());
      if (stopped.isPresent()) {
        return stopped.get();
      }
      Response file = pageFiles.get(request.route());
      return file != null ? file : routes.answer(request.withForm(exchange.getRequestBody()));
    } catch (InputException e) {
      return Response.error(Response.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return Response.error(Response.FAILED, "A fault in allocgrade: " + e);
    }
  }
}
