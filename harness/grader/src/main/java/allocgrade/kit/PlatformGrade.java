package allocgrade.kit;

import static java.util.Objects.requireNonNull;

import allocgrade.api.Grader;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.report.ci.TestCase;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A hand-in graded twice, so that nothing hidden can reach the student through a finding, a
 * reproducer or a measure.
 *
 * @param whole under the whole rubric: the score, and what only staff may see
 * @param shown under the public part alone, exactly as in the student's kit
 */
public record PlatformGrade(Result whole, Result shown) {
  /**
   * Grades a hand-in.
   *
   * @throws HarnessException if there is no score
   */
  public static PlatformGrade of(String submission, Rubric wholeRubric, Rubric publicPart) {
    try (Grader grader = Grader.open(1)) {
      Result whole = scored(grader.check(submission, wholeRubric));
      boolean hidesNothing = wholeRubric.leaves().stream().noneMatch(Criterion::hidden);
      return new PlatformGrade(
          whole, hidesNothing ? whole : scored(grader.check(submission, publicPart)));
    }
  }

  private static Result scored(Result result) {
    if (result.score() == null) {
      throw new HarnessException(result.harnessError());
    }
    return result;
  }

  BigDecimal score() {
    return requireNonNull(whole.score());
  }

  List<CriterionResult> hiddenCriteria() {
    return whole.leaves().stream().filter(leaf -> leaf.criterion().hidden()).toList();
  }

  /** Returns what a student reads first: the public score, and what changed it or was repaired. */
  String overview() {
    List<String> lines = new ArrayList<>();
    lines.add(
        (hiddenCriteria().isEmpty() ? "Score: " : "Score on the public criteria: ")
            + Decimals.plain(requireNonNull(shown.score()))
            + " of "
            + Decimals.plain(shown.maxScore()));
    shown
        .adjustments()
        .forEach(change -> lines.add(change.reason() + ": " + Decimals.plain(change.points())));
    lines.addAll(shown.repairs());
    TestCase.ofStatus(shown).ifPresent(status -> lines.add(status.feedback()));
    return TerminalText.clean(String.join("\n", lines));
  }
}
