package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;

/** Where a hand-in's missing points went. */
@Internal
public final class Losses {
  private Losses() {}

  /** Returns the most that staff can still award. */
  public static BigDecimal pendingPoints(Result result) {
    return result.leaves().stream()
        .filter(leaf -> leaf.verdict() == Verdict.PENDING)
        .map(leaf -> leaf.criterion().points())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the automatic criterion that lost most, the first of a tie, if any lost points. */
  public static Optional<CriterionResult> largest(Result result) {
    return result.leaves().stream()
        .filter(leaf -> leaf.verdict() == Verdict.FAILED || leaf.verdict() == Verdict.PARTIAL)
        .filter(leaf -> !leaf.criterion().isLeftToStaff())
        .max(Comparator.comparing(leaf -> leaf.criterion().points().subtract(leaf.points())));
  }

  /** Returns whether the finding, or another of the same bug, costs points in the criterion. */
  public static boolean costs(Finding finding, CriterionResult criterion) {
    for (Finding other : criterion.findings()) {
      if (other.kind() == finding.kind() && other.bugKey().equals(finding.bugKey())) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a criterion measured, or else its explanation. */
  public static String reason(CriterionResult result) {
    return result.measured().isEmpty()
        ? result.explanation()
        : result.measured() + " (target: " + result.target() + ")";
  }
}
