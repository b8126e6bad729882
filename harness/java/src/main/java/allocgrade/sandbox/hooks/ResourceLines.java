package allocgrade.sandbox.hooks;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Reads the sandbox's resource files. An entry is {@code key: text} and runs on over indented
 * lines; a line that starts with {@code #} is a comment.
 */
public final class ResourceLines {
  /** One entry, its lines joined by single spaces. */
  public record Entry(String key, String text) {}

  private ResourceLines() {}

  public static List<Entry> read(String name) {
    return text(name)
        .replaceAll("\\r?\\n +", " ")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(":", 2))
        .map(parts -> new Entry(parts[0], parts[1].strip()))
        .toList();
  }

  private static String text(String name) {
    try (InputStream in = ResourceLines.class.getResourceAsStream("/allocgrade/sandbox/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new HarnessException("cannot read the bundled " + name + ": " + e.getMessage(), e);
    }
  }
}
