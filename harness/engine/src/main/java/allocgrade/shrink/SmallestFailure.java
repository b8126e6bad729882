package allocgrade.shrink;

import allocgrade.finding.Finding;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Fault;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.trace.Operations;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the smallest failing candidate so far, and is the one place that accepts a smaller one. */
final class SmallestFailure {
  /** Bounds the work on very long traces, which the count of replays alone would not. */
  private static final long MAX_OPERATIONS_REPLAYED = 3_000_000;

  private final Runner runner;
  private final Finding target;
  private final Set<Candidate> tried = new HashSet<>();
  private int replaysLeft;
  private long operationsLeft = MAX_OPERATIONS_REPLAYED;
  private Candidate best;
  private Recorder grants = new Recorder();

  SmallestFailure(Runner runner, Finding target, Candidate start, int replays) {
    this.runner = runner;
    this.target = target;
    this.best = start;
    this.replaysLeft = replays;
  }

  Candidate best() {
    return best;
  }

  /** Returns the block that the best candidate's operation at this index was granted. */
  @Nullable Block grant(int index) {
    return grants.grant(index);
  }

  boolean isOpen() {
    return replaysLeft > 0 && operationsLeft > 0;
  }

  /** Takes the candidate if it is smaller, is as fair, and fails the same way. */
  boolean offer(Candidate candidate) {
    return offer(candidate, false);
  }

  /**
   * Does the same, if the failure stays at the last operation. On a tiny memory, an earlier one is
   * likely to be another bug.
   */
  boolean offerWhole(Candidate candidate) {
    return offer(candidate, true);
  }

  private boolean offer(Candidate candidate, boolean whole) {
    Candidate tidy = candidate.tidied();
    return Candidate.SMALLER.compare(tidy, best) < 0
        && isAsFair(tidy)
        && tried.add(tidy)
        && adopt(tidy, whole ? tidy.operations().size() : 0);
  }

  /** Takes the candidate, whatever its size, if it fails the same way. */
  boolean adopt(Candidate candidate) {
    return adopt(candidate, 0);
  }

  private boolean adopt(Candidate candidate, int minOperations) {
    if (!isOpen()) {
      return false;
    }
    Outcome outcome =
        runner.replay(
            candidate.machine(),
            Operations.of(candidate.operations()),
            new Recorder(Recorder.Keep.GRANTS));
    replaysLeft--;
    operationsLeft -= outcome.operations().size();
    Optional<Fault> fault =
        sameFault(outcome, target).filter(found -> found.operation() >= minOperations);
    if (fault.isPresent()) {
      best = candidate.with(candidate.operations().subList(0, fault.get().operation()));
      grants = outcome.recorder();
    }
    return fault.isPresent();
  }

  /**
   * Returns the largest request that a fresh allocator grants on a machine; 0 if it fails to say.
   */
  int largestGrant(MachineSpec machine) {
    int[] largest = {0};
    replaysLeft--;
    runner.run(machine, null, new Recorder(), session -> largest[0] = session.largestGrant());
    return largest[0];
  }

  /** Returns the run's fault that counts as the same bug as the target, if it has one. */
  static Optional<Fault> sameFault(Outcome outcome, Finding target) {
    return outcome
        .fault(target.kind())
        .filter(fault -> fault.finding().bugKey().equals(target.bugKey()));
  }

  /**
   * A demanded grant stays fair only on the same machine, under no more pressure than before, and
   * with room to spare: where the memory is nearly full, the layout decides.
   */
  private boolean isAsFair(Candidate candidate) {
    if (!best.endsInDemand()) {
      return true;
    }
    Candidate.Pressure pressure = candidate.pressure();
    return candidate.machine().equals(best.machine())
        && pressure.isWithin(best.pressure())
        && pressure.peakBytes() <= best.machine().memoryBytes() / 3;
  }
}
