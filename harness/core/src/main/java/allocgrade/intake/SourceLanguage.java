package allocgrade.intake;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages that hand-ins may be written in. */
public enum SourceLanguage {
  JAVA("Java", List.of("java")),
  C("C", List.of("c", "h"));

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> extensions;

  SourceLanguage(String title, List<String> extensions) {
    this.title = title;
    this.extensions = extensions;
  }

  /** Returns the language of a source file or header, by its name in any letter case. */
  public static Optional<SourceLanguage> ofFile(String path) {
    return Stream.of(values()).filter(language -> language.isSource(path)).findFirst();
  }

  /** Returns the name in rubrics, such as {@code java}. */
  public String id() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** Returns the name in sentences, such as {@code Java}. */
  public String title() {
    return title;
  }

  /** Returns how the name of a file with code ends, such as {@code .java}. */
  public String suffix() {
    return "." + extensions.get(0);
  }

  /** Tells whether a file is a source file or header of this language. */
  public boolean isSource(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1
        && extensions.contains(path.substring(dot + 1).toLowerCase(Locale.ROOT));
  }
}
