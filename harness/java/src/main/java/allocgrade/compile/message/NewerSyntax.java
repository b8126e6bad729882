package allocgrade.compile.message;

import allocgrade.finding.Finding;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Recognises, on a line that did not compile, a feature of a later Java. The text is asked rather
 * than the compiler, because an older compiler has never heard of the feature.
 */
final class NewerSyntax {
  private record Feature(String name, int since, String regex, String remedy) {}

  private static final String TYPE = "(?:final\\s+)?[A-Z][\\w.]*(?:<[^()]*>)?(?:\\[])*";
  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              "a record pattern",
              21,
              "\\b(?:instanceof|case)\\s+" + TYPE + "\\s*\\(",
              "Match the record as a whole, and call its accessors."),
          new Feature(
              "a pattern in a switch",
              21,
              "\\bcase\\s+(?:null\\b|" + TYPE + "\\s+\\w)",
              "Use if and instanceof."),
          new Feature("_ as a name", 22, "(?<![\\w$])_(?![\\w$])", "Give the variable a name."),
          new Feature("a module import", 25, "\\bimport\\s+module\\s+\\w", "Import packages."),
          new Feature(
              "a method outside any class",
              25,
              "^(?:static\\s+)?void\\s+main\\b",
              "Move it into a class."));

  private NewerSyntax() {}

  static Optional<Finding> on(String line, int release) {
    return FEATURES.stream()
        .filter(feature -> feature.since() > release)
        .filter(feature -> Pattern.compile(feature.regex()).matcher(line).find())
        .findFirst()
        .map(feature -> finding(feature, release));
  }

  private static Finding finding(Feature feature, int release) {
    return Blockers.compileError(
        "This line uses %s, which came with Java %s, but the assignment is compiled as Java %s. %s"
            .formatted(feature.name(), feature.since(), release, feature.remedy()),
        "syntax of Java " + feature.since(),
        release);
  }
}
