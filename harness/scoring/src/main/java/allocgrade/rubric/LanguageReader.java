package allocgrade.rubric;

import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.discover.Intake;
import allocgrade.io.Bundled;
import allocgrade.io.Folders;
import allocgrade.io.TextFiles;
import allocgrade.plan.LanguageSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a rubric says about its language, with the source files beside it. */
final class LanguageReader {
  private static final List<String> JAVA_KEYS = List.of("java", "class");
  private static final List<String> C_KEYS = List.of("pointer-size", "function-names");
  private static final List<String> FUNCTIONS =
      List.of(
          "init",
          "allocate",
          "free",
          "reallocate",
          "is-allocated",
          "holes",
          "count-fragments",
          "use-policy");
  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  private final YamlMapping top;
  private final Path folder;
  private final SourceLanguage language;

  LanguageReader(YamlMapping top, Path folder) {
    this.top = top;
    this.folder = folder;
    List<String> ids = Stream.of(SourceLanguage.values()).map(SourceLanguage::id).toList();
    language =
        top.find("language")
            .map(
                value ->
                    SourceLanguage.valueOf(value.oneOf("language", ids).toUpperCase(Locale.ROOT)))
            .orElse(SourceLanguage.JAVA);
  }

  /** Returns the rubric's own starter; failing that, the one that comes with its language. */
  List<SourceFile> starter() {
    Path own = folder.resolve("starter");
    Path bundled = Bundled.with(LanguageReader.class).path("starter");
    return sources(Files.isDirectory(own) ? own : bundled);
  }

  LanguageSpec spec(List<SourceFile> starter) {
    if (language == SourceLanguage.JAVA) {
      refuse(C_KEYS, "needs 'language: c'. Add that, or remove it.");
      for (YamlMapping.Entry machine : top.entries("machines")) {
        YamlMapping fields = machine.value().mapping();
        if (fields.flag("break")) {
          throw fields.error("only C can move a break. Add 'language: c', or remove 'break'.");
        }
      }
      return LanguageSpec.JAVA;
    }
    refuse(JAVA_KEYS, "is for Java, but this rubric's language is C. Remove it.");
    Path course = folder.resolve(LanguageSpec.FOLDER);
    return new LanguageSpec(
        language,
        top.find("pointer-size")
            .map(value -> Integer.parseInt(value.oneOf("pointer size", List.of("4", "8"))))
            .orElse(Long.BYTES),
        Files.isDirectory(course) ? courseFiles(course) : List.of(),
        starter,
        functionNames());
  }

  private List<SourceFile> sources(Path place) {
    return Intake.folder(place, language).sources();
  }

  /** Students include these by their paths, so no folder may be taken off as it is in a hand-in. */
  private List<SourceFile> courseFiles(Path course) {
    return Folders.filesUnder(course).entrySet().stream()
        .filter(file -> language.isSource(file.getKey()) && !file.getKey().matches("(.*/)?\\..*"))
        .map(
            file ->
                new SourceFile(
                    file.getKey(),
                    TextFiles.read(file.getValue(), "C file", 1 << 20)
                        .text()
                        .replace("\r\n", "\n")))
        .toList();
  }

  private Map<String, String> functionNames() {
    Map<String, String> names = new TreeMap<>();
    for (YamlMapping.Entry entry : top.entries("function-names")) {
      String key = entry.key().oneOf("function", FUNCTIONS);
      String method =
          HYPHEN.matcher(key).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
      names.put(method, entry.value().text());
    }
    return names;
  }

  private void refuse(List<String> keys, String why) {
    for (String key : keys) {
      if (top.has(key)) {
        throw top.get(key, "").error("'" + key + "' " + why);
      }
    }
  }
}
