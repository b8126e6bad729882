package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.io.HarnessException;
import allocgrade.pipeline.Pipeline;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Grades a model solution, the starter and known bugs under a rubric. */
public final class Verifier {
  private static final Student SAMPLE = Student.withId("sample");

  private final Grader grader;
  private final List<KnownBug> bugs;

  public Verifier(Grader grader, List<KnownBug> bugs) {
    this.bugs = bugs;
    this.grader = grader;
  }

  /**
   * Tries the rubric. All but the starter get full marks from staff, so that no criterion is
   * skipped for want of those points.
   *
   * @throws HarnessException on a fault of ours
   */
  public Verification verify(Rubric rubric, Solution solution) {
    Rubric own = TrialRubrics.withoutShrinking(rubric);
    Rubric bundled = TrialRubrics.forBundledCode(rubric);
    Marks marks = fullStaffMarks(rubric);
    Result model = grade(solution.handIn(), solution.isBundled() ? bundled : own, marks);
    Result starter = grade(handIn(rubric.starter()), own, Marks.NONE);
    Result sound = grade(handIn(KnownBugs.soundSources()), bundled, marks);
    List<BugTrial> trials =
        bugs.parallelStream()
            .map(
                bug ->
                    BugTrial.of(
                        bug, rubric.plan(), sound, grade(handIn(bug.sources()), bundled, marks)))
            .toList();
    boolean excused =
        solution.isBundled()
            && rubric.leaves().stream().anyMatch(c -> c.basis() instanceof Basis.RequiredFiles);
    return new Verification(rubric, solution.name(), model, excused, starter, sound, trials);
  }

  private Result grade(HandIn handIn, Rubric rubric, Marks marks) {
    Result result =
        new Pipeline(rubric, work -> grader.observe(work, rubric.plan()))
            .grade(SAMPLE, handIn, marks);
    if (result.status() == Result.Status.HARNESS_ERROR) {
      throw new HarnessException(result.harnessError());
    }
    return result;
  }

  private static HandIn handIn(List<SourceFile> sources) {
    return new HandIn(sources, List.of(), List.of(), null);
  }

  private static Marks fullStaffMarks(Rubric rubric) {
    Map<String, Marks.Mark> marks =
        rubric.leaves().stream()
            .filter(Criterion::isLeftToStaff)
            .collect(Collectors.toMap(Criterion::id, c -> new Marks.Mark(c.points(), "")));
    return new Marks(marks, null, null);
  }
}
