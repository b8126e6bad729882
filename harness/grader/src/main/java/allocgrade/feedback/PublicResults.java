package allocgrade.feedback;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.GradedClass;
import allocgrade.batch.Work;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.kit.RubricCopy;
import allocgrade.pipeline.Pipeline;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import java.util.ArrayList;
import java.util.List;

/**
 * Results without the hidden criteria. A hand-in is graded once more under the public part of the
 * rubric, so that nothing hidden reaches its student through a finding, a reproducer or a measure.
 */
final class PublicResults {
  private final Rubric whole;
  private final Rubric shown;
  private final GradedClass graded;

  PublicResults(GradedClass graded) {
    this.graded = graded;
    whole = graded.state().rubric();
    if (whole.leaves().stream().allMatch(Criterion::hidden)) {
      throw new InputException(
          "every criterion is hidden, so the reports would be empty. Add "
              + UserSetting.HIDDEN_CRITERIA
              + ".");
    }
    shown =
        whole.leaves().stream().anyMatch(Criterion::hidden)
            ? RubricCopy.withoutHidden(whole)
            : whole;
  }

  /** Returns the public criteria, and one line for what the others add to the true score. */
  Result of(Work work) {
    Result all = work.result();
    if (shown.equals(whole)) {
      return all;
    }
    Marks criteria = new Marks(work.marks().criteria(), null, null);
    Result part =
        score(new Pipeline(shown, handIn -> graded.observe(handIn, shown.plan())), work, criteria);
    Result sum = score(new Pipeline(whole, handIn -> all.observations()), work, criteria);
    List<Result.Adjustment> adjustments = new ArrayList<>(part.adjustments());
    adjustments.add(
        new Result.Adjustment(
            "Criteria that are not shown", requireNonNull(sum.score()).subtract(part.score())));
    adjustments.addAll(
        all.adjustments().subList(sum.adjustments().size(), all.adjustments().size()));
    return new Result(
        all.student(),
        all.status(),
        all.score(),
        all.maxScore(),
        all.passMark(),
        part.criteria(),
        part.findings(),
        adjustments,
        part.repairs(),
        "",
        part.sources(),
        part.observations());
  }

  private static Result score(Pipeline pipeline, Work work, Marks marks) {
    Result result = pipeline.grade(work.result().student(), work.handIn(), marks);
    if (result.score() == null) {
      throw new HarnessException(result.student().id() + ": " + result.harnessError());
    }
    return result;
  }
}
