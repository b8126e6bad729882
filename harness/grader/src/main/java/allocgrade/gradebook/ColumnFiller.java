package allocgrade.gradebook;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Numbers;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Match;
import allocgrade.roster.Matching;
import allocgrade.roster.Owner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides what goes into each cell of the column, and keeps account of what does not. */
final class ColumnFiller {
  private static final Set<String> EXCUSED = Set.of("ex", "excused", "exempt", "exempted");

  /** The lists of what staff should look at, in the order in which they are told. */
  private enum Heading {
    OPEN("Not filled in, for you to decide:"),
    PARTLY("Filled in, but perhaps not for every member of the team:"),
    LOCKED(
        "Not filled in, as the LMS would skip these locked rows. Unlock them, and export again:"),
    UNREAD(
        "Filled in, but these words are not known, and may mean late or locked. Check in the LMS, or export in English:"),
    NO_SCORE("Not filled in, because of a harness error:"),
    REPLACED("Grades that were replaced:"),
    LATE("Late, by the worksheet. No late rule was given:"),
    ZERO("Given 0, as they handed in nothing:"),
    UNMATCHED("Rows left as they were, with no hand-in matched:");

    private final String text;

    Heading(String text) {
      this.text = text;
    }
  }

  private final ScoreFormat format;
  private final BigDecimal maxScore;
  private final ClassRecord record;
  private final Matching matching;
  private final IntFunction<String> presentByRow;
  private final Map<Integer, String> valuesByRow = new TreeMap<>();
  private final Map<Integer, String> summariesByRow = new TreeMap<>();
  private final Map<ListedStudent, List<Claim>> claims = new LinkedHashMap<>();
  private final Map<Heading, List<String>> lists = new EnumMap<>(Heading.class);
  private final Map<String, String> unmatched = new TreeMap<>();
  private final List<String> sentences = new ArrayList<>();
  private int pending;
  private int byName;

  private record Claim(Grade grade, boolean byName) {}

  ColumnFiller(
      ScoreFormat format,
      IntFunction<String> presentByRow,
      BigDecimal maxScore,
      ClassRecord record,
      Matching matching) {
    this.format = format;
    this.presentByRow = presentByRow;
    this.maxScore = maxScore;
    this.record = record;
    this.matching = matching;
  }

  /**
   * Gives a hand-in's score to its students, but to some members of a team a score of their own.
   */
  void add(Owner owner, Grade grade, List<Grade> ofMembers) {
    Match match = matching.of(owner);
    match
        .doubts()
        .forEach(
            reason ->
                doubt(match.students().isEmpty() ? Heading.OPEN : Heading.PARTLY, grade, reason));
    Map<ListedStudent, Grade> own = new HashMap<>();
    for (Grade member : ofMembers) {
      matching.member(member.student(), match).ifPresent(row -> own.put(row, member));
    }
    if (own.size() < ofMembers.size()) {
      doubt(
          Heading.OPEN,
          grade,
          "a member has marks of their own, and nothing tells which row is theirs. Grade again with this gradebook");
      ofMembers.forEach(member -> leaveOpen(member, "a member of " + owner.id()));
      return;
    }
    for (ListedStudent row : match.students()) {
      claims
          .computeIfAbsent(row, absent -> new ArrayList<>())
          .add(new Claim(own.getOrDefault(row, grade), match.byName()));
    }
  }

  /** Returns the new cells by row number, once all hand-ins are added. */
  Map<Integer, String> settle(List<ListedStudent> students, boolean zeroForMissing) {
    claims.forEach(this::settle);
    if (zeroForMissing && !unmatched.isEmpty()) {
      sentences.add(
          "Nobody was given 0 for missing work, as a hand-in that is not matched could be theirs.");
    }
    Set<ListedStudent> extended =
        record.course().extensions().keySet().stream()
            .flatMap(who -> matching.typed(who).students().stream())
            .collect(Collectors.toSet());
    for (ListedStudent row :
        students.stream().filter(student -> !claims.containsKey(student)).toList()) {
      String reason =
          row.arrival() != null
              ? ": the worksheet shows a hand-in that the download lacks"
              : extended.contains(row) ? ": has an extension" : "";
      if (zeroForMissing
          && unmatched.isEmpty()
          && reason.isEmpty()
          && !row.locked()
          && present(row).isEmpty()) {
        valuesByRow.put(row.row(), format.write(BigDecimal.ZERO));
        list(Heading.ZERO, row.describe());
      } else {
        list(Heading.UNMATCHED, row.describe() + reason);
      }
    }
    return valuesByRow;
  }

  /** Returns why each hand-in that a roster could settle is in doubt, by its id. */
  Map<String, String> unmatched() {
    return unmatched;
  }

  /** Returns a few words on each score that was filled in, by row number. */
  Map<Integer, String> summaries() {
    return summariesByRow;
  }

  List<Filled.Remark> remarks() {
    List<String> all = new ArrayList<>();
    String outOf = "out of " + Decimals.plain(maxScore);
    if (format.maximum().isEmpty()) {
      all.add("The file gives no maximum for the column, so scores are " + outOf + ".");
    } else if (format.maximum().get().compareTo(maxScore) != 0) {
      all.add(
          "Scores "
              + outOf
              + " were scaled to the column's maximum of "
              + Decimals.plain(format.maximum().get())
              + ".");
    }
    if (pending > 0) {
      all.add(
          "Staff marks are still pending for " + pending + " of these scores, which may yet rise.");
    }
    if (byName > 0) {
      all.add(Decimals.count(byName, "student") + " matched by full name, for want of an id.");
    }
    all.addAll(sentences);
    return Stream.concat(
            all.stream().map(text -> new Filled.Remark(text, List.of())),
            lists.entrySet().stream()
                .map(list -> new Filled.Remark(list.getKey().text, list.getValue())))
        .toList();
  }

  private void settle(ListedStudent row, List<Claim> rivals) {
    Grade grade = rivals.get(0).grade();
    BigDecimal score = grade.score();
    ClassRecord.Outcome outcome = record.outcome(grade.student().id());
    boolean hasLateRule = !record.course().lateRule().isEmpty();
    if (row.isLate() && !hasLateRule) {
      list(Heading.LATE, row.describe());
    }
    if (rivals.size() > 1) {
      rivals.forEach(
          rival ->
              doubt(
                  Heading.OPEN,
                  rival.grade(),
                  rivals.size()
                      + " hand-ins fit "
                      + row.describe()
                      + ". If one is an extra file, grade again with this gradebook"));
    } else if (outcome.withheld()) {
      leaveOpen(grade, outcome.attention());
    } else if (score == null) {
      list(
          Heading.NO_SCORE,
          row.describe() + (present(row).isEmpty() ? "" : " keeps " + present(row)));
    } else if (EXCUSED.contains(Cells.fold(present(row)))) {
      leaveOpen(grade, row.describe() + " is excused");
    } else if (row.isLate() && hasLateRule && !outcome.latenessSettled()) {
      leaveOpen(
          grade,
          row.describe()
              + " is late, which the late rule did not know. Grade again with this worksheet");
    } else if (row.locked()) {
      list(Heading.LOCKED, row.describe() + ", " + points(grade));
    } else {
      write(row, format.scale(score, maxScore));
      summariesByRow.put(row.row(), outcome.summary());
      row.unread().forEach(text -> list(Heading.UNREAD, row.describe() + ": " + Cells.quote(text)));
      pending += grade.pending() ? 1 : 0;
      byName += rivals.get(0).byName() ? 1 : 0;
    }
  }

  private void write(ListedStudent row, BigDecimal points) {
    String present = present(row);
    if (!present.isEmpty()
        && Numbers.parse(present).filter(old -> old.compareTo(points) == 0).isEmpty()) {
      list(Heading.REPLACED, row.describe() + ": " + present + " became " + format.write(points));
    }
    valuesByRow.put(row.row(), format.write(points));
  }

  private void doubt(Heading heading, Grade grade, String reason) {
    unmatched.putIfAbsent(Owner.teamOf(grade.student()).orElse(grade.student().id()), reason);
    list(heading, describe(grade) + ": " + reason);
  }

  private void leaveOpen(Grade grade, String reason) {
    list(Heading.OPEN, describe(grade) + ": " + reason);
  }

  private String describe(Grade grade) {
    Student student = grade.student();
    String who =
        student.name().isEmpty() ? student.id() : student.name() + " (" + student.id() + ")";
    return who + ", " + points(grade);
  }

  private String points(Grade grade) {
    BigDecimal score = grade.score();
    return score == null ? "no score" : "score " + format.write(format.scale(score, maxScore));
  }

  private String present(ListedStudent row) {
    return presentByRow.apply(row.row());
  }

  private void list(Heading heading, String item) {
    lists.computeIfAbsent(heading, absent -> new ArrayList<>()).add(item);
  }
}
