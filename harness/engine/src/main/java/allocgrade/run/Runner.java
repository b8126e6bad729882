package allocgrade.run;

import allocgrade.finding.Edge;
import allocgrade.finding.FindingKind;
import allocgrade.meter.Budgets;
import allocgrade.meter.Subject;
import allocgrade.meter.Violation;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Policy;
import allocgrade.trace.Operations;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An allocator class with the budgets and timing that all of its runs share. */
public final class Runner {
  private final Subject subject;
  private final Budgets budgets;
  private final BankTiming timing;
  private final Allowances allowances;
  private final Map<MachineSpec, Integer> largestGrants = new HashMap<>();
  private final Map<MachineSpec, Boolean> goodFits = new HashMap<>();
  private final Map<MachineSpec, Optional<WrongAnswer>> answersWhenFull = new HashMap<>();
  private final Map<MachineSpec, Boolean> reallocateSlips = new HashMap<>();

  public Runner(Subject subject, Budgets budgets, BankTiming timing) {
    this(subject, budgets, timing, Allowances.NONE);
  }

  private Runner(Subject subject, Budgets budgets, BankTiming timing, Allowances allowances) {
    this.subject = subject;
    this.budgets = budgets;
    this.timing = timing;
    this.allowances = allowances;
  }

  public Budgets budgets() {
    return budgets;
  }

  public Runner withWork(long perCall, long perRun) {
    Runner other =
        new Runner(
            subject, new Budgets(perCall, perRun, budgets.secondsPerCall()), timing, allowances);
    other.largestGrants.putAll(largestGrants);
    other.goodFits.putAll(goodFits);
    return other;
  }

  /**
   * Tells whether the allocator serves requests rightly, but does not refuse when it is full.
   *
   * @param orInReallocate whether a slip that only {@code reallocate} has counts too
   */
  public boolean slipsWhenFull(MachineSpec machine, boolean orInReallocate) {
    return answerWhenFull(machine) != null
        || (orInReallocate
            && reallocateSlips.computeIfAbsent(
                machine, m -> Trials.reallocateSlipsWhenFull(this, m)));
  }

  /** Tells whether this impossible size gets the same wrong answer as a request when it is full. */
  public boolean answersAsWhenFull(MachineSpec machine, int size) {
    WrongAnswer whenFull = answerWhenFull(machine);
    WrongAnswer answer = whenFull == null ? null : Trials.answerTo(this, machine, size);
    return whenFull != null && answer != null && whenFull.isAlike(answer);
  }

  /** Returns a runner that steps around these edges on this machine. */
  public Runner avoiding(Set<Edge> edges, MachineSpec machine) {
    WrongAnswer whenFull = edges.contains(Edge.FULL_MEMORY) ? answerWhenFull(machine) : null;
    return new Runner(subject, budgets, timing, new Allowances(false, Set.copyOf(edges), whenFull));
  }

  /**
   * Runs a script on a fresh allocator, to its end or its first failure. If that may be due to good
   * fit, and a trial confirms the habit, the script is run again with allowance for it.
   *
   * @param policy what {@code usePolicy} is called with after {@code init}, if anything
   */
  public Outcome run(
      MachineSpec machine, @Nullable Policy policy, Recorder recorder, Consumer<Session> script) {
    Outcome outcome = runOnce(machine, policy, recorder, script);
    boolean refusedAHole =
        outcome
            .fault(FindingKind.LOST_MEMORY)
            .or(() -> outcome.fault(FindingKind.WRONG_HOLES))
            .isPresent();
    if (refusedAHole
        && goodFits.computeIfAbsent(
            Trials.goodFitMachine(machine), trial -> Trials.isGoodFit(this, trial))) {
      return new Runner(subject, budgets, timing, allowances.withGoodFit())
          .runOnce(machine, policy, recorder, script);
    }
    return outcome;
  }

  /** Runs a script, and no trial beside it. */
  public Outcome runOnce(
      MachineSpec machine, @Nullable Policy policy, Recorder recorder, Consumer<Session> script) {
    Session session = new Session(this, machine, policy, recorder);
    try {
      session.restart();
      script.accept(session);
      return session.outcome(null);
    } catch (Violation violation) {
      return session.outcome(violation);
    }
  }

  /** Replays operations on a fresh allocator. */
  public Outcome replay(MachineSpec machine, Operations operations, Recorder recorder) {
    return run(machine, null, recorder, session -> session.replay(operations));
  }

  private @Nullable WrongAnswer answerWhenFull(MachineSpec machine) {
    return answersWhenFull
        .computeIfAbsent(machine, m -> Optional.ofNullable(Trials.answerWhenFull(this, m)))
        .orElse(null);
  }

  Heap newHeap(MachineSpec machine) {
    return new Heap(subject, machine, budgets, timing, allowances);
  }

  /** Returns what {@link Session#largestGrant} has found so far, by machine. */
  Map<MachineSpec, Integer> largestGrants() {
    return largestGrants;
  }
}
