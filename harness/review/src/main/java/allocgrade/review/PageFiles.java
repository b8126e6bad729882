package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page, its styles and its scripts, from the jar. No request ever names a file. */
final class PageFiles {
  private static final List<String> SCRIPTS =
      List.of(
          "/META-INF/resources/webjars/highlightjs/11.11.1/highlight.min.js",
          "dom.js",
          "store.js",
          "editor.js",
          "source.js",
          "documents.js",
          "marks.js",
          "main.js");

  private PageFiles() {}

  /** Returns the answers by route. */
  static Map<String, Response> with(String token) {
    return Map.of(
        "GET /", Response.page(read("index.html").replace("TOKEN", token)),
        "GET /page.css", Response.pagePart("text/css", read("page.css")),
        "GET /page.js",
            Response.pagePart(
                "text/javascript",
                SCRIPTS.stream().map(PageFiles::read).collect(Collectors.joining(";\n"))));
  }

  private static String read(String name) {
    try (InputStream in = requireNonNull(PageFiles.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new HarnessException("cannot read the product's own " + name, e);
    }
  }
}
