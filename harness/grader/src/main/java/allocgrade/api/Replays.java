package allocgrade.api;

import allocgrade.meter.Budgets;
import allocgrade.plan.BankTiming;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.scenario.workload.Replay;
import allocgrade.spi.Policy;
import allocgrade.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the plan that replays one trace. */
final class Replays {
  /** All that compiling needs to know of any such plan. */
  static final Plan COMPILING = planOf(Budgets.DEFAULT, List.of());

  private Replays() {}

  static Plan plan(Trace trace, @Nullable Policy policy) {
    Probe probe =
        new Probe(
            "trace",
            Replay.NAME,
            trace.machineOrDefault(),
            0,
            Map.of(),
            policy,
            trace.operations().toBytes(),
            Probe.Detail.REPLAY,
            List.of());
    long workPerCall =
        Objects.requireNonNullElse(trace.workPerCall(), Budgets.DEFAULT.workPerCall());
    // The user chose the trace's length, so only a single call can be a runaway.
    Budgets budgets = new Budgets(workPerCall, Long.MAX_VALUE, Budgets.DEFAULT.secondsPerCall());
    return planOf(budgets, List.of(probe));
  }

  /** A replay gives no grade, so it takes any syntax that this JDK does. */
  private static Plan planOf(Budgets budgets, List<Probe> probes) {
    return new Plan(
        Runtime.version().feature(), "", budgets, BankTiming.DEFAULT, 0, probes, List.of());
  }
}
