package allocgrade.suspect;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.language.Edit;
import allocgrade.language.Variants;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.run.Block;
import allocgrade.run.Fault;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.run.Session;
import allocgrade.trace.Operation;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs test traces on one loaded copy of the code, and charges them to a budget. */
final class TraceRunner {
  /**
   * How a trace went.
   *
   * @param fault what ended it, if anything did
   */
  record Result(@Nullable Fault fault, int grants) {
    boolean passed() {
      return fault == null;
    }
  }

  private final Variants variants;
  private final Runner runner;
  private final Budget budget;
  private final boolean warningsFail;
  private final int edits;
  private int loadsPaid;

  /**
   * Starts on a copy that has been loaded with this many edits.
   *
   * @param finding if it is about undefined bytes, reading those is a fault
   */
  TraceRunner(Variants variants, int edits, Plan plan, Finding finding, Budget budget) {
    this.variants = variants;
    this.edits = edits;
    loadsPaid = variants.loads();
    this.runner = new Runner(variants.subject(), plan.budgets(), plan.timing());
    this.budget = budget;
    this.warningsFail = finding.kind() == FindingKind.UNINITIALISED_READ;
  }

  boolean isOpen() {
    return budget.isLeft();
  }

  void select(Edit edit) {
    variants.select(edit);
  }

  Result run(TestTrace trace, long maxWork) {
    return run(trace, maxWork, () -> {});
  }

  /** Runs a trace, and calls back after {@code init} and after each operation that ends well. */
  Result run(TestTrace trace, long maxWork, Runnable afterEach) {
    Script script = new Script(trace.operations(), afterEach);
    Recorder recorder = edits > 0 ? new Recorder().verdictOnly() : new Recorder();
    Outcome outcome =
        runner.runOnce(trace.machine(), null, recorder.waitingAtMost(maxWork), script);
    charge(outcome);
    Fault fault = outcome.failure() == null && warningsFail ? outcome.warning() : outcome.failure();
    return new Result(fault, script.grants);
  }

  /** Returns the largest request that a fresh allocator grants; 0 if it fails to say. */
  int largestGrant(MachineSpec machine, long maxWork) {
    int[] largest = {0};
    charge(
        runner.runOnce(
            machine,
            null,
            new Recorder().waitingAtMost(maxWork),
            session -> largest[0] = session.largestGrant()));
    return largest[0];
  }

  private void charge(Outcome outcome) {
    if (variants.subject().taintedJvm()) {
      budget.stop();
    }
    budget.spendOnRun(outcome.operations().sizeWithIdling(), variants.subject().meter().steps());
    for (; loadsPaid < variants.loads(); loadsPaid++) {
      budget.spendOnLoad(edits);
    }
  }

  private static final class Script implements Consumer<Session> {
    private final List<Operation> operations;
    private final Runnable afterEach;
    private int grants;

    Script(List<Operation> operations, Runnable afterEach) {
      this.operations = operations;
      this.afterEach = afterEach;
    }

    @Override
    public void accept(Session session) {

      afterEach.run();
      for (Operation operation : operations) {
        Block granted = session.apply(operation.op(), operation.id(), operation.value());
        grants += granted == null ? 0 : 1;

        afterEach.run();
      }
    }
  }
}
