package allocgrade.pool;

import allocgrade.intake.SourceFile;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import allocgrade.worker.Request;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/** Compiles and runs hand-ins in long-lived child JVMs, which start when they are first needed. */
public final class WorkerPool implements AutoCloseable {
  /** Compiling takes about a fifth of the time that running does. */
  private static final int RUNNERS_PER_COMPILER = 4;

  private final Launcher launcher;
  private final Workers runners;

  /**
   * Warming Java's compiler costs a worker seconds, so only a few workers compile, for all. In a
   * pool of one, they are the runners.
   */
  private final Workers compilers;

  private final ParentStages stages;

  /** Every job shares this, except one that needs the machine to itself. */
  private final ReadWriteLock machine = new ReentrantReadWriteLock(true);

  private final Runnable afterUse;

  WorkerPool(int size, Launcher launcher, Runnable afterUse) {
    if (size < 1) {
      throw new IllegalArgumentException("a pool needs at least one worker, not " + size);
    }
    this.launcher = launcher;
    this.runners = new Workers(launcher, size);
    this.compilers =
        size == 1 ? runners : new Workers(launcher, (size - 1) / RUNNERS_PER_COMPILER + 1);
    this.stages = new ParentStages(launcher.mayConfine());
    this.afterUse = afterUse;
  }

  /**
   * Opens a pool that examines up to {@code size} hand-ins at once.
   *
   * @throws InputException if {@code ALLOCGRADE_SANDBOX} has a value that it cannot have
   */
  public static WorkerPool open(int size) {
    JavaCommand java = JavaCommand.ofThisJvm();
    ClassArchive archive = new ClassArchive(java, ClassArchive.defaultFolder());
    List<Protection> choices = Protection.choices(System.getenv(Protection.VARIABLE));
    return new WorkerPool(size, new Launcher(java, choices, archive), archive::makeInBackground);
  }

  /**
   * Starts what the first hand-in needs in the background, unless that has been started already.
   */
  public void warmUp() {
    compilers.warmUp(List.of(new Request.WarmUp(compilers.equals(runners))));
    runners.warmUp(List.of());
  }

  /**
   * Checks that the plan's language can be compiled here.
   *
   * @throws HarnessException saying what to install
   */
  public void prepare(Plan plan) {
    stages.prepare(plan);
  }

  /**
   * Compiles the sources and runs the plan, waiting for a free worker if need be. Thread-safe.
   *
   * @throws HarnessException if that fails through no fault of the hand-in, on two workers in turn
   */
  public Observations examine(List<SourceFile> sources, Plan plan) {
    return examine(sources, plan, () -> plan);
  }

  /**
   * Does the same while the plan to run is still being made.
   *
   * @param plan says how to compile
   * @param toRun is asked once the sources are compiled, and again if that is retried
   */
  public Observations examine(List<SourceFile> sources, Plan plan, Supplier<Plan> toRun) {
    try {
      return attempt(sources, plan, toRun, /* isRetry= */ false);
    } catch (WorkerFailure first) {
      try {
        return attempt(sources, plan, toRun, /* isRetry= */ true);
      } catch (WorkerFailure second) {
        throw new HarnessException("a worker failed twice: " + second.getMessage(), second);
      }
    }
  }

  /** Says in a sentence what confines the workers. It starts one, if none has been started. */
  public String protection() {
    return launcher.protection();
  }

  /** Ends all workers. Jobs that are under way fail. */
  @Override
  public void close() {
    boolean compiled = compilers.close();
    if (runners.close() || compiled) {
      afterUse.run();
    }
  }

  /** Shrinking changes no score, so on a second try a lost worker only leaves findings unshrunk. */
  private Observations attempt(
      List<SourceFile> sources, Plan plan, Supplier<Plan> toRun, boolean isRetry)
      throws WorkerFailure {
    Build built = compile(sources, plan, isRetry);
    try (WorkerLease lease = new WorkerLease(runners, machine, plan, isRetry)) {
      HandInJob job = new HandInJob(lease, plan);
      job.observe(built, toRun);
      try {
        job.explain(sources, build -> stages.withEdits(build, sources, plan));
      } catch (WorkerFailure.Lost lost) {
        if (!isRetry) {
          throw lost;
        }
      }
      return ParentStages.worded(job.observations(), plan);
    }
  }

  private Build compile(List<SourceFile> sources, Plan plan, boolean isRetry) throws WorkerFailure {
    if (stages.compiles(plan)) {
      // The compiler is a process of its own, which takes a core as a runner does.
      runners.beginTurn();
      try {
        return stages.compile(sources, plan);
      } finally {
        runners.endTurn();
      }
    }
    try (WorkerLease lease = new WorkerLease(compilers, machine, plan, isRetry)) {
      return new HandInJob(lease, plan).compile(sources);
    }
  }
}
