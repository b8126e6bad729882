package allocgrade.examine;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.meter.Subject;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.run.Bench;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Session;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Scenarios;
import allocgrade.scenario.Settings;
import allocgrade.shrink.Shrinker;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one allocator class through the probes of a plan. */
public final class Examiner {
  /** On a memory of at least this size, granting nothing at all is a failure. */
  private static final int ROOMY_BYTES = 1024;

  private static final Rule GRANT_SOMETHING =
      new Rule(
          FindingKind.LOST_MEMORY,
          "A workload counts only if some of its requests are granted.",
          "Look for a limit on the size of a request that the memory itself does not set.");

  private final Bench bench;
  private final int shrinkReplays;
  private final Set<String> explainedBugs = new HashSet<>();

  public Examiner(Subject subject, Plan plan) {
    bench = new Bench(subject, plan.budgets(), plan.timing());
    shrinkReplays = plan.shrinkReplays();
  }

  public RunRecord run(Probe probe) {
    return outcome(probe, Recorder.of(probe.detail())).toRecord(probe.id());
  }

  /**
   * Shrinks and draws the record's findings, unless an earlier call has done so for the same bug.
   * Returns the record itself if there is nothing to do.
   */
  public RunRecord explain(Probe probe, RunRecord record) {
    if (shrinkReplays == 0
        || probe.detail() == Probe.Detail.REPLAY
        || record.findings().stream().noneMatch(this::needsExplaining)) {
      return record;
    }
    Outcome outcome = outcome(probe, new Recorder());
    return record.withFindings(
        explained(probe, outcome, record.failure()), explained(probe, outcome, record.warning()));
  }

  private @Nullable Finding explained(Probe probe, Outcome outcome, @Nullable Finding finding) {
    if (finding == null || !needsExplaining(finding)) {
      return finding;
    }
    explainedBugs.add(finding.bugKey());
    return outcome
        .fault(finding.kind())
        .map(
            fault ->
                new Shrinker(bench, shrinkReplays)
                    .shrink(probe.machine(), outcome.operations(), fault))
        .orElse(finding);
  }

  /** Running out of time or heap again would cost the worker, and no trace shows side state. */
  private boolean needsExplaining(Finding finding) {
    return switch (finding.kind()) {
      case TIME_LIMIT, MEMORY_LIMIT, SIDE_STATE -> false;
      default -> !explainedBugs.contains(finding.bugKey());
    };
  }

  private Outcome outcome(Probe probe, Recorder recorder) {
    Scenario scenario = Scenarios.named(probe.scenario()).orElseThrow();
    return bench.run(
        probe.machine(),
        probe.policy(),
        recorder,
        session -> {
          scenario.run(session, Settings.of(probe));
          if (probe.detail() != Probe.Detail.REPLAY) {
            rejectRefusingAll(session);
          }
        });
  }

  private static void rejectRefusingAll(Session session) {
    long refused = session.tally().refused();
    if (refused > 0
        && session.tally().granted() == 0
        && session.machine().moduleBytes() >= ROOMY_BYTES) {
      session.require(1); // If even this is refused, it makes the simpler finding.
      throw session.fail(
          "allocate",
          GRANT_SOMETHING.broken(
              "All " + refused + " requests of the workload were refused.",
              "some granted",
              "none granted"));
    }
  }
}
