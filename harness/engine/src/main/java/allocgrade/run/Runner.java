package allocgrade.run;

import allocgrade.meter.Budgets;
import allocgrade.meter.Subject;
import allocgrade.meter.Violation;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Policy;
import allocgrade.trace.Operations;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An allocator class with the budgets and timing that all of its runs share. */
public final class Runner {
  private final Subject subject;
  private final Budgets budgets;
  private final BankTiming timing;
  private final Map<MachineSpec, Integer> largestGrants = new HashMap<>();

  public Runner(Subject subject, Budgets budgets, BankTiming timing) {
    this.subject = subject;
    this.budgets = budgets;
    this.timing = timing;
  }

  public Budgets budgets() {
    return budgets;
  }

  public Runner withWork(long perCall, long perRun) {
    Runner other =
        new Runner(subject, new Budgets(perCall, perRun, budgets.secondsPerCall()), timing);
    other.largestGrants.putAll(largestGrants);
    return other;
  }

  /**
   * Runs a script on a fresh allocator, to its end or its first failure.
   *
   * @param policy what {@code usePolicy} is called with after {@code init}, if anything
   */
  public Outcome run(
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

  Heap newHeap(MachineSpec machine) {
    return new Heap(subject, machine, budgets, timing);
  }

  /** Returns what {@link Session#largestGrant} has found so far, by machine. */
  Map<MachineSpec, Integer> largestGrants() {
    return largestGrants;
  }
}
