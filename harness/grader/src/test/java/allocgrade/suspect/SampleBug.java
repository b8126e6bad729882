package allocgrade.suspect;

import allocgrade.api.Grader;
import allocgrade.finding.Suspect;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sound design with one mistake put in.
 *
 * @param faultyLines the lines that were changed; for code that was only removed, the nearest line
 *     with code on either side, and the braces between them
 */
record SampleBug(
    String name, String design, String mistake, SourceFile source, Set<Integer> faultyLines) {
  static final Path FOLDER = Path.of("src/test/resources/suspects");
  static final Rubric RUBRIC = Rubrics.load(FOLDER.resolve("rubric.yaml").toString());

  /** One warm grader for this package's tests. Its workers end with the JVM. */
  static final Grader GRADER = Grader.open(2);

  static Result grade(SourceFile source, Rubric rubric) {
    return GRADER.grade(
        Student.withId("sample"), new HandIn(List.of(source), List.of(), List.of(), null), rubric);
  }

  static List<SampleBug> read(String file) throws IOException {
    List<SampleBug> bugs = new ArrayList<>();
    String design = "";
    for (String line : Files.readAllLines(FOLDER.resolve(file))) {
      if (line.startsWith("[")) {
        design = line.substring(1, line.length() - 1);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(" ::", -1);
        bugs.add(of(design, parts[0], parts[1].strip(), parts[2].strip()));
      }
    }
    return bugs;
  }

  static SourceFile sound(String design) throws IOException {
    Path own = FOLDER.resolve(design);
    try (Stream<Path> files =
        Files.list(Files.exists(own) ? own : FOLDER.resolveSibling("designs").resolve(design))) {
      Path file = files.findFirst().orElseThrow();
      return new SourceFile(file.getFileName().toString(), Files.readString(file));
    }
  }

  /** Spaces and line breaks in {@code before} match each other. */
  static SampleBug of(String design, String mistake, String before, String after)
      throws IOException {
    SourceFile sound = sound(design);
    String pattern =
        Stream.of(before.split(" ")).map(Pattern::quote).collect(Collectors.joining("\\s+"));
    Matcher matcher = Pattern.compile(pattern).matcher(sound.text());
    if (matcher.results().count() != 1) {
      throw new IllegalArgumentException(design + " must hold this once: " + before);
    }
    String text = matcher.replaceFirst(Matcher.quoteReplacement(after.replace("\\n", "\n")));
    List<String> lines = codeLines(text);
    return new SampleBug(
        design + ": " + before + " => " + after,
        design,
        mistake,
        new SourceFile(sound.path(), String.join("\n", lines)),
        faultyLines(codeLines(sound.text()), lines));
  }

  private static List<String> codeLines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static Set<Integer> faultyLines(List<String> before, List<String> after) {
    int first = 0;
    while (before.get(first).equals(after.get(first))) {
      first++;
    }
    int end = after.size();
    int shift = before.size() - after.size();
    while (end > first
        && end + shift > first
        && after.get(end - 1).equals(before.get(end - 1 + shift))) {
      end--;
    }
    Set<Integer> lines = new TreeSet<>();
    IntStream.range(first, end).forEach(index -> lines.add(index + 1));
    if (first == end) {
      IntStream.rangeClosed(nearestCode(after, first - 1, -1), nearestCode(after, end, 1))
          .forEach(lines::add);
    }
    return lines;
  }

  private static int nearestCode(List<String> lines, int from, int direction) {
    int index = from;
    while (index + 1 < lines.size() && lines.get(index).matches("}|} else \\{")) {
      index += direction;
    }
    return index + 1;
  }

  boolean isNamedBy(Suspect suspect) {
    return faultyLines.contains(suspect.location().line());
  }
}
