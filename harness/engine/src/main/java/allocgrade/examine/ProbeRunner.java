package allocgrade.examine;

import allocgrade.finding.Edge;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.meter.SideState;
import allocgrade.meter.SideStatePeak;
import allocgrade.meter.Subject;
import allocgrade.observe.RunRecord;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.run.Fault;
import allocgrade.run.OperationLog;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.run.Session;
import allocgrade.run.Trials;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.scenario.check.Placement;
import allocgrade.scenario.check.SideStateCheck;
import allocgrade.shrink.Shrinker;
import allocgrade.spi.Policy;
import allocgrade.trace.Operation;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
  private final boolean hasSeveralPolicies;
  private final boolean capsSideState;
  private final List<String> profiled;
  private final Set<String> explainedBugs = new HashSet<>();
  private SideState describedPeak = SideState.NONE;
  private @Nullable Finding peakInWords;

  public ProbeRunner(Subject subject, Plan plan) {
    runner = new Runner(subject, plan.budgets(), plan.timing());
    shrinkReplays = plan.shrinkReplays();
    hasSeveralPolicies =
        plan.probes().stream().flatMap(ProbeRunner::policiesOf).distinct().count() > 1;
    capsSideState =
        plan.probes().stream().anyMatch(probe -> probe.scenario().equals(SideStateCheck.NAME));
    profiled = plan.diagnosis().profiledProbes();
  }

  /**
   * Runs a probe. If it fails only at an edge, that is its warning, and the run steps around it.
   */
  public RunRecord run(Probe probe) {
    SideStatePeak sideState = capsSideState ? new SideStatePeak() : null;
    Outcome outcome = outcome(runner, probe, recorder(probe), sideState);
    Fault failure = outcome.failure();
    Outcome around = stepAroundEdges(probe, outcome, sideState);
    RunRecord record = around.toRecord(probe.id());
    if (failure != null && around.failure() == null) {
      record = record.withFindings(null, edgeOf(probe, outcome).explain(failure.finding()));
    }
    return sideState == null
        ? record
        : record.withSideState(sideState.peak().bytes(), describe(sideState.peak()));
  }

  /** Most runs of an allocator have the very same peak. */
  @SuppressWarnings("ReferenceEquality")
  private Finding describe(SideState peak) {
    if (peakInWords == null || peak != describedPeak) {
      describedPeak = peak;
      peakInWords = peak.describe();
    }
    return peakInWords;
  }

  /** Replays a trace on one instance of the allocator, and so with no trial beside it. */
  public RunRecord runOnce(Probe probe) {
    return runner
        .runOnce(probe.machine(), probe.policy(), Recorder.of(probe.detail()), script(probe))
        .toRecord(probe.id());
  }

  /** Runs a failed probe again without the edges that may be to blame, if there are any. */
  private Outcome stepAroundEdges(Probe probe, Outcome outcome, @Nullable SideStatePeak sideState) {
    Fault failure = outcome.failure();
    if (failure == null
        || probe.detail() == Probe.Detail.REPLAY
        || !canBeReplayed(failure.finding())) {
      return outcome;
    }
    // One run stops at the first edge, so the next may meet another.
    Set<Edge> avoided = EnumSet.noneOf(Edge.class);
    Outcome latest = outcome;
    while (latest.failure() != null && avoided.addAll(edgesToBlame(probe.machine(), latest))) {
      latest =
          outcome(runner.avoiding(avoided, probe.machine()), probe, recorder(probe), sideState);
    }
    return latest;
  }

  private Set<Edge> edgesToBlame(MachineSpec machine, Outcome failed) {
    OperationLog operations = failed.operations();
    Set<Edge> edges = operations.edgesMet();
    if (operations.mayHaveFilled(machine)
        && runner.slipsWhenFull(machine, operations.reallocates())) {
      edges.add(Edge.FULL_MEMORY);
    }
    return edges;
  }

  private Recorder recorder(Probe probe) {
    Recorder recorder = Recorder.of(probe.detail());
    return profiled.contains(probe.id()) ? recorder.profiling() : recorder;
  }

  /** Names the edge that a run failed at, given that it passes without them all. */
  private Edge edgeOf(Probe probe, Outcome failed) {
    MachineSpec machine = probe.machine();
    Operation last = failed.operations().last().filter(o -> o.op().hasSize()).orElse(null);
    Edge edge = last == null ? null : Edge.ofSize(last.value(), machine.moduleBytes());
    if (last != null && edge != null) {
      // Returning 0 for every refusal is one slip, whichever request shows it.
      boolean asWhenFull =
          edge == Edge.ZERO_SIZE
              ? runner.answersAsWhenFull(machine, last.value())
              : runner.slipsWhenFull(machine, !last.op().allocates());
      return asWhenFull ? Edge.FULL_MEMORY : edge;
    }
    if (runner.slipsWhenFull(machine, failed.operations().reallocates())) {
      return Edge.FULL_MEMORY;
    }
    // The damage showed only later.
    Runner withoutZero = runner.avoiding(Set.of(Edge.ZERO_SIZE), machine);
    return outcome(withoutZero, probe, new Recorder(), null).failure() == null
        ? Edge.ZERO_SIZE
        : Edge.HUGE_SIZE;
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
    Outcome outcome = outcome(runner, probe, new Recorder(), null);
    Finding warning = record.warning();
    Fault slip = outcome.failure();
    if (warning != null && slip != null && Edge.of(warning).isPresent()) {
      explainedBugs.add(warning.bugKey());
      Finding shrunk = Shrinker.forSlips(runner, shrinkReplays).shrink(outcome, slip);
      return record.withFindings(null, Edge.of(warning).get().explain(shrunk));
    }
    Outcome around = stepAroundEdges(probe, outcome, null);
    return record.withFindings(explained(around, record.failure()), explained(around, warning));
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

  private boolean needsExplaining(Finding finding) {
    return canBeReplayed(finding) && !explainedBugs.contains(finding.bugKey());
  }

  /** Running out of time or heap again would cost the worker, and no trace shows side state. */
  private static boolean canBeReplayed(Finding finding) {
    return switch (finding.kind()) {
      case TIME_LIMIT, MEMORY_LIMIT, SIDE_STATE -> false;
      default -> true;
    };
  }

  private static Stream<Policy> policiesOf(Probe probe) {
    Stream<Policy> own =
        Scenarios.named(probe.scenario()).stream()
            .flatMap(scenario -> scenario.policies(Settings.of(probe)).stream());
    return Stream.concat(Stream.ofNullable(probe.policy()), own);
  }

  private static Consumer<Session> script(Probe probe) {
    Scenario scenario = Scenarios.named(probe.scenario()).orElseThrow();
    Settings settings = Settings.of(probe);
    boolean listOrder =
        settings.get(Placement.FIRST_FIT_ORDER).equals("any")
            && policiesOf(probe).findAny().isPresent();
    return session -> {
      if (listOrder) {
        session.acceptListOrder();
      }
      scenario.run(session, settings);
    };
  }

  private Outcome outcome(
      Runner runner, Probe probe, Recorder recorder, @Nullable SideStatePeak sideState) {
    Outcome outcome =
        runner.run(
            probe.machine(),
            probe.policy(),
            recorder,
            session -> {
              session.watch(sideState);
              script(probe).accept(session);
            });
    if (hasSeveralPolicies && outcome.fault(FindingKind.WRONG_POLICY).isPresent()) {
      return judgeWrongPolicy(outcome);
    }
    boolean refusedAll =
        outcome.failure() == null
            && outcome.measures().getOrDefault("granted", 0.0) == 0
            && outcome.measures().getOrDefault("refused", 0.0) > 0;
    return refusedAll && probe.detail() != Probe.Detail.REPLAY
        ? judgeRefusingAll(runner, outcome)
        : outcome;
  }

  /** Where a lab has several policies, a missing {@code usePolicy} is the cause of a wrong one. */
  private Outcome judgeWrongPolicy(Outcome outcome) {
    Outcome trial =
        runner.runOnce(
            outcome.machine(),
            Policy.FIRST_FIT,
            new Recorder(),
            session -> session.usePolicy(Policy.WORST_FIT));
    return trial.fault(FindingKind.NOT_IMPLEMENTED).isPresent() ? trial : outcome;
  }

  /** Refusing everything is right only on a small machine, and only if a roomy one is served. */
  private static Outcome judgeRefusingAll(Runner runner, Outcome outcome) {
    MachineSpec machine = outcome.machine();
    boolean small = machine.moduleBytes() < ROOMY_BYTES;
    Outcome trial =
        runner.run(
            small ? Trials.oneModule(machine, ROOMY_BYTES) : machine,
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
}
