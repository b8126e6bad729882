package allocgrade.pool;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.observe.NearMiss;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.pool.RequestOutcome.Overrun;
import allocgrade.worker.Reply;
import allocgrade.worker.Request;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes one hand-in through compiling, running and explaining, on as many workers as it uses up.
 */
final class HandInJob {
  private static final int MAX_OUTPUT_CHARS = 8000;

  private final WorkerLease lease;
  private Plan plan;
  private Deadlines deadlines;
  private final NavigableMap<Integer, RunRecord> runs = new TreeMap<>();
  private final Map<Integer, String> outputByLoad = new TreeMap<>();
  private @Nullable Build build;
  private Reply.@Nullable Mended mended;
  private @Nullable NearMiss nearMiss;

  HandInJob(WorkerLease lease, Plan plan) {
    this.lease = lease;
    this.plan = plan;
    this.deadlines = Deadlines.forRunning(plan.budgets());
  }

  /** Takes the plan to run, and runs every probe whose needs are met. */
  void observe(Build built, Supplier<Plan> toRun) throws WorkerFailure {
    build = built;
    plan = toRun.get();
    deadlines = Deadlines.forRunning(plan.budgets());
    if (built.runnable()) {
      runAll(built);
    }
  }

  private void runAll(Build built) throws WorkerFailure {
    lease.use(built, plan);
    for (int next = 0; next < plan.probes().size(); ) {
      next = runFrom(next);
    }
  }

  /** Has each finding shrunk, and then its suspects found. A stage that overruns adds nothing. */
  void explain(List<SourceFile> sources, UnaryOperator<Build> withEdits) throws WorkerFailure {
    for (int probe : List.copyOf(runs.keySet())) {
      RunRecord run = requireNonNull(runs.get(probe));
      if (plan.shrinkReplays() > 0
          && !run.findings().stream().allMatch(found -> found.kind() == FindingKind.TIME_LIMIT)) {
        improve(probe, new Request.Explain(probe, run));
      }
    }
    try {
      findSuspects(sources, withEdits);
    } catch (WorkerFailure failure) {
      // Code that we edited must never cost the student a score. A lost worker gets a second try.
      if (failure instanceof WorkerFailure.Lost) {
        throw failure;
      }
    }
  }

  /** A near miss is found by running the plan on the edited code, exactly as on a hand-in. */
  @SuppressWarnings("ReferenceEquality") // The same instance means that nothing was added.
  private void findSuspects(List<SourceFile> sources, UnaryOperator<Build> withEdits)
      throws WorkerFailure {
    List<Integer> probes =
        runs.entrySet().stream()
            .filter(run -> run.getValue().findings().stream().anyMatch(Finding::canHaveSuspects))
            .map(Map.Entry::getKey)
            .toList();
    if (probes.isEmpty()) {
      return;
    }
    Build editable = withEdits.apply(requireNonNull(build));
    if (editable != build) {
      lease.use(editable, plan);
    }
    for (int probe : probes) {
      improve(probe, new Request.FindSuspects(probe, requireNonNull(runs.get(probe)), sources));
    }
    Reply.Mended edited = mended;
    if (edited != null) {
      HandInJob trial = new HandInJob(lease, plan);
      trial.runAll(edited.build());
      nearMiss = new NearMiss(edited.location(), List.copyOf(trial.runs.values()));
    }
  }

  Observations observations() {
    Build built = requireNonNull(build);
    StringBuilder output = new StringBuilder();
    for (String part : outputByLoad.values()) {
      output.append(output.length() < MAX_OUTPUT_CHARS ? part : "");
    }
    return new Observations(
        built.blockers(), built.facts(), List.copyOf(runs.values()), output.toString(), nearMiss);
  }

  Build compile(List<SourceFile> sources) throws WorkerFailure {
    Request request = new Request.Compile(sources);
    Deadlines limit = Deadlines.forCompiling(plan.budgets());
    if (!(lease.ask(request, limit, this::record) instanceof RequestOutcome.Served)
        && !(lease.askAlone(request, limit, this::record) instanceof RequestOutcome.Served)) {
      build = Build.overwhelmed("The compiler was stopped.");
    }
    if (build == null) {
      throw new WorkerFailure("it finished compiling without a result");
    }
    return build;
  }

  /** Runs probes until they or the worker end, and returns the index to go on from. */
  private int runFrom(int first) throws WorkerFailure {
    RequestOutcome outcome = lease.ask(run(first, plan.probes().size()), deadlines, this::record);
    if (outcome == RequestOutcome.Served.CLEANLY) {
      return plan.probes().size();
    }
    if (outcome instanceof Overrun overrun) {
      settle(overrun);
    }
    if (runs.isEmpty()
        || runs.lastKey() < first
        || outcome instanceof RequestOutcome.OwnCodeOverran) {
      throw stalled();
    }
    return runs.lastKey() + 1;
  }

  private void settle(Overrun overrun) throws WorkerFailure {
    int probe = overrun.probe();
    RequestOutcome last =
        deadlines.deservesRetry(overrun)
            ? lease.askAlone(run(probe, probe + 1), deadlines, this::record)
            : overrun;
    if (last instanceof Overrun confirmed) {
      deadlines.confirm(confirmed);
      String id = plan.probes().get(probe).id();
      runs.put(probe, RunRecord.failed(id, confirmed.finding()));
    } else if (!runs.containsKey(probe)) {
      throw stalled();
    }
  }

  private void improve(int probe, Request request) throws WorkerFailure {
    Consumer<Reply> replace =
        reply -> {
          if (reply instanceof Reply.Explained explained) {
            runs.put(probe, explained.run());
          } else if (reply instanceof Reply.Mended edited && mended == null) {
            mended = edited;
          }
        };
    if (lease.ask(request, deadlines, replace) instanceof Overrun overrun) {
      deadlines.confirm(overrun);
    }
  }

  private Request run(int from, int to) {
    return new Request.Run(
        from,
        to,
        runs.values().stream()
            .filter(run -> run.failure() == null)
            .map(RunRecord::probeId)
            .toList());
  }

  private void record(Reply reply) {
    if (reply instanceof Reply.Built built) {
      build = built.build();
    } else if (reply instanceof Reply.Ran ran) {
      runs.put(ran.probe(), ran.run());
      if (ran.output() != null) {
        outputByLoad.put(lease.loads(), ran.output());
      }
    }
  }

  private static WorkerFailure stalled() {
    return new WorkerFailure("it made no progress, although no student code was running");
  }
}
