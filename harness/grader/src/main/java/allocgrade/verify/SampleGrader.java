package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.Student;
import allocgrade.io.HarnessException;
import allocgrade.pipeline.Pipeline;
import allocgrade.plan.LanguageSpec;
import allocgrade.plan.Plan;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Grades allocators under a rubric that is being tried. Nothing is shrunk: that changes no score,
 * and takes most of the time when runs fail. It is safe to use from several threads.
 */
public record SampleGrader(Grader grader, Rubric rubric) {
  private static final Student STUDENT = Student.withId("sample");

  LanguageSpec language() {
    return rubric.plan().language();
  }

  boolean isJava() {
    return rubric.language() == SourceLanguage.JAVA;
  }

  /** Grades the course's own code as a student's would be. */
  Result asHandIn(HandIn handIn, Marks marks) {
    return grade(
        pipeline(rubric.plan().javaRelease(), rubric.plan().allocatorClass(), language()),
        handIn,
        marks);
  }

  /**
   * Grades a sample with full marks from staff. It knows nothing of a course's Java level, class
   * name or required files, so it is excused from those.
   *
   * @throws HarnessException on a fault of ours
   */
  public Result grade(Sample sample) {
    return grade(sample, fullStaffMarks());
  }

  Result grade(Sample sample, Marks marks) {
    int javaRelease = Math.max(rubric.plan().javaRelease(), Plan.DEFAULT_JAVA_RELEASE);
    Pipeline pipeline =
        pipeline(javaRelease, sample.allocatorClass(), sample.language()).excusingFiles();
    return grade(pipeline, sample.handIn(), marks);
  }

  /** With these, no criterion is skipped for want of points that staff give. */
  Marks fullStaffMarks() {
    Map<String, Marks.Mark> marks =
        rubric.leaves().stream()
            .filter(Criterion::isLeftToStaff)
            .collect(Collectors.toMap(Criterion::id, c -> new Marks.Mark(c.points(), "")));
    return new Marks(marks, null, null);
  }

  private Pipeline pipeline(int javaRelease, String allocatorClass, LanguageSpec language) {
    Plan plan = rubric.plan();
    Plan trial =
        new Plan(
                javaRelease,
                allocatorClass,
                plan.budgets(),
                plan.timing(),
                0,
                plan.probes(),
                plan.starterTexts())
            .withLanguage(language);
    return new Pipeline(rubric, work -> grader.observe(work, trial));
  }

  private static Result grade(Pipeline pipeline, HandIn handIn, Marks marks) {
    Result result = pipeline.grade(STUDENT, handIn, marks);
    if (result.status() == Result.Status.HARNESS_ERROR) {
      throw new HarnessException(result.harnessError());
    }
    return result;
  }
}
