package allocgrade.score;

import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.observe.NearMiss;
import allocgrade.observe.Observations;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult.Verdict;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns observations into a result. It runs nothing, so new weights or marks need no rerun. */
@Internal
public final class Scorer {
  private static final int SLIP_RANK = 4;

  /** A near miss is told only if it gains more than this share of the maximum. */
  private static final BigDecimal MIN_LIFT = new BigDecimal("0.05");

  private Scorer() {}

  /**
   * Scores a hand-in. It reads no file.
   *
   * @param fileProblems what is wrong with each required file that is missing or unfit, by name
   */
  public static Result score(
      Rubric rubric,
      Student student,
      HandIn handIn,
      Observations observations,
      Map<String, String> fileProblems,
      Marks marks) {
    List<Finding> blockers = observations.blockers();
    TreeScorer tree =
        new TreeScorer(
            blockers.isEmpty()
                ? new Evaluator(rubric, handIn.sources(), fileProblems, observations)::judge
                : c -> blocked(c, blockers),
            marks,
            blockers.isEmpty());
    List<CriterionResult> criteria = tree.score(rubric.criteria());
    List<CriterionResult> leaves = Result.leavesOf(criteria);

    Total total = new Total(criteria, tree.groupCaps());
    total.atMost(rubric.maxScore(), "The total is capped at " + Decimals.plain(rubric.maxScore()));
    leaves.forEach(leaf -> applyCap(leaf, total));
    total.atLeastZero();
    total.apply(marks);
    NearMiss nearMiss = observations.nearMiss();
    Result.Lift lift = null;
    if (nearMiss != null) {
      Observations edited = new Observations(blockers, observations.build(), nearMiss.runs(), "");
      BigDecimal lifted =
          requireNonNull(score(rubric, student, handIn, edited, fileProblems, marks).score());
      boolean matters =
          lifted.subtract(total.score()).compareTo(rubric.maxScore().multiply(MIN_LIFT)) > 0;
      lift = matters ? new Result.Lift(nearMiss.location(), lifted) : null;
    }

    return new Result(
        student,
        blockers.isEmpty() ? Result.Status.GRADED : Result.Status.NOT_GRADABLE,
        total.score(),
        rubric.maxScore(),
        rubric.passMark(),
        criteria,
        blockers.isEmpty() ? deepestFirst(leaves, observations) : blockers,
        total.adjustments(),
        Stream.concat(handIn.repairs().stream(), observations.build().repairs().stream()).toList(),
        "",
        handIn.sources(),
        observations,
        lift);
  }

  /** Returns a result with no score, for a hand-in that a fault of ours kept from being graded. */
  public static Result harnessError(Rubric rubric, Student student, String message) {
    List<CriterionResult> criteria =
        new TreeScorer(
                criterion -> Evaluation.skipped("Skipped: the grader failed."), Marks.NONE, false)
            .score(rubric.criteria());
    return new Result(
        student,
        Result.Status.HARNESS_ERROR,
        null,
        rubric.maxScore(),
        rubric.passMark(),
        criteria,
        List.of(),
        List.of(),
        List.of(),
        message,
        List.of(),
        Observations.blocked(List.of()));
  }

  private static void applyCap(CriterionResult leaf, Total total) {
    BigDecimal cap = leaf.criterion().capsScoreAt();
    if (cap == null) {
      return;
    }
    String title = "'" + leaf.criterion().title() + "'";
    if (leaf.criterion().isLeftToStaff()) {
      total.atMost(
          cap.add(leaf.points()),
          "All but " + title + " counts for at most " + Decimals.plain(cap));
    } else if (leaf.verdict() == Verdict.FAILED) {
      total.atMost(cap, "Failing " + title + " caps the score at " + Decimals.plain(cap));
    } else if (leaf.verdict() == Verdict.SKIPPED) {
      total.atMost(
          cap, "Until " + title + " passes, the score is capped at " + Decimals.plain(cap));
    }
  }

  /** Puts damage before lost memory, that before wrong answers, and slips and missing work last. */
  private static List<Finding> deepestFirst(
      List<CriterionResult> leaves, Observations observations) {
    Set<String> fatal =
        observations.runs().stream()
            .flatMap(run -> Stream.ofNullable(run.failure()))
            .map(Finding::bugKey)
            .collect(Collectors.toSet());
    return leaves.stream()
        .flatMap(leaf -> leaf.findings().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(
                found -> fatal.contains(found.bugKey()) ? rank(found.kind()) : SLIP_RANK))
        .toList();
  }

  static int rank(FindingKind kind) {
    return switch (kind) {
      case LOST_MEMORY, NO_COALESCING -> 1;
      case WRONG_HOLES, WRONG_FRAGMENT_COUNT, WRONG_IS_ALLOCATED, WRONG_POLICY, SIDE_STATE -> 2;
      case INACTIVE_BANK, BANK_MISUSE, NO_BANK_REUSE -> 3;
      case NOT_IMPLEMENTED -> SLIP_RANK + 1;
      default -> 0;
    };
  }

  private static Evaluation blocked(Criterion criterion, List<Finding> blockers) {
    String why = "the hand-in could not be run (" + blockers.get(0).kind().id() + ").";
    return criterion.basis() instanceof Basis.Builds
        ? Evaluation.failed("It fails because " + why, blockers)
        : Evaluation.skipped("Skipped: " + why);
  }
}
