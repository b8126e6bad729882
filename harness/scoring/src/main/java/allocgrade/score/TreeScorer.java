package allocgrade.score;

import allocgrade.io.Decimals;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.score.CriterionResult.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Scores a rubric's criteria in order, for one hand-in, minding prerequisites and staff marks. */
final class TreeScorer {
  private final Function<Criterion, Evaluation> judge;
  private final Marks marks;

  /** Whether a skipped criterion costs its penalty. It does not if nothing could be run. */
  private final boolean skipsCost;

  /** For each criterion that did not pass automatically, the first criterion to blame for that. */
  private final Map<String, Criterion> firstFailure = new HashMap<>();

  private final List<Result.Adjustment> groupCaps = new ArrayList<>();
  private BigDecimal earned = BigDecimal.ZERO;

  TreeScorer(Function<Criterion, Evaluation> judge, Marks marks, boolean skipsCost) {
    this.skipsCost = skipsCost;
    this.judge = judge;
    this.marks = marks;
  }

  List<CriterionResult> score(List<Criterion> criteria) {
    return score(criteria, null);
  }

  /** Returns what the caps of groups took off the sum of their criteria. */
  List<Result.Adjustment> groupCaps() {
    return groupCaps;
  }

  private List<CriterionResult> score(
      List<Criterion> criteria, @Nullable BigDecimal earnedBeforeGroup) {
    List<CriterionResult> results = new ArrayList<>();
    for (Criterion criterion : criteria) {
      // A group's points cannot help its own later criteria over the group's threshold.
      BigDecimal before = earnedBeforeGroup != null ? earnedBeforeGroup : earned;
      results.add(
          criterion.basis() instanceof Basis.Group group
              ? group(
                  criterion,
                  score(group.children(), criterion.requiresPoints().signum() > 0 ? before : null))
              : leaf(criterion, before));
    }
    return results;
  }

  private CriterionResult leaf(Criterion criterion, BigDecimal earnedBefore) {
    Evaluation evaluation =
        unmetPrerequisite(criterion, earnedBefore)
            .orElseGet(
                () -> criterion.isLeftToStaff() ? Evaluation.pending() : judge.apply(criterion));
    if (evaluation.verdict() != Verdict.PASSED && !criterion.isLeftToStaff()) {
      firstFailure.putIfAbsent(criterion.id(), criterion);
    }
    Marks.Mark mark = marks.criteria().get(criterion.id());
    BigDecimal withoutSlips = points(criterion, evaluation);
    BigDecimal automatic = lessSlips(withoutSlips, criterion, evaluation);
    BigDecimal points = mark != null ? mark.points() : automatic;
    // Nor does a slip keep a hand-in under a threshold.
    earned = earned.add(mark != null ? points : withoutSlips);
    return new CriterionResult(
        criterion,
        mark != null ? verdictOf(points, criterion) : verdict(automatic, criterion, evaluation),
        points,
        mark != null && criterion.isLeftToStaff() ? "" : explanation(criterion, evaluation),
        evaluation.measured(),
        evaluation.target(),
        evaluation.findings(),
        mark != null ? mark.comment() : "",
        mark != null && !criterion.isLeftToStaff(),
        List.of());
  }

  private Optional<Evaluation> unmetPrerequisite(Criterion criterion, BigDecimal earnedBefore) {
    for (String required : criterion.requires()) {
      Criterion failed = firstFailure.get(required);
      if (failed != null) {
        if (!criterion.isLeftToStaff()) {
          firstFailure.put(criterion.id(), failed);
        }
        return Optional.of(Evaluation.skipped("Skipped until '" + failed.id() + "' passes."));
      }
    }
    if (earnedBefore.compareTo(criterion.requiresPoints()) < 0
        && criterion.requiresPoints().signum() > 0) {
      return Optional.of(
          Evaluation.skipped(
              "Skipped: it counts once the criteria before it earn "
                  + Decimals.plain(criterion.requiresPoints())
                  + " points, and they earn "
                  + Decimals.plain(earnedBefore)
                  + "."));
    }
    return Optional.empty();
  }

  private static BigDecimal lessSlips(
      BigDecimal points, Criterion criterion, Evaluation evaluation) {
    BigDecimal least = criterion.penalty().negate();
    BigDecimal left = points;
    for (Slips.Charge slip : evaluation.slips()) {
      left = slip.maxCost() == null ? least : left.subtract(slip.maxCost()).max(least);
    }
    return left;
  }

  /** A slip fails a criterion that is about it. Elsewhere it must not set off a cap. */
  private static Verdict verdict(BigDecimal points, Criterion criterion, Evaluation evaluation) {
    if (evaluation.slips().isEmpty()
        || evaluation.verdict() == Verdict.FAILED
        || evaluation.verdict() == Verdict.SKIPPED) {
      return evaluation.verdict();
    }
    boolean failed =
        evaluation.slips().stream().anyMatch(slip -> slip.maxCost() == null)
            || (points.signum() <= 0 && criterion.capsScoreAt() == null);
    return failed ? Verdict.FAILED : Verdict.PARTIAL;
  }

  private String explanation(Criterion criterion, Evaluation evaluation) {
    boolean penalised =
        skipsCost && evaluation.verdict() == Verdict.SKIPPED && criterion.penalty().signum() > 0;
    return evaluation.explanation() + (penalised ? " Its penalty applies until it passes." : "");
  }

  private BigDecimal points(Criterion criterion, Evaluation evaluation) {
    return switch (evaluation.verdict()) {
      case PASSED -> criterion.points();
      case PENDING -> BigDecimal.ZERO;
      case SKIPPED -> skipsCost ? criterion.penalty().negate() : BigDecimal.ZERO;
      case FAILED -> criterion.penalty().negate();
      // Rounded down, so that falling short never shows as full points.
      case PARTIAL ->
          criterion
              .points()
              .add(criterion.penalty())
              .multiply(Decimals.round(evaluation.share(), 12))
              .subtract(criterion.penalty())
              .setScale(2, RoundingMode.FLOOR);
    };
  }

  private CriterionResult group(Criterion group, List<CriterionResult> children) {
    BigDecimal sum =
        children.stream().map(CriterionResult::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal points = sum.min(group.points());
    if (points.compareTo(sum) < 0) {
      groupCaps.add(
          new Result.Adjustment(
              "'" + group.title() + "' counts for at most " + Decimals.plain(group.points()),
              points.subtract(sum)));
      earned = earned.add(points.subtract(sum));
    }
    children.stream()
        .map(child -> firstFailure.get(child.criterion().id()))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(failed -> firstFailure.put(group.id(), failed));
    Set<Verdict> verdicts =
        children.stream().map(CriterionResult::verdict).collect(Collectors.toSet());
    Verdict verdict;
    if (verdicts.size() == 1) {
      verdict = verdicts.iterator().next();
    } else if (verdicts.equals(Set.of(Verdict.PASSED, Verdict.PENDING))) {
      verdict = Verdict.PENDING;
    } else {
      verdict = verdictOf(points, group);
    }
    return new CriterionResult(group, verdict, points, "", "", "", List.of(), "", false, children);
  }

  private static Verdict verdictOf(BigDecimal points, Criterion criterion) {
    if (points.compareTo(criterion.points()) >= 0) {
      return Verdict.PASSED;
    }
    return points.signum() > 0 ? Verdict.PARTIAL : Verdict.FAILED;
  }
}
