package allocgrade.c.compile;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.observe.BuildFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What clang said about one file. Its words vary with its version, so findings use our own. */
final class Diagnostics {
  private static final int MAX_ERRORS_SHOWN = 5;
  private static final int MAX_UNDECLARED = 100;
  private static final int MAX_LINE_CHARS = 400;
  private static final String IMPLICIT_CALL = "implicit-function-declaration";

  /** The warnings that every version gives in the same places. */
  private static final Map<String, String> WARNINGS =
      Map.of(
          IMPLICIT_CALL,
          "A function is called before it is declared.",
          "implicit-int",
          "A declaration has no type.",
          "int-conversion",
          "An integer and a pointer are mixed without a cast.",
          "incompatible-pointer-types",
          "Pointers of different types are mixed without a cast.",
          "return-type",
          "A function does not return what its type says.",
          "uninitialized",
          "A variable is used before it is given a value.",
          "unused-variable",
          "A variable is never used.");

  /** Later versions report parts of a warning under new names. */
  private static final Map<String, String> RENAMED = Map.of("return-mismatch", "return-type");

  private static final Pattern LOCATED =
      Pattern.compile(
          "(?:In file included from )?([^:]+):(\\d{1,9}):(?: (?:fatal )?(error|warning|note): (.*))?");
  private static final Pattern FLAG = Pattern.compile("\\[-W([a-z-]+)]$");
  private static final Pattern QUOTED = Pattern.compile("'([^']+)'");

  /** One line of the log. {@code location} is null if it is not in the hand-in. */
  private record Line(
      @Nullable SourceLocation location, String severity, String text, String whole) {
    String flag() {
      Matcher flag = FLAG.matcher(text);
      return flag.find() ? RENAMED.getOrDefault(flag.group(1), flag.group(1)) : "";
    }

    String quoted() {
      Matcher quoted = QUOTED.matcher(text);
      return quoted.find() ? quoted.group(1) : "";
    }
  }

  private final String log;
  private final List<Line> lines = new ArrayList<>();

  Diagnostics(String log, UnaryOperator<String> handInPath) {
    this.log = log;
    for (String whole : log.lines().toList()) {
      Matcher line = LOCATED.matcher(whole);
      if (line.matches()) {
        String path = handInPath.apply(line.group(1));
        int number = Math.max(1, Integer.parseInt(line.group(2)));
        lines.add(
            new Line(
                path.isEmpty() ? null : new SourceLocation(path, number),
                Objects.requireNonNullElse(line.group(3), ""),
                Objects.requireNonNullElse(line.group(4), ""),
                whole));
      }
    }
  }

  /** Returns the flags that turn our warnings on. Later versions would make errors of some. */
  static List<String> flags() {
    return WARNINGS.keySet().stream()
        .sorted()
        .flatMap(name -> Stream.of("-W" + name, "-Wno-error=" + name))
        .toList();
  }

  List<BuildFacts.Warning> warnings() {
    List<BuildFacts.Warning> warnings = new ArrayList<>();
    for (Line line : lines) {
      String text = WARNINGS.get(line.flag());
      if (text != null && line.location() != null) {
        warnings.add(new BuildFacts.Warning(line.location(), text));
      }
    }
    return warnings;
  }

  /** Returns where each function that was not declared yet is first called. */
  Map<String, SourceLocation> undeclaredCalls() {
    Map<String, SourceLocation> calls = new TreeMap<>();
    for (Line line : lines) {
      if (line.flag().equals(IMPLICIT_CALL)
          && line.location() != null
          && calls.size() < MAX_UNDECLARED) {
        calls.putIfAbsent(line.quoted(), line.location());
      }
    }
    return calls;
  }

  List<SourceLocation> errors() {
    return lines.stream()
        .filter(line -> line.severity().equals("error"))
        .flatMap(line -> Stream.ofNullable(line.location()))
        .toList();
  }

  /** Returns the finding for the first error. Versions differ in what they make of the rest. */
  Finding failure(String path) {
    int first = lines.stream().map(Line::severity).toList().indexOf("error");
    if (first < 0) {
      // The rest is a stack dump, and a request to report the crash.
      Stream<String> reasons =
          log.lines().filter(line -> line.toLowerCase(Locale.ROOT).contains("error"));
      return Blockers.tooComplex().withHostDetail(shown(reasons));
    }
    Line error = lines.get(first);
    String message =
        error.text().contains("file not found")
            ? "The file "
                + error.quoted()
                + " is neither in the hand-in nor one of the grader's headers."
            : FileNames.name(path) + " does not compile.";
    Stream<Line> errors = lines.stream().filter(line -> line.severity().equals("error"));
    return Blockers.compileError(message)
        .at(studentsLine(first).orElse(new SourceLocation(path, 1)))
        .withHostDetail(shown(errors.map(Line::whole)));
  }

  /** An error in one of our headers is shown at its note, or else at the {@code #include}. */
  private Optional<SourceLocation> studentsLine(int error) {
    List<Line> related = new ArrayList<>(List.of(lines.get(error)));
    for (int i = error + 1; i < lines.size() && lines.get(i).severity().equals("note"); i++) {
      related.add(lines.get(i));
    }
    for (int i = error - 1; i >= 0 && lines.get(i).severity().isEmpty(); i--) {
      related.add(lines.get(i));
    }
    return related.stream().flatMap(line -> Stream.ofNullable(line.location())).findFirst();
  }

  /** Returns the first few lines of a tool's output, for people. */
  static String shown(Stream<String> lines) {
    return lines
        .limit(MAX_ERRORS_SHOWN)
        .map(line -> line.replace(VirtualFiles.HAND_IN, "").replace(VirtualFiles.RUBRIC, "c/"))
        .map(line -> line.substring(0, Math.min(line.length(), MAX_LINE_CHARS)))
        .collect(Collectors.joining("\n"));
  }
}
