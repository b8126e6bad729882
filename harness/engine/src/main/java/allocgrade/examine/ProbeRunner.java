package allocgrade.examine;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.meter.Subject;
import allocgrade.observe.RunRecord;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.shrink.Shrinker;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one allocator class through the probes of a plan. */
public final class ProbeRunner {
  /** A module smaller than this may be too small for an allocator to manage. */
  private static final int ROOMY_BYTES = 256 * 1024;

  private static final Rule GRANT_SOMETHING =
      new Rule(
          FindingKind.LOST_MEMORY,
          "A workload counts only if some of its requests are granted.",
          "Look for a limit on the size of a request that the memory itself does not set.");

  private final Runner runner;
  private final int shrinkReplays;
  private final Set<String> explainedBugs = new HashSet<>();

  public ProbeRunner(Subject subject, Plan plan) {
    runner = new Runner(subject, plan.budgets(), plan.timing());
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
        explained(outcome, record.failure()), explained(outcome, record.warning()));
  }

  private @Nullable Finding explained(Outcome outcome, @Nullable Finding finding) {
    if (finding == null || !needsExplaining(finding)) {
      return finding;
    }
    explainedBugs.add(finding.bugKey());
    return outcome
        .fault(finding.kind())
        .map(fault -> new Shrinker(runner, shrinkReplays).shrink(outcome, fault))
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
    Outcome outcome =
        runner.run(
            probe.machine(),
            probe.policy(),
            recorder,
            session -> scenario.run(session, Settings.of(probe)));
    boolean refusedAll =
        outcome.failure() == null
            && outcome.measures().getOrDefault("granted", 0.0) == 0
            && outcome.measures().getOrDefault("refused", 0.0) > 0;
    return refusedAll && probe.detail() != Probe.Detail.REPLAY
        ? judgeRefusingAll(outcome)
        : outcome;
  }

  /** Refusing everything is right only on a small machine, and only if a roomy one is served. */
  private Outcome judgeRefusingAll(Outcome outcome) {
    MachineSpec machine = outcome.machine();
    boolean small = machine.moduleBytes() < ROOMY_BYTES;
    Outcome trial =
        runner.run(
            small ? roomy(machine) : machine,
            null,
            new Recorder(),
            session -> {
              session.require(1);
              if (!small) {
                throw session.fail(
                    "allocate",
                    GRANT_SOMETHING.broken(
                        "Every request of the workload was refused.",
                        "some granted",
                        "none granted"));
              }
            });
    return trial.failure() == null ? outcome : trial;
  }

  private static MachineSpec roomy(MachineSpec small) {
    return small.banked()
        ? MachineSpec.banked(
            1, ROOMY_BYTES / small.bankBytes() + 1, small.bankBytes(), small.alignment())
        : MachineSpec.flat(ROOMY_BYTES, small.alignment());
  }
}
