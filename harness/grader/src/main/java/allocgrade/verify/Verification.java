package allocgrade.verify;

import static java.util.Objects.requireNonNull;

import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.util.List;

/**
 * How a rubric scored allocators whose worth is known.
 *
 * @param solutionName the model solution, as it was named
 * @param sound the allocator that the known bugs are put into, without any
 * @param excusedFiles whether the solution was spared the files that the rubric requires
 * @param order what came of the shortcuts, the sound designs and the edge slips
 */
public record Verification(
    Rubric rubric,
    String solutionName,
    Result solution,
    boolean excusedFiles,
    Result starter,
    Result sound,
    List<BugTrial> bugs,
    List<Remark> order) {

  /** Returns the automatic criteria that the model solution does not pass. */
  public List<CriterionResult> shortfalls() {
    return solution.leaves().stream()
        .filter(leaf -> !leaf.criterion().isLeftToStaff())
        .filter(leaf -> leaf.verdict() != CriterionResult.Verdict.PASSED)
        .toList();
  }

  public boolean starterBuilds() {
    return starter.status() == Result.Status.GRADED;
  }

  public boolean starterPasses() {
    return requireNonNull(starter.score()).compareTo(rubric.passMark()) >= 0;
  }

  public List<BugTrial> bugsThatAre(BugTrial.Outcome outcome) {
    return bugs.stream().filter(trial -> trial.outcome() == outcome).toList();
  }

  public boolean isSatisfied() {
    return shortfalls().isEmpty()
        && starterBuilds()
        && !starterPasses()
        && bugsThatAre(BugTrial.Outcome.UNPUNISHED).isEmpty()
        && order.stream().noneMatch(remark -> remark.level() == Remark.Level.FAILED);
  }
}
