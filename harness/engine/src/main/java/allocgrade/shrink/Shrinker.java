package allocgrade.shrink;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.meter.Budgets;
import allocgrade.run.Fault;
import allocgrade.run.OperationLog;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.trace.NativeFormat;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Operations;
import allocgrade.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a failing run into a finding with a small reproducer. Its budget is a count of replays. */
public final class Shrinker {
  /** Candidates often loop for ever; a small budget finds that out cheaply. */
  private static final long TRIAL_WORK_PER_CALL = 50_000;

  /** Enough for a bug that shows only at the end of a long run. */
  private static final int MAX_OPERATIONS_KEPT = 50_000;

  private final Runner runner;
  private final int replays;
  private final boolean tinyMemory;

  public Shrinker(Runner runner, int replays) {
    this(runner, replays, true);
  }

  /** On a tiny memory even the first request gets the wrong answer, which would hide the slip. */
  public static Shrinker forSlips(Runner runner, int replays) {
    return new Shrinker(runner, replays, false);
  }

  private Shrinker(Runner runner, int replays, boolean tinyMemory) {
    this.tinyMemory = tinyMemory;
    this.runner = runner;
    this.replays = replays;
  }

  /**
   * Returns the finding as its smallest trace shows it, with that trace; or as it was, if no trace
   * of a sensible length shows it.
   */
  public Finding shrink(Outcome run, Fault fault) {
    Finding finding = fault.finding();
    if (fault.operation() > OperationLog.MAX_KEPT) {
      return finding;
    }
    Candidate whole = new Candidate(run.machine(), run.operations().first(fault.operation()));
    long workPerCall = Math.min(runner.budgets().workPerCall(), TRIAL_WORK_PER_CALL);
    return search(runner.withWork(workPerCall, runner.budgets().workPerRun()), whole, finding)
        .or(() -> search(runner, whole, finding))
        .orElse(finding);
  }

  private Optional<Finding> search(Runner trials, Candidate whole, Finding finding) {
    Optional<Finding> undemanding =
        isRefusal(finding) ? Optional.empty() : searchFrom(trials, withoutDemands(whole), finding);
    // Damage that is traced to its root may show only as the refusal that it led to.
    return undemanding.or(() -> searchFrom(trials, withLastDemand(whole), finding));
  }

  private Optional<Finding> searchFrom(Runner trials, Candidate whole, Finding finding) {
    SmallestFailure smallestFailure = new SmallestFailure(trials, finding, whole, replays);
    if (!smallestFailure.adopt(whole)) {
      return Optional.empty();
    }
    if (isRefusal(finding)) {
      askForEverything(smallestFailure, finding);
    }
    new Passes(smallestFailure).runAll(tinyMemory);
    return present(smallestFailure.best(), finding);
  }

  /** Lets every request be refused. */
  private static Candidate withoutDemands(Candidate candidate) {
    return candidate.map(Shrinker::refusable).tidied();
  }

  /** Lets requests be refused, bar the last one and those that only ask for freed space again. */
  private static Candidate withLastDemand(Candidate candidate) {
    List<Operation> operations = new ArrayList<>(candidate.operations());
    operations
        .subList(0, Math.max(0, operations.size() - 1))
        .replaceAll(o -> o.op() == Op.AGAIN || o.op() == Op.REUSED ? o : refusable(o));
    return candidate.with(operations).tidied();
  }

  private static Operation refusable(Operation operation) {
    Op op =
        switch (operation.op()) {
          case MUST_ALLOCATE, MERGED, AGAIN, REUSED, FITS -> Op.ALLOCATE;
          case MUST_REALLOCATE -> Op.REALLOCATE;
          default -> operation.op();
        };
    return new Operation(op, operation.id(), operation.value());
  }

  private static boolean isRefusal(Finding finding) {
    return finding.kind() == FindingKind.LOST_MEMORY || finding.kind() == FindingKind.NO_COALESCING;
  }

  /**
   * Restates a refusal as "the largest block was granted at the start, and is refused now that all
   * is free". That needs no full memory, so it shrinks much further.
   */
  private static void askForEverything(SmallestFailure smallestFailure, Finding finding) {
    Candidate best = smallestFailure.best();
    int largest = smallestFailure.largestGrant(best.machine());
    if (largest == 0) {
      return;
    }
    int spareId = best.operations().size();
    List<Operation> operations = new ArrayList<>();
    operations.add(new Operation(Op.ALLOCATE, spareId, largest));
    operations.add(new Operation(Op.FREE, spareId, 0));
    best.operations().subList(0, spareId - 1).stream()
        .map(Shrinker::refusable)
        .forEach(operations::add);
    IntStream.range(0, spareId).forEach(id -> operations.add(new Operation(Op.FREE, id, 0)));
    Op ask = finding.kind() == FindingKind.NO_COALESCING ? Op.MERGED : Op.AGAIN;
    operations.add(new Operation(ask, spareId, largest));
    smallestFailure.adopt(best.with(operations).tidied());
  }

  /** Replays the result as a student will, under the real budgets, and draws it. */
  private Optional<Finding> present(Candidate smallest, Finding finding) {
    Operations operations = Operations.of(smallest.operations());
    if (operations.size() > MAX_OPERATIONS_KEPT) {
      return Optional.of(finding);
    }
    long workPerCall = runner.budgets().workPerCall();
    Runner asReplay = runner.withWork(workPerCall, Long.MAX_VALUE);
    Outcome outcome =
        asReplay.replay(smallest.machine(), operations, new Recorder(Recorder.Keep.ENDING));
    Long budget = workPerCall == Budgets.DEFAULT.workPerCall() ? null : workPerCall;
    String text = NativeFormat.write(new Trace(smallest.machine(), budget, operations));
    Reproducer reproducer = new Reproducer(text, operations.size(), outcome.recorder().pictures());
    return SmallestFailure.sameFault(outcome, finding)
        .map(fault -> fault.finding().withReproducer(reproducer));
  }
}
