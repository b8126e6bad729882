package allocgrade.report;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.Student;
import allocgrade.report.text.Standing;
import allocgrade.report.text.VisibleText;
import allocgrade.report.text.Wording;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the class page and grades.csv need of one result, so that a large class is never held in
 * memory whole.
 *
 * @param score null for a harness error, and where a person must decide the whole score
 * @param criteria the criteria that are not groups, in the rubric's order
 * @param kinds the kinds of its findings, each once, the one to fix first at the front
 * @param summary the harness error, or else the first finding in brief, or empty
 * @param lift a near miss that is worth a look, if there is one
 */
public record ClassEntry(
    Student student,
    Result.Status status,
    Standing standing,
    @Nullable BigDecimal score,
    BigDecimal maxScore,
    List<Leaf> criteria,
    List<FindingKind> kinds,
    String summary,
    Result.@Nullable Lift lift) {
  private static final int MAX_SUMMARY_CHARS = 300;

  /** The outcome of one criterion. */
  public record Leaf(String id, Verdict verdict, BigDecimal points) {}

  public ClassEntry(
      Student student,
      Result.Status status,
      Standing standing,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      List<Leaf> criteria,
      List<FindingKind> kinds,
      String summary) {
    this(student, status, standing, score, maxScore, criteria, kinds, summary, null);
  }

  public static ClassEntry of(Result result) {
    String summary =
        result.findings().isEmpty()
            ? result.harnessError()
            : Wording.brief(result.findings().get(0));
    return new ClassEntry(
        result.student(),
        result.status(),
        Standing.of(result),
        result.score(),
        result.maxScore(),
        result.leaves().stream()
            .map(leaf -> new Leaf(leaf.criterion().id(), leaf.verdict(), leaf.points()))
            .toList(),
        result.findings().stream().map(Finding::kind).distinct().toList(),
        VisibleText.cut(summary, MAX_SUMMARY_CHARS),
        result.lift());
  }

  /** Returns whether staff have yet to mark a criterion. */
  public boolean awaitsMarks() {
    return criteria.stream().anyMatch(leaf -> leaf.verdict() == Verdict.PENDING);
  }

  Map<String, Leaf> criteriaById() {
    Map<String, Leaf> byId = new LinkedHashMap<>();
    criteria.forEach(leaf -> byId.put(leaf.id(), leaf));
    return byId;
  }
}
