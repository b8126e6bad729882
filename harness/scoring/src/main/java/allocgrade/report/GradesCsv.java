package allocgrade.report;

import allocgrade.finding.FindingKind;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The class as a spreadsheet: a row for each hand-in, a column for each criterion. */
final class GradesCsv {
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "name",
          "lms_id",
          "login",
          "status",
          "score",
          "max_score",
          "standing",
          "late",
          "findings");

  private GradesCsv() {}

  static String text(Rubric rubric, List<ClassEntry> entries) {
    List<String> criterionIds = rubric.leaves().stream().map(Criterion::id).toList();
    List<String> header = new ArrayList<>(COLUMNS);
    criterionIds.forEach(id -> header.add(COLUMNS.contains(id) ? "criterion:" + id : id));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    entries.forEach(entry -> rows.add(row(entry, criterionIds)));
    return Csv.file(rows);
  }

  private static List<String> row(ClassEntry entry, List<String> criterionIds) {
    Student student = entry.student();
    BigDecimal score = entry.score();
    List<String> row = new ArrayList<>();
    Collections.addAll(row, student.id(), student.name(), student.lmsId(), student.login());
    row.add(entry.status().id());
    row.add(score == null ? "" : Decimals.plain(score));
    row.add(Decimals.plain(entry.maxScore()));
    row.add(entry.standing().id());
    row.add(student.late() ? "late" : "");
    row.add(entry.kinds().stream().map(FindingKind::id).collect(Collectors.joining(" ")));
    Map<String, ClassEntry.Leaf> leaves = entry.criteriaById();
    for (String id : criterionIds) {
      ClassEntry.Leaf leaf = leaves.get(id);
      row.add(
          score == null || leaf == null || leaf.verdict() == Verdict.PENDING
              ? ""
              : Decimals.plain(leaf.points()));
    }
    return row;
  }
}
