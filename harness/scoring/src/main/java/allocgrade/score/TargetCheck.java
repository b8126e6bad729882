package allocgrade.score;

import allocgrade.io.Decimals;
import allocgrade.rubric.Basis;
import allocgrade.run.Measure;
import allocgrade.scenario.catalog.Scenarios;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Holds the value of a measure against its target, and puts both into words. */
final class TargetCheck {
  /** Values are judged as they are shown, so that a report never reads "70% is under 70%". */
  private static final int PLACES = 4;

  private final Basis.Measured basis;
  private final Basis.Target target;
  private final boolean isShare;

  TargetCheck(Basis.Measured basis) {
    this.basis = basis;
    target = basis.target();
    isShare =
        Scenarios.measure(basis.measure()).filter(m -> m.unit() == Measure.Unit.SHARE).isPresent();
  }

  /** Judges the values of runs, by probe id. The advice is given if points are lost. */
  Evaluation judge(Map<String, Double> values, String advice) {
    double combined;
    if (basis.combine() == Basis.Combine.MEAN) {
      combined = values.values().stream().reduce(0.0, Double::sum) / values.size();
    } else {
      combined =
          target.higherIsBetter()
              ? Collections.min(values.values())
              : Collections.max(values.values());
    }
    String how = basis.combine() == Basis.Combine.MEAN ? ", as a mean of " : ", at worst of ";
    return judge(combined, values.size() == 1 ? "" : how + values.size() + " workloads", advice);
  }

  /** Judges a measure of the source; {@code places} says where to look, or is empty. */
  Evaluation judge(double value, String places) {
    return judge(value, "", places.isEmpty() ? "" : "See " + places + ".");
  }

  private Evaluation judge(double value, String scope, String advice) {
    double share = share(value);
    String measured = inWords(shown(value));
    if (share == 1) {
      return new Evaluation(
          CriterionResult.Verdict.PASSED, 1, "", measured, targetInWords(), List.of(), List.of());
    }
    return new Evaluation(
        share == 0 ? CriterionResult.Verdict.FAILED : CriterionResult.Verdict.PARTIAL,
        share,
        (AdviceWords.measure(basis.measure(), measured)
                + scope
                + ". Full points need "
                + bound(target.full())
                + ". "
                + advice)
            .strip(),
        measured,
        targetInWords(),
        List.of(),
        List.of());
  }

  String inWords(double value) {
    return inWords(shown(value));
  }

  /** Returns the share of the points that a value earns. */
  double share(double value) {
    BigDecimal shown = shown(value);
    int sign = target.higherIsBetter() ? 1 : -1;
    if (sign * shown.compareTo(target.full()) >= 0) {
      return 1;
    }
    if (sign * shown.compareTo(target.zero()) <= 0) {
      return 0;
    }
    return shown
        .subtract(target.zero())
        .divide(target.full().subtract(target.zero()), MathContext.DECIMAL64)
        .doubleValue();
  }

  String targetInWords() {
    return target.zero().compareTo(target.full()) == 0
        ? bound(target.full())
        : bound(target.full()) + " for all points, none at " + inWords(target.zero());
  }

  private BigDecimal shown(double value) {
    return Decimals.round(value, Math.max(isShare ? PLACES : PLACES - 1, target.full().scale()));
  }

  private String bound(BigDecimal value) {
    return (target.higherIsBetter() ? "at least " : "at most ") + inWords(value);
  }

  private String inWords(BigDecimal value) {
    return isShare ? Decimals.plain(value.movePointRight(2)) + "%" : Decimals.plain(value);
  }
}
