package allocgrade.verify;

import allocgrade.rubric.Basis;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;

/**
 * A sound allocator that other allocators are compared with.
 *
 * @param name as it is called in a sentence
 */
record Baseline(String name, Sample sample, Result result) {
  /** Grades the sample in the wrapper of its variants, which adds a few bytes of side state. */
  static Baseline of(String name, Sample sample, SampleGrader samples) {
    return new Baseline(name, sample, samples.grade(sample.wrapped()));
  }

  /** Tells whether it is a design for this lab: no check finds fault with it, or is skipped. */
  boolean suitsTheLab() {
    return result.findings().isEmpty()
        && result.leaves().stream()
            .noneMatch(
                leaf ->
                    leaf.verdict() == Verdict.SKIPPED
                        && leaf.criterion().basis() instanceof Basis.CleanRuns);
  }
}
