package allocgrade.score;

import allocgrade.finding.Finding;
import allocgrade.rubric.Criterion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How a hand-in did on one criterion.
 *
 * @param points negative where a penalty applies
 * @param explanation why, in a sentence; may be empty for a pass
 * @param measured the value that was held against the target, in words such as {@code 71.2%}, or
 *     empty
 * @param target that target in words, or empty
 * @param findings those of the result's findings that cost points here
 * @param staffComment what staff wrote with their mark or override, or empty
 * @param overridden whether staff replaced the automatic points
 */
public record CriterionResult(
    Criterion criterion,
    Verdict verdict,
    BigDecimal points,
    String explanation,
    String measured,
    String target,
    List<Finding> findings,
    String staffComment,
    boolean overridden,
    List<CriterionResult> children) {

  /** The outcome of a criterion. */
  public enum Verdict {
    PASSED,
    /** Some of the points. */
    PARTIAL,
    FAILED,
    /** A prerequisite failed, or nothing could be run. */
    SKIPPED,
    /** Staff have yet to mark it. */
    PENDING;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns this result and all below it, in the rubric's order. */
  public Stream<CriterionResult> flatten() {
    List<CriterionResult> all = new ArrayList<>();
    addTo(all);
    return all.stream();
  }

  private void addTo(List<CriterionResult> all) {
    all.add(this);
    for (CriterionResult child : children) {
      child.addTo(all);
    }
  }
}
