package allocgrade.score;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.meter.SideState;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.rubric.Basis;
import allocgrade.scenario.Settings;
import allocgrade.scenario.check.SideStateCheck;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Holds the largest side state of any run against the limit of a {@code side-state} check. */
final class SideStateLimit {
  private SideStateLimit() {}

  /** Returns a failure if the criterion has such a check, and one of these runs is over it. */
  static Optional<Evaluation> judge(
      Basis.CleanRuns criterion, List<String> probeIds, Plan plan, Observations observations) {
    OptionalInt limit =
        plan.probes().stream()
            .filter(probe -> probe.scenario().equals(SideStateCheck.NAME))
            .filter(probe -> criterion.probeIds().contains(probe.id()))
            .mapToInt(probe -> Settings.of(probe).get(SideStateCheck.LIMIT))
            .min();
    if (limit.isEmpty()) {
      return Optional.empty();
    }
    return observations.runs().stream()
        .filter(run -> probeIds.contains(run.probeId()) && bytes(run) > limit.getAsInt())
        .max(Comparator.comparingDouble(SideStateLimit::bytes))
        .map(
            run -> {
              Finding finding = SideState.over(limit.getAsInt(), requireNonNull(run.sideState()));
              return Evaluation.failed(
                  Evaluation.showed(run.probeId(), finding.kind()), List.of(finding));
            });
  }

  private static double bytes(RunRecord run) {
    return run.measures().getOrDefault(SideState.MEASURE, 0.0);
  }
}
