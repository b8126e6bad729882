package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.io.HarnessException;
import allocgrade.pipeline.Pipeline;
import allocgrade.plan.Plan;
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
    Pipeline own = pipeline(rubric, rubric.plan().javaRelease(), rubric.plan().allocatorClass());
    // Bundled allocators know nothing of a course's Java level, class name or required files.
    int javaRelease = Math.max(rubric.plan().javaRelease(), Plan.DEFAULT_JAVA_RELEASE);
    Pipeline bundled = pipeline(rubric, javaRelease, "").excusingFiles();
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

  /** Nothing is shrunk: that changes no score, and takes most of the time when runs fail. */
  private Pipeline pipeline(Rubric rubric, int javaRelease, String allocatorClass) {
    Plan plan = rubric.plan();
    Plan trial =
        new Plan(
            javaRelease,
            allocatorClass,
            plan.budgets(),
            plan.timing(),
            0,
            plan.probes(),
            plan.starterTexts());
    return new Pipeline(rubric, work -> grader.observe(work, trial));
  }

  private static Result grade(HandIn handIn, Pipeline pipeline, Marks marks) {
    Result result = pipeline.grade(SAMPLE, handIn, marks);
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
