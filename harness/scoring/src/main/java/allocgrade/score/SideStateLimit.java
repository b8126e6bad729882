package allocgrade.score;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.meter.SideState;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.rubric.Basis;
import allocgrade.scenario.Settings;
import allocgrade.scenario.check.SideStateCheck;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Holds the largest side state of any run against the limit of a {@code side-state} check. */
final class SideStateLimit {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private SideStateLimit() {}

  /** Returns a failure if the criterion has such a check, and one of these runs is over it. */
  static Optional<Evaluation> judge(
      Basis.CleanRuns criterion,
      Supplier<List<String>> visibleProbes,
      Plan plan,
      Observations observations) {
    int limit = limitOf(criterion, plan);
    if (limit == NO_LIMIT) {
      return Optional.empty();
    }
    return observations.runs().stream()
        .filter(run -> bytes(run) > limit && visibleProbes.get().contains(run.probeId()))
        .max(Comparator.comparingDouble(SideStateLimit::bytes))
        .map(
            run -> {
              Finding finding = SideState.over(limit, requireNonNull(run.sideState()));
              return Evaluation.failed(
                  Evaluation.showed(run.probeId(), finding.kind()), List.of(finding));
            });
  }

  private static int limitOf(Basis.CleanRuns criterion, Plan plan) {
    int limit = NO_LIMIT;
    for (Probe probe : plan.probes()) {
      if (probe.scenario().equals(SideStateCheck.NAME)
          && criterion.probeIds().contains(probe.id())) {
        limit = Math.min(limit, Settings.of(probe).get(SideStateCheck.LIMIT));
      }
    }
    return limit;
  }

  private static double bytes(RunRecord run) {
    return run.measures().getOrDefault(SideState.MEASURE, 0.0);
  }
}
