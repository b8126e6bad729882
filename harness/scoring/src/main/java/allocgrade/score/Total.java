package allocgrade.score;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A running total that records each change made to it, so that a report can show them. */
final class Total {
  private final List<Result.Adjustment> adjustments;
  private BigDecimal score;

  /** Starts from the sum of the criteria, in which these adjustments are already counted. */
  Total(List<CriterionResult> criteria, List<Result.Adjustment> counted) {
    score = criteria.stream().map(CriterionResult::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    adjustments = new ArrayList<>(counted);
  }

  BigDecimal score() {
    return score;
  }

  List<Result.Adjustment> adjustments() {
    return List.copyOf(adjustments);
  }

  void atMost(BigDecimal most, String reason) {
    if (score.compareTo(most) > 0) {
      set(most, reason);
    }
  }

  void atLeastZero() {
    if (score.signum() < 0) {
      set(BigDecimal.ZERO, "A score is never below 0");
    }
  }

  void apply(Marks marks) {
    deduct(marks.mendPenalty(), "Deduction for the staff's correction");
    deduct(marks.latePenalty(), "Late penalty");
    Marks.Mark total = marks.total();
    if (total != null) {
      set(total.points(), withComment("Total set by staff", total));
    }
  }

  private void deduct(Marks.@Nullable Mark mark, String reason) {
    if (mark != null) {
      set(score.subtract(mark.points()).max(BigDecimal.ZERO), withComment(reason, mark));
    }
  }

  private void set(BigDecimal newScore, String reason) {
    adjustments.add(new Result.Adjustment(reason, newScore.subtract(score)));
    score = newScore;
  }

  private static String withComment(String reason, Marks.Mark mark) {
    return mark.comment().isEmpty() ? reason : reason + ": " + mark.comment();
  }
}
