package allocgrade.score;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.observe.Observations;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One hand-in's grade, with all that its reports show.
 *
 * @param score null exactly when the status is {@code HARNESS_ERROR}
 * @param criteria the rubric's tree
 * @param findings one for each bug, the one to fix first at the front
 * @param adjustments what separates the score from the sum of the criteria, in order
 * @param repairs what was put right in the hand-in, a sentence each
 * @param harnessError what went wrong on our side, or empty
 * @param lift a near miss that is worth a look, if there is one. It is for staff alone, and only a
 *     batch looks for it.
 */
public record Result(
    Student student,
    Status status,
    @Nullable BigDecimal score,
    BigDecimal maxScore,
    BigDecimal passMark,
    List<CriterionResult> criteria,
    List<Finding> findings,
    List<Adjustment> adjustments,
    List<String> repairs,
    String harnessError,
    List<SourceFile> sources,
    Observations observations,
    @Nullable Lift lift) {

  public Result(
      Student student,
      Status status,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      BigDecimal passMark,
      List<CriterionResult> criteria,
      List<Finding> findings,
      List<Adjustment> adjustments,
      List<String> repairs,
      String harnessError,
      List<SourceFile> sources,
      Observations observations) {
    this(
        student,
        status,
        score,
        maxScore,
        passMark,
        criteria,
        findings,
        adjustments,
        repairs,
        harnessError,
        sources,
        observations,
        null);
  }

  /** The score that the hand-in gets when one small change is made on this line. */
  public record Lift(SourceLocation location, BigDecimal score) {}

  /** Whether there is a score, and whose job it is if there is none. */
  public enum Status {
    GRADED,
    /** Scores 0; the student's to fix. */
    NOT_GRADABLE,
    /** Has no score; the staff's to fix. */
    HARNESS_ERROR;

    /** Returns the name in results, such as {@code not-gradable}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A signed change to the total: a cap, a late penalty or an override. */
  public record Adjustment(String reason, BigDecimal points) {}

  /** Returns the results of the criteria that are not groups, in the rubric's order. */
  public List<CriterionResult> leaves() {
    return leavesOf(criteria);
  }

  static List<CriterionResult> leavesOf(List<CriterionResult> tree) {
    List<CriterionResult> leaves = new ArrayList<>();
    for (CriterionResult result : tree) {
      if (result.criterion().isGroup()) {
        leaves.addAll(leavesOf(result.children()));
      } else {
        leaves.add(result);
      }
    }
    return Collections.unmodifiableList(leaves);
  }
}
