package allocgrade.report;

import allocgrade.Internal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one hand-in's files that show only what was observed: its heap pictures, charts and
 * measures. They take longest to make, and no weight or mark changes them, so a later report on the
 * same observations can start from those of an earlier one.
 */
@Internal
public final class Drawn {
  private final Map<String, String> parts;

  /** Starts with the {@link #parts} of an earlier report on the same observations. */
  public Drawn(Map<String, String> earlier) {
    parts = new TreeMap<>(earlier);
  }

  public static Drawn nothing() {
    return new Drawn(Map.of());
  }

  /** Returns the texts by name. Parts are only ever added. */
  public Map<String, String> parts() {
    return Map.copyOf(parts);
  }

  @Nullable String find(String name) {
    return parts.get(name);
  }

  String add(String name, String text) {
    parts.put(name, text);
    return text;
  }
}
