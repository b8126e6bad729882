package allocgrade.pipeline;

import allocgrade.finding.Finding;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.intake.required.RequiredFiles;
import allocgrade.io.HarnessException;
import allocgrade.observe.Observations;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import allocgrade.score.Scorer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Grades hand-ins under one rubric. Every command that gives a score goes through here. */
public final class Pipeline {
  private final Rubric rubric;
  private final Function<HandIn, Observations> observer;
  private final List<String> requiredFiles;

  /**
   * Makes a pipeline that is as thread-safe as its observer.
   *
   * @param observer has a worker compile a hand-in, run the rubric's plan and shrink the failures,
   *     or else returns what was stored of that
   */
  public Pipeline(Rubric rubric, Function<HandIn, Observations> observer) {
    this(rubric, observer, requiredFiles(rubric));
  }

  private Pipeline(
      Rubric rubric, Function<HandIn, Observations> observer, List<String> requiredFiles) {
    this.rubric = rubric;
    this.observer = observer;
    this.requiredFiles = requiredFiles;
  }

  /** Returns a pipeline that takes the files that the rubric requires as present. */
  public Pipeline excusingFiles() {
    return new Pipeline(rubric, observer, List.of());
  }

  /** Grades a hand-in. A fault of ours gives a result with no score, never a zero. */
  public Result grade(Student student, HandIn handIn, Marks marks) {
    try {
      Finding rejection = handIn.rejection();
      Observations observations =
          rejection == null ? observer.apply(handIn) : Observations.blocked(List.of(rejection));
      Map<String, String> fileProblems = RequiredFiles.problems(handIn, requiredFiles);
      return Scorer.score(rubric, student, handIn, observations, fileProblems, marks);
    } catch (HarnessException e) {
      return Scorer.harnessError(rubric, student, String.valueOf(e.getMessage()));
    }
  }

  private static List<String> requiredFiles(Rubric rubric) {
    return rubric.leaves().stream()
        .flatMap(
            leaf ->
                leaf.basis() instanceof Basis.RequiredFiles files
                    ? files.names().stream()
                    : Stream.empty())
        .distinct()
        .toList();
  }
}
