package allocgrade.gradebook;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Numbers;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides what goes into each cell of the column, and keeps account of what does not. */
final class ColumnFiller {
  private static final Set<String> EXCUSED = Set.of("ex", "excused", "exempt", "exempted");

  private final int column;
  private final ScoreFormat format;
  private final BigDecimal maxScore;
  private final Map<Integer, String> valuesByRowNumber = new TreeMap<>();
  private final Map<Person, List<Claim>> claims = new LinkedHashMap<>();
  private final List<String> open = new ArrayList<>();
  private final List<String> withoutScore = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();
  private int pending;
  private int byName;

  private record Claim(Student student, Grade grade, Match.Key key) {}

  ColumnFiller(int column, ScoreFormat format, ClassGrades grades, Roster roster) {
    this.column = column;
    this.format = format;
    this.maxScore = grades.maxScore();
    for (Grade grade : grades.grades()) {
      grade.members().forEach(student -> claim(student, grade, roster.find(student)));
    }
    claims.forEach(this::settle);
  }

  Map<Integer, String> valuesByRowNumber() {
    return valuesByRowNumber;
  }

  List<Filled.Remark> remarks(List<Person> people) {
    List<String> unclaimed =
        people.stream()
            .filter(person -> !claims.containsKey(person))
            .map(Person::describe)
            .toList();
    Stream<Filled.Remark> lists =
        Stream.of(
                new Filled.Remark("Not filled in, for you to decide:", open),
                new Filled.Remark("Not filled in, because of a harness error:", withoutScore),
                new Filled.Remark("Grades that were replaced:", replaced),
                new Filled.Remark("Rows left as they were, with no hand-in matched:", unclaimed))
            .filter(remark -> !remark.items().isEmpty());
    return Stream.concat(
            sentences(people).stream().map(text -> new Filled.Remark(text, List.of())), lists)
        .toList();
  }

  private List<String> sentences(List<Person> people) {
    List<String> sentences = new ArrayList<>();
    String outOf = "out of " + Decimals.plain(maxScore);
    if (format.maximum().isEmpty()) {
      sentences.add("The file gives no maximum for the column, so scores are " + outOf + ".");
    } else if (format.maximum().get().compareTo(maxScore) != 0) {
      String most = Decimals.plain(format.maximum().get());
      sentences.add("Scores " + outOf + " were scaled to the column's maximum of " + most + ".");
    }
    if (pending > 0) {
      sentences.add(
          "Staff marks are still pending for " + pending + " of these scores, which may yet rise.");
    }
    if (byName > 0) {
      sentences.add(
          Decimals.count(byName, "student") + " matched by full name, for want of an id.");
    }
    if (people.stream().anyMatch(ColumnFiller::hasRoundedId)) {
      sentences.add(
          "A spreadsheet has rounded ids in this file to the likes of 1.2E+11. Export it afresh.");
    }
    return sentences;
  }

  private void claim(Student student, Grade grade, Match match) {
    if (match instanceof Match.Found found) {
      claims
          .computeIfAbsent(found.person(), person -> new ArrayList<>())
          .add(new Claim(student, grade, found.key()));
    } else if (match instanceof Match.Open doubt) {
      leaveOpen(student, grade, doubt.reason());
    }
  }

  private void settle(Person person, List<Claim> rivals) {
    Claim claim = rivals.get(0);
    BigDecimal score = claim.grade().score();
    String present = person.row().text(column);
    if (rivals.stream().anyMatch(rival -> !rival.grade().equals(claim.grade()))) {
      String reason = rivals.size() + " hand-ins fit " + person.describe();
      rivals.forEach(rival -> leaveOpen(rival.student(), rival.grade(), reason));
    } else if (score == null) {
      withoutScore.add(person.describe() + (present.isEmpty() ? "" : " keeps " + present));
    } else if (EXCUSED.contains(Cells.fold(present))) {
      leaveOpen(claim.student(), claim.grade(), person.describe() + " is excused");
    } else {
      write(person, format.scale(score, maxScore));
      pending += claim.grade().pending() ? 1 : 0;
      byName += claim.key() == Match.Key.NAME ? 1 : 0;
    }
  }

  private void write(Person person, BigDecimal points) {
    String present = person.row().text(column);
    if (Numbers.parse(present).filter(old -> old.compareTo(points) != 0).isPresent()) {
      replaced.add(person.describe() + ": " + present + " became " + format.write(points));
    }
    valuesByRowNumber.put(person.row().number(), format.write(points));
  }

  private void leaveOpen(Student student, Grade grade, String reason) {
    String who =
        student.name().isEmpty() ? student.id() : student.name() + " (" + student.id() + ")";
    BigDecimal score = grade.score();
    String points =
        score == null ? "no score" : "score " + format.write(format.scale(score, maxScore));
    open.add(who + ", " + points + ": " + reason);
  }

  private static boolean hasRoundedId(Person person) {
    return Cells.isRoundedId(person.downloadId())
        || person.accounts().stream().anyMatch(Cells::isRoundedId);
  }
}
