package allocgrade.sandbox.hooks;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
    List<StringBuilder> joined = new ArrayList<>();
    for (String line : text(name).split("\n", -1)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (line.startsWith(" ")) {
        joined.get(joined.size() - 1).append(' ').append(line.strip());
      } else {
        joined.add(new StringBuilder(line.strip()));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (StringBuilder entry : joined) {
      int colon = entry.indexOf(":");
      entries.add(new Entry(entry.substring(0, colon), entry.substring(colon + 1).strip()));
    }
    return entries;
  }

  private static String text(String name) {
    try (InputStream in = ResourceLines.class.getResourceAsStream("/allocgrade/sandbox/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new HarnessException("cannot read the bundled " + name + ": " + e.getMessage(), e);
    }
  }
}
