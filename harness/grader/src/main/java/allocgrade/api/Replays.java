package allocgrade.api;

import allocgrade.Internal;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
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
@Internal
public final class Replays {
  /**
   * For a replay without a rubric. It gives no grade, so it takes any syntax that this JDK does.
   */
  public static final Plan DEFAULT =
      new Plan(
          Runtime.version().feature(),
          "",
          Budgets.DEFAULT,
          BankTiming.DEFAULT,
          0,
          List.of(),
          List.of());

  private Replays() {}

  static Plan plan(Trace trace, @Nullable Policy policy, Plan lab) {
    if (trace.machineOrDefault().hasBreak() && lab.language().language() == SourceLanguage.JAVA) {
      throw new InputException(
          "this trace's machine has a break, which only C can move. Give "
              + UserSetting.RUBRIC
              + " the rubric that it came from.");
    }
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
    long workPerCall = Objects.requireNonNullElse(trace.workPerCall(), lab.budgets().workPerCall());
    // The user chose the trace's length, so only a single call can be a runaway.
    Budgets budgets = new Budgets(workPerCall, Long.MAX_VALUE, lab.budgets().secondsPerCall());
    return planOf(lab, budgets, List.of(probe));
  }

  /** Returns all that compiling needs to know. */
  public static Plan withoutRuns(Plan lab) {
    return planOf(lab, lab.budgets(), List.of());
  }

  private static Plan planOf(Plan lab, Budgets budgets, List<Probe> probes) {
    return new Plan(
            lab.javaRelease(),
            lab.allocatorClass(),
            budgets,
            lab.timing(),
            0,
            probes,
            lab.starterTexts())
        .withLanguage(lab.language());
  }
}
