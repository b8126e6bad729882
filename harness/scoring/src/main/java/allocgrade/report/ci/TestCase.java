package allocgrade.report.ci;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.io.Decimals;
import allocgrade.report.terminal.FindingText;
import allocgrade.report.terminal.TerminalText;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A criterion seen as a test.
 *
 * @param name unique within a result
 * @param summary one line: the points and why
 * @param feedback the summary, then every finding in full
 * @param location the student's line that the first finding names, if it names one
 */
public record TestCase(
    String name,
    Outcome outcome,
    String summary,
    String feedback,
    @Nullable SourceLocation location) {

  /** The outcomes that test runners know. */
  public enum Outcome {
    PASSED,
    /** Points were lost, some or all. */
    FAILED,
    /** A prerequisite failed, or staff have yet to mark it. */
    SKIPPED,
    /** A fault of the harness. */
    ERROR
  }

  /** Returns a test for each criterion, after the one that {@link #ofStatus} gives. */
  public static List<TestCase> allOf(Result result) {
    return Stream.concat(
            ofStatus(result).stream(), result.leaves().stream().map(leaf -> of(leaf, result)))
        .toList();
  }

  /**
   * Returns a test that does not pass if the hand-in was not graded. Its criteria are then skipped,
   * which alone a test runner would show as a success.
   */
  public static Optional<TestCase> ofStatus(Result result) {
    String name = "The hand-in can be graded";
    return switch (result.status()) {
      case GRADED -> Optional.empty();
      case NOT_GRADABLE ->
          Optional.of(
              of(name, Outcome.FAILED, "The hand-in cannot be graded.", result.findings(), result));
      case HARNESS_ERROR -> {
        String summary = "The grader failed, and gave no score: " + result.harnessError();
        yield Optional.of(of(name, Outcome.ERROR, summary, List.of(), result));
      }
    };
  }

  /** Returns the test for one of the result's criteria. */
  public static TestCase of(CriterionResult leaf, Result result) {
    String name = leaf.criterion().title() + " [" + leaf.criterion().id() + "]";
    return of(name, outcome(leaf.verdict()), summary(leaf), leaf.findings(), result);
  }

  private static TestCase of(
      String name, Outcome outcome, String summary, List<Finding> findings, Result result) {
    StringBuilder feedback = new StringBuilder(TerminalText.clean(summary));
    for (Finding finding : findings) {
      feedback.append("\n\n").append(FindingText.plain(finding, result.sources()).stripTrailing());
    }
    SourceLocation location = findings.isEmpty() ? null : findings.get(0).location();
    return new TestCase(
        TerminalText.clean(name),
        outcome,
        TerminalText.clean(summary),
        feedback.toString(),
        location);
  }

  private static Outcome outcome(Verdict verdict) {
    return switch (verdict) {
      case PASSED -> Outcome.PASSED;
      case PARTIAL, FAILED -> Outcome.FAILED;
      case SKIPPED, PENDING -> Outcome.SKIPPED;
    };
  }

  private static String summary(CriterionResult leaf) {
    String points =
        Decimals.plain(leaf.points()) + " of " + Decimals.plain(leaf.criterion().points());
    String why =
        leaf.explanation().isEmpty() && !leaf.measured().isEmpty()
            ? "Measured " + leaf.measured() + "."
            : leaf.explanation();
    return (points + " points. " + why).strip();
  }
}
