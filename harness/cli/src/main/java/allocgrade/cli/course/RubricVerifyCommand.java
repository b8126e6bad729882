package allocgrade.cli.course;

import allocgrade.api.Grader;
import allocgrade.cli.common.ExitCodes;
import allocgrade.io.InputException;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.verify.KnownBugs;
import allocgrade.verify.Solution;
import allocgrade.verify.Verification;
import allocgrade.verify.VerificationText;
import allocgrade.verify.Verifier;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = {
      "Tells whether a rubric measures what you think.",
      "The model solution must earn all automatic points, and the starter must not pass. Each known"
          + " bug that the checks cover must lose points. Shortcuts, such as a bump pointer, must"
          + " not match an honest allocator, correct designs must not be accused, and a slip at an edge must cost once. Exits with 1 if not."
    },
    footer = {"%nExample:", "  allocgrade rubric verify my-lab --solution reference:banked"})
final class RubricVerifyCommand implements Callable<Integer> {
  /** Each worker has to warm up, which a few dozen allocators do not repay beyond this. */
  private static final int MAX_JOBS = 4;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "R",
      description = "A built-in rubric's name, or a rubric's folder or file. Default: standard.")
  @Nullable String positional;

  @Option(names = "--rubric", paramLabel = "R", description = "The same, as an option.")
  @Nullable String option;

  @Option(
      names = "--solution",
      paramLabel = "PATH",
      description = "A folder, file, archive or reference:NAME. Default: the rubric's 'solution'.")
  @Nullable String solutionPath;

  @Override
  public Integer call() {
    if (!KnownBugs.areBundled()) {
      throw RubricCommand.staffOnly("known bugs and model solutions");
    }
    Rubric rubric = Rubrics.load(rubricName());
    Solution solution =
        solutionPath == null ? Solution.of(rubric) : Solution.at(solutionPath, rubric.language());
    spec.commandLine()
        .getErr()
        .println("Grading the solution, the starter and sample allocators...");
    try (Grader grader =
        Grader.open(Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors()))) {
      Verification verification =
          new Verifier(grader, KnownBugs.all(rubric.language())).verify(rubric, solution);
      for (String line : VerificationText.lines(verification)) {
        spec.commandLine().getOut().print(TerminalText.clean(line) + "\n");
      }
      return verification.isSatisfied() ? ExitCodes.DONE : ExitCodes.UNSATISFIED;
    }
  }

  private String rubricName() {
    if (positional != null && option != null && !positional.equals(option)) {
      throw new InputException(
          "two rubrics were given, " + positional + " and " + option + ". Verify one at a time.");
    }
    return Objects.requireNonNullElse(positional, Objects.requireNonNullElse(option, "standard"));
  }
}
