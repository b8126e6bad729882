package allocgrade.api;

import allocgrade.finding.Finding;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.intake.discover.Intake;
import allocgrade.intake.discover.Submission;
import allocgrade.io.Background;
import allocgrade.io.HarnessException;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.pipeline.Pipeline;
import allocgrade.plan.Plan;
import allocgrade.pool.WorkerPool;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import allocgrade.spi.Policy;
import allocgrade.trace.Trace;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Grades hand-ins in a pool of worker JVMs. Student code is never loaded into the caller's JVM. It
 * is safe to use from several threads.
 *
 * <pre>{@code
 * try (Grader grader = Grader.open(1)) {
 *   Result result = grader.check("src/main/java", Rubrics.load("standard"));
 * }
 * }</pre>
 */
public final class Grader implements AutoCloseable {
  private final WorkerPool pool;

  private Grader(WorkerPool pool) {
    this.pool = pool;
  }

  /** Returns a grader that runs up to {@code jobs} hand-ins at once. Workers start when needed. */
  public static Grader open(int jobs) {
    return new Grader(WorkerPool.open(jobs));
  }

  /** Starts a worker in the background, so that it is ready sooner. */
  public void warmUp() {
    pool.warmUp();
  }

  /**
   * Checks that this machine has the compiler that a plan needs. Call it before a batch: otherwise
   * each hand-in gets the status {@code HARNESS_ERROR}.
   *
   * @throws HarnessException saying what to install
   * @throws InputException if the rubric's own C does not compile
   */
  public void prepare(Plan plan) {
    pool.prepare(plan);
  }

  /**
   * Grades a folder, a file, an archive or {@code reference:NAME}.
   *
   * @throws InputException if there is no such hand-in
   */
  public Result check(String pathOrReference, Rubric rubric) {
    Submission submission = Intake.single(pathOrReference);
    return grade(submission.student(), submission.unpack("", rubric.language()), rubric);
  }

  /** Grades a hand-in. A fault of ours gives a result with the status {@code HARNESS_ERROR}. */
  public Result grade(Student student, HandIn handIn, Rubric rubric) {
    return new Pipeline(rubric, work -> observe(work, rubric.plan()))
        .grade(student, handIn, Marks.NONE);
  }

  /**
   * Replays a trace on its own machine, or on the default one. A hand-in that cannot be run gives a
   * record whose failure says why.
   *
   * @param policy what {@code usePolicy} is called with first, if anything
   */
  public RunRecord replay(HandIn handIn, Trace trace, @Nullable Policy policy) {
    return replay(handIn, () -> trace, policy);
  }

  /** Does the same, and compiles the hand-in while another thread reads the trace. */
  public RunRecord replay(HandIn handIn, Supplier<Trace> reading, @Nullable Policy policy) {
    return replay(handIn, reading, policy, Replays.DEFAULT);
  }

  /** Does the same in the language and interface of a rubric's plan, and with its budgets. */
  public RunRecord replay(
      HandIn handIn, Supplier<Trace> reading, @Nullable Policy policy, Plan lab) {
    Supplier<Plan> plan = Background.start("trace", () -> Replays.plan(reading.get(), policy, lab));
    Observations observations = observe(handIn, Replays.withoutRuns(lab), plan);
    return observations.blockers().isEmpty()
        ? observations.runs().get(0)
        : RunRecord.failed(plan.get().probes().get(0).id(), observations.blockers().get(0));
  }

  /**
   * Compiles a hand-in and runs the plan on it.
   *
   * @throws HarnessException on a fault of ours
   */
  public Observations observe(HandIn handIn, Plan plan) {
    return observe(handIn, plan, () -> plan);
  }

  private Observations observe(HandIn handIn, Plan plan, Supplier<Plan> toRun) {
    Finding rejection = handIn.rejection();
    return rejection != null
        ? Observations.blocked(List.of(rejection))
        : pool.examine(handIn.sources(), plan, toRun);
  }

  /** Says in a sentence what stands between student code and the host. */
  public String protection() {
    return pool.protection();
  }

  @Override
  public void close() {
    pool.close();
  }
}
