package allocgrade.suspect;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.language.Variants;
import allocgrade.meter.Violation;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the unedited code does on a reproducer and on test traces, and which points each reaches.
 */
final class Original {
  private static final int RANDOM_TRACES = 48;
  private static final int MIN_SIMILAR_TRACES = 24;
  private static final int MAX_SIMILAR_TRACES = 96;
  private static final int ENOUGH_FAILING = 20;
  private static final int MIN_REFUSALS_OF_A_HABIT = 4;

  /** For each call of the reproducer, of which nothing is known yet. */
  static final long MAX_WORK = 300_000;

  private static final long MIN_WORK = 400;

  /** A call may take this many times the steps that are usual, for its calls and for an edit. */
  private static final int WORK_FACTOR = 10;

  /** A trace, with how the unedited code did on it. */
  record Case(TestTrace trace, TraceRunner.Result result, BitSet reached) {}

  private final Variants traced;
  private final TraceRunner traces;
  private final boolean aboutRefusal;
  private final Case reproducer;
  private final List<BitSet> reachedByOperation = new ArrayList<>();
  private final List<Case> failing = new ArrayList<>();
  private final List<Case> passing = new ArrayList<>();

  /** For each point, how many operations of the test traces reached it. */
  private int[] operationCounts = {};

  private final long longestCallSteps;
  private int otherRefusals;

  Original(Variants traced, TraceRunner traces, TestTrace trace, Finding finding) {
    this.traced = traced;
    this.traces = traces;
    aboutRefusal = isRefusal(finding);
    List<Long> steps = new ArrayList<>(List.of(0L));
    Runnable note =
        () -> {
          reachedByOperation.add(traced.takeReached());
          steps.add(traced.subject().meter().steps());
        };
    traced.takeReached();
    TraceRunner.Result result = traces.run(trace, MAX_WORK, note);
    note.run();
    BitSet reached = new BitSet();
    reachedByOperation.forEach(reached::or);
    reproducer = new Case(trace, result, reached);
    Violation symptom = traced.subject().meter().violation();
    boolean stuck = symptom != null && symptom.finding().kind() == FindingKind.STEP_LIMIT;
    longestCallSteps =
        IntStream.range(1, steps.size() - (stuck ? 1 : 0))
            .mapToLong(i -> steps.get(i) - steps.get(i - 1))
            .max()
            .orElse(0);
    if (shows(finding)) {
      runTestTraces();
    }
  }

  /** Tells whether the reproducer still shows the finding under the small budgets of a search. */
  boolean shows(Finding finding) {
    Fault fault = reproducer.result().fault();
    return fault != null && fault.finding().kind() == finding.kind();
  }

  private void runTestTraces() {
    TestTraces maker =
        new TestTraces(
            reproducer.trace(), machine -> traces.largestGrant(machine, maxWork(machine, 1)));
    traced.takeReached();
    for (int number = 0; number < RANDOM_TRACES && traces.isOpen(); number++) {
      add(maker.random(number));
    }
    for (int number = 0;
        number < MAX_SIMILAR_TRACES
            && traces.isOpen()
            && (number < MIN_SIMILAR_TRACES || failing.size() < ENOUGH_FAILING);
        number++) {
      add(maker.similar());
    }
  }

  private void add(TestTrace trace) {
    BitSet reached = new BitSet();
    Runnable note =
        () -> {
          BitSet now = traced.takeReached();
          reached.or(now);
          if (now.length() > operationCounts.length) {
            operationCounts = Arrays.copyOf(operationCounts, now.length());
          }
          for (int point = now.nextSetBit(0); point >= 0; point = now.nextSetBit(point + 1)) {
            operationCounts[point]++;
          }
        };
    TraceRunner.Result result = traces.run(trace, maxWork(trace), note);

    note.run();
    if (result.fault() == null) {
      passing.add(new Case(trace.expecting(result.grants() * 3 / 4), result, reached));
    } else if (isOtherRefusal(result)) {
      otherRefusals++;
    } else {
      failing.add(new Case(trace, result, reached));
    }
  }

  /**
   * Tells whether a trace ended in a refusal, in a design that refuses so with or without the bug.
   */
  boolean excuses(TraceRunner.Result result) {
    return otherRefusals >= MIN_REFUSALS_OF_A_HABIT && isOtherRefusal(result);
  }

  private boolean isOtherRefusal(TraceRunner.Result result) {
    return !aboutRefusal && result.fault() != null && isRefusal(result.fault().finding());
  }

  private static boolean isRefusal(Finding finding) {
    return finding.kind() == FindingKind.LOST_MEMORY || finding.kind() == FindingKind.NO_COALESCING;
  }

  long maxWork(TestTrace trace) {
    return maxWork(trace.machine(), trace.operations().size());
  }

  /** Returns the work after which a call counts as stuck. Steps grow with memory and blocks. */
  private long maxWork(MachineSpec machine, int operations) {
    long scale = Math.max(1, machine.memoryBytes() / reproducer.trace().machine().memoryBytes());
    return MIN_WORK + WORK_FACTOR * (scale * longestCallSteps + 5L * Math.min(50, operations));
  }

  Case reproducer() {
    return reproducer;
  }

  List<Case> failing() {
    return failing;
  }

  List<Case> passing() {
    return passing;
  }

  /** Returns the operations of the reproducer that reach a point; 0 stands for {@code init}. */
  List<Integer> operationsReaching(int point) {
    return IntStream.range(0, reachedByOperation.size())
        .filter(i -> reachedByOperation.get(i).get(point))
        .boxed()
        .toList();
  }

  static int reaching(List<Case> cases, int point) {
    int count = 0;
    for (Case each : cases) {
      count += each.reached().get(point) ? 1 : 0;
    }
    return count;
  }

  /**
   * Returns how surely a failure follows an operation that reaches a point, from 0 to 1. It is high
   * for a point that every failing trace reaches, and that few operations do.
   */
  double hazard(int point) {
    double fails = 1 + reaching(failing, point);
    int operations = point < operationCounts.length ? operationCounts[point] : 0;
    return StrictMath.pow(fails / (1 + failing.size()), 4)
        * Math.sqrt(Math.min(1, fails / (1 + operations)));
  }
}
