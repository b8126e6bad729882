package allocgrade.verify;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.io.Bundled;
import allocgrade.io.HarnessException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The bundled corpus: one sound allocator, and a list of edits that each put a bug in it. */
public final class KnownBugs {
  private static final String BASE = "ListAllocator.java";
  private static final String EDITS = "bugs.yaml";
  private static final Integer FORMAT = 1;

  private KnownBugs() {}

  /** Tells whether this copy of the product has the corpus; a student's kit does not. */
  public static boolean areBundled() {
    return Files.isRegularFile(Bundled.with(KnownBugs.class).path("bugs/" + EDITS));
  }

  /** Returns the allocator without any bug. */
  public static List<SourceFile> soundSources() {
    return List.of(new SourceFile(BASE, read(BASE)));
  }

  public static List<KnownBug> all() {
    Map<?, ?> file = new Yaml(new SafeConstructor(new LoaderOptions())).load(read(EDITS));
    if (!FORMAT.equals(file.get("format")) || !(file.get("bugs") instanceof List<?> entries)) {
      throw new HarnessException("the bundled " + EDITS + " is not in format " + FORMAT);
    }
    String base = read(BASE);
    return entries.stream().map(entry -> bug((Map<?, ?>) entry, base)).toList();
  }

  private static KnownBug bug(Map<?, ?> entry, String base) {
    String name = text(entry, "name");
    String source = base;
    for (Map.Entry<?, ?> edit : ((Map<?, ?>) requireNonNull(entry.get("edits"))).entrySet()) {
      String old = edit.getKey().toString();
      if (!source.contains(old) || source.indexOf(old) != source.lastIndexOf(old)) {
        throw new HarnessException("the known bug " + name + " needs exactly one '" + old + "'");
      }
      source = source.replace(old, edit.getValue().toString());
    }
    return new KnownBug(
        name,
        text(entry, "description"),
        FindingKind.valueOf(text(entry, "kind").toUpperCase(Locale.ROOT).replace('-', '_')),
        text(entry, "check"),
        List.of(new SourceFile(BASE, source)));
  }

  private static String text(Map<?, ?> entry, String key) {
    return Objects.toString(entry.get(key), "");
  }

  private static String read(String name) {
    try {
      return Files.readString(Bundled.with(KnownBugs.class).path("bugs/" + name))
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new HarnessException("cannot read the bundled known bugs: " + e.getMessage(), e);
    }
  }
}
