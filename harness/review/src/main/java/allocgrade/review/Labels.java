package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.batch.ClassState;
import allocgrade.batch.state.ClassRecord;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Id;
import allocgrade.report.text.VisibleText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the page calls each hand-in, and how it hides a student's name in their own files. */
final class Labels {
  private static final String HIDDEN = "█████";
  private static final String BETWEEN = "[ ,._-]{0,2}";
  private static final int MIN_NAME_CHARS = 3;
  private static final int LABEL_DIGITS = 5;

  /** A line that starts as a comment or a header, or the comment at the end of any other. */
  private static final Pattern PROSE =
      Pattern.compile("(?m)(?:^[ \\t]*+(?:\\*|package |import )|//|/\\*).*");

  private final ClassState state;
  private final boolean hidden;
  private final Map<String, Pattern> namesById = new HashMap<>();

  Labels(ClassState state, boolean hidden) {
    this.state = state;
    this.hidden = hidden;
  }

  boolean areHidden() {
    return hidden;
  }

  String of(String id) {
    Student student = state.report(id).entry().student();
    return hidden
        ? "Hand-in " + Keys.of(id).substring(0, LABEL_DIGITS).toUpperCase(Locale.ROOT)
        : VisibleText.of(student.name().isEmpty() ? id : student.name());
  }

  /** Returns text that is safe to show, without the names and numbers of the hand-in's authors. */
  String mask(String id, String text) {
    return VisibleText.of(hidden ? names(id).matcher(text).replaceAll(HIDDEN) : text);
  }

  /** In code, only comments and package names are masked: Max and Long are names too. */
  String maskCode(String id, String code) {
    return VisibleText.of(
        hidden
            ? PROSE
                .matcher(code)
                .replaceAll(prose -> Matcher.quoteReplacement(mask(id, prose.group())))
            : code);
  }

  /** Masks the text in a page from our templates, and leaves its tags and styles alone. */
  String maskPage(String id, String html) {
    return hidden
        ? Pattern.compile("(?s)<style>.*?</style>|<[^>]*+>|([^<]++)")
            .matcher(html)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(1) == null ? part.group() : mask(id, part.group())))
        : html;
  }

  /** Takes the ids out of a message about the class. */
  String maskIds(String message) {
    String masked = message;
    for (String id : hidden ? state.ids() : List.<String>of()) {
      if (masked.contains(id)) {
        masked = masked.replaceAll("(?<![\\w-])" + Pattern.quote(id) + "(?![\\w-])", of(id));
      }
    }
    return masked;
  }

  private Pattern names(String id) {
    return namesById.computeIfAbsent(
        id,
        unknown ->
            Pattern.compile(
                namesAndIds(state.report(id).handIn())
                    .flatMap(
                        text ->
                            Stream.concat(
                                Stream.of(text), Stream.of(text.split("[^\\p{L}\\p{M}\\d]+", -1))))
                    .filter(
                        word -> word.getBytes(UTF_8).length >= MIN_NAME_CHARS || word.equals(id))
                    .distinct()
                    .sorted(Comparator.comparing(String::length).reversed())
                    .flatMap(Labels::spellings)
                    .collect(
                        Collectors.joining("|", "(?iu)(?<![\\p{L}\\d])(?:", ")(?![\\p{L}\\d])"))));
  }

  private static Stream<String> namesAndIds(ClassRecord.HandIn handIn) {
    return Stream.concat(
        Stream.of(handIn.student().id()),
        Stream.concat(handIn.owner().people().stream(), handIn.members().stream())
            .flatMap(
                person ->
                    Stream.concat(Stream.of(person.name()), person.ids().stream().map(Id::value))));
  }

  /** Canvas runs a name together, so "doejane" also stands for "Jane Doe" and "Doe, Jane". */
  private static Stream<String> spellings(String word) {
    Stream<String> apart =
        IntStream.range(2, word.matches("[a-z]{4,40}") ? word.length() - 1 : 0)
            .boxed()
            .flatMap(
                at ->
                    Stream.of(
                        word.substring(0, at) + BETWEEN + word.substring(at),
                        word.substring(at) + BETWEEN + word.substring(0, at)));
    return Stream.concat(Stream.of(Pattern.quote(word)), apart);
  }
}
