package allocgrade.intake.lms;

import static java.util.Objects.requireNonNullElse;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Brightspace: {@code 10001-500001 - Ada Example - Oct 10, 2025 1022 AM}, a folder or the start of
 * a file's name. Some sites put a student number or a user name before the name.
 */
final class Brightspace implements Layout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<id>\\d+)-(?<folder>\\d+) ?- (?<who>((?<login>\\S*[\\d@._]\\S*|(?-i:[a-z]+)) - )?(?<name>.+?)) ?- "
              + "(?<date>\\p{L}+\\.? \\d{1,2}|\\d{1,2} \\p{L}+\\.?),? (?<year>\\d{4}),?\\h"
              + "(?<hour>\\d{1,2}?)[:_.h ]{0,3}(?<minute>\\d\\d)(?!\\d)\\h?(?<half>[AP]\\.?M\\.?)?"
              + "( ?\\(\\d+\\))?( - (?<file>.+))?");

  /** How English, French, Spanish, Portuguese, Dutch and German begin each month's name. */
  private static final List<String> MONTHS =
      List.of(
          "jan|ene",
          "f[eé][bv]",
          "m[aä]r|mrt|maa",
          "a[pvb]r",
          "ma[yi]|mei",
          "jun|juin",
          "jul|juil",
          "aug|ao[uû]|ago",
          "se[pt]",
          "o[cku]t",
          "nov",
          "d[eéi][cz]");

  @Override
  public String name() {
    return "brightspace";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    return Layouts.readEach(
        items, NAME, (item, parts) -> submitted(parts).map(time -> upload(item, parts, time)));
  }

  @Override
  public Person identify(Student student) {
    return Person.of(
        student.name(),
        Id.Kind.ACCOUNT.of(student.login()),
        Id.Kind.BRIGHTSPACE_USER.of(student.lmsId()));
  }

  private static Upload upload(Item item, Matcher parts, String time) {
    String user = parts.group("id");
    String login = requireNonNullElse(parts.group("login"), "");
    Student student =
        new Student(
            FolderNames.ofLabel(parts.group("who") + "-" + user),
            parts.group("name"),
            user,
            login,
            time,
            false);
    return Upload.of(item, requireNonNullElse(parts.group("file"), ""), user, student);
  }

  private static Optional<String> submitted(Matcher parts) {
    String month = parts.group("date").replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT);
    int day = Integer.parseInt(parts.group("date").replaceAll("\\D", ""));
    return IntStream.range(0, MONTHS.size())
        .filter(index -> month.matches("(" + MONTHS.get(index) + ").*"))
        .mapToObj(
            index ->
                String.format(
                    Locale.ROOT,
                    "%s-%02d-%02dT%02d:%s:00",
                    parts.group("year"),
                    index + 1,
                    day,
                    hour(parts),
                    parts.group("minute")))
        .findFirst();
  }

  private static int hour(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    return half == null
        ? hour
        : hour % 12 + (Character.toUpperCase(half.charAt(0)) == 'P' ? 12 : 0);
  }
}
