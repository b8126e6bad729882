package allocgrade.score;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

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
    Marks.Mark late = marks.latePenalty();
    if (late != null) {
      set(score.subtract(late.points()).max(BigDecimal.ZERO), withComment("Late penalty", late));
    }
    Marks.Mark total = marks.total();
    if (total != null) {
      set(total.points(), withComment("Total set by staff", total));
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
