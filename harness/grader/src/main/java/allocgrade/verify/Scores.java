package allocgrade.verify;

import static java.util.Objects.requireNonNull;

import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares two results under one rubric. */
final class Scores {
  private Scores() {}

  static BigDecimal of(Result result) {
    return requireNonNull(result.score());
  }

  /** A cap on the total leaves points to spare on purpose, so a loss beneath it counts too. */
  static boolean isUnder(Result one, Result other) {
    int order = of(one).compareTo(of(other));
    return order < 0 || (order == 0 && uncapped(one).compareTo(uncapped(other)) < 0);
  }

  /** Returns by how much the first is ahead, for each criterion on which it is. */
  static Map<String, BigDecimal> leads(Result one, Result other) {
    Map<String, BigDecimal> leads = new LinkedHashMap<>();
    List<CriterionResult> ours = one.leaves();
    List<CriterionResult> theirs = other.leaves();
    for (int i = 0; i < ours.size(); i++) {
      BigDecimal lead = ours.get(i).points().subtract(theirs.get(i).points());
      if (lead.signum() > 0) {
        leads.put(ours.get(i).criterion().id(), lead);
      }
    }
    return leads;
  }

  private static BigDecimal uncapped(Result result) {
    return result.criteria().stream()
        .map(CriterionResult::points)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
