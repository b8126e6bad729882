package allocgrade.verify;

import allocgrade.plan.Plan;
import allocgrade.rubric.Basis;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one known bug costs under a rubric.
 *
 * @param coveredBy the id of the first criterion that noticed the bug or is meant to, or empty
 */
public record BugTrial(KnownBug bug, Outcome outcome, String coveredBy) {
  /** Whether a rubric covers a bug, and whether it then costs anything. */
  public enum Outcome {
    PUNISHED,
    /** Covered, and yet free: a fault in the rubric. */
    UNPUNISHED,
    /** Not covered, which may be just what the course wants. */
    UNNOTICED
  }

  /** Compares the results of one allocator without and with the bug. */
  static BugTrial of(KnownBug bug, Plan plan, Result sound, Result buggy) {
    List<CriterionResult> before = sound.leaves();
    List<CriterionResult> after = buggy.leaves();
    Optional<String> noticing =
        IntStream.range(0, before.size())
            .filter(i -> notices(before.get(i), after.get(i)))
            .mapToObj(i -> before.get(i).criterion().id())
            .findFirst();
    if (noticing.isPresent()) {
      Outcome outcome = Scores.isUnder(buggy, sound) ? Outcome.PUNISHED : Outcome.UNPUNISHED;
      return new BugTrial(bug, outcome, noticing.get());
    }
    return before.stream()
        .filter(leaf -> leaf.verdict() == Verdict.PASSED && runsCheck(leaf, bug.check(), plan))
        .findFirst()
        .map(leaf -> new BugTrial(bug, Outcome.UNPUNISHED, leaf.criterion().id()))
        .orElseGet(() -> new BugTrial(bug, Outcome.UNNOTICED, ""));
  }

  /** Any edit may move a measure along its ramp a little; that alone is not noticing. */
  private static boolean notices(CriterionResult before, CriterionResult after) {
    return (after.verdict() == Verdict.FAILED || after.findings().size() > before.findings().size())
        && (before.verdict() == Verdict.PASSED || before.verdict() == Verdict.PARTIAL);
  }

  private static boolean runsCheck(CriterionResult leaf, String check, Plan plan) {
    return leaf.criterion().basis() instanceof Basis.CleanRuns runs
        && plan.probes().stream()
            .anyMatch(
                probe -> runs.probeIds().contains(probe.id()) && probe.scenario().equals(check));
  }
}
