package allocgrade.cli.marking;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Opens a link in the user's browser, where there is a screen to show one. */
final class Browser {
  private Browser() {}

  static void open(URI link) {
    List<String> opener = opener(System.getProperty("os.name", ""), System.getenv());
    if (opener.isEmpty()) {
      return;
    }
    try {
      new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(link.toString())).toList())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) { // The link is printed too.
    }
  }

  private static List<String> opener(String system, Map<String, String> environment) {
    Predicate<String> isSet = name -> !environment.getOrDefault(name, "").isEmpty();
    if (isSet.test("CI")) {
      return List.of();
    }
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (system.startsWith("Mac")) {
      return List.of("open");
    }
    return Stream.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").anyMatch(isSet)
        ? List.of("xdg-open")
        : List.of();
  }
}
