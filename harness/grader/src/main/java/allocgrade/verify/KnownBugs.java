package allocgrade.verify;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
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

/**
 * The bundled corpus of each language: one sound allocator, and a list of edits that each put a bug
 * in it.
 */
public final class KnownBugs {

  private static final String EDITS = "bugs.yaml";
  private static final Integer FORMAT = 1;

  private KnownBugs() {}

  /** Tells whether this copy of the product has the corpus; a student's kit does not. */
  public static boolean areBundled() {
    return Files.isRegularFile(Bundled.with(KnownBugs.class).path("bugs/" + EDITS));
  }

  /** Returns the allocator without any bug. */
  public static List<SourceFile> soundSources() {
    return soundSources(SourceLanguage.JAVA);
  }

  static List<SourceFile> soundSources(SourceLanguage language) {
    return List.of(new SourceFile(baseName(language), read(language, baseName(language))));
  }

  public static List<KnownBug> all() {
    return all(SourceLanguage.JAVA);
  }

  public static List<KnownBug> all(SourceLanguage language) {
    Map<?, ?> file = new Yaml(new SafeConstructor(new LoaderOptions())).load(read(language, EDITS));
    if (!FORMAT.equals(file.get("format")) || !(file.get("bugs") instanceof List<?> entries)) {
      throw new HarnessException("the bundled " + EDITS + " is not in format " + FORMAT);
    }
    SourceFile base = soundSources(language).get(0);
    return entries.stream().map(entry -> bug((Map<?, ?>) entry, base)).toList();
  }

  private static KnownBug bug(Map<?, ?> entry, SourceFile base) {
    String name = text(entry, "name");
    String source = base.text();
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
        List.of(new SourceFile(base.path(), source)));
  }

  private static String text(Map<?, ?> entry, String key) {
    return Objects.toString(entry.get(key), "");
  }

  private static String baseName(SourceLanguage language) {
    return language == SourceLanguage.JAVA ? "ListAllocator.java" : "list.c";
  }

  private static String read(SourceLanguage language, String name) {
    String folder = language == SourceLanguage.JAVA ? "bugs/" : language.id() + "/bugs/";
    try {
      return Files.readString(Bundled.with(KnownBugs.class).path(folder + name))
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new HarnessException("cannot read the bundled known bugs: " + e.getMessage(), e);
    }
  }
}
