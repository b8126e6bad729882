package allocgrade.suspect;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.language.Variants;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** For the reproducer, of which nothing is known yet. */
  private static final long MAX_WORK = 50_000;

  private static final long MIN_WORK = 600;

  /** A run may take this many times the steps that are usual, for its calls and for an edit. */
  private static final int WORK_FACTOR = 6;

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
  private final Map<Integer, Integer> operationCounts = new HashMap<>();

  private final long stepsOfInit;
  private final long stepsPerOperation;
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
    boolean stuck =
        result.fault() != null && result.fault().finding().kind() == FindingKind.STEP_LIMIT;
    int last = steps.size() - (stuck ? 2 : 1);
    stepsOfInit = steps.get(Math.min(1, last));
    stepsPerOperation = (steps.get(last) - stepsOfInit) / Math.max(1, last - 1);
    runTestTraces();
  }

  private void runTestTraces() {
    TestTraces maker =
        new TestTraces(reproducer.trace(), machine -> traces.largestGrant(machine, MAX_WORK));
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
          for (int point = now.nextSetBit(0); point >= 0; point = now.nextSetBit(point + 1)) {
            operationCounts.merge(point, 1, Integer::sum);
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

  /** Returns the work after which a trace counts as stuck. Steps grow with memory and blocks. */
  long maxWork(TestTrace trace) {
    long scale =
        Math.max(1, trace.machine().memoryBytes() / reproducer.trace().machine().memoryBytes());
    long operations = trace.operations().size();
    return MIN_WORK
        + WORK_FACTOR
            * (scale * (stepsOfInit + operations * stepsPerOperation)
                + operations * (20 + 2 * Math.min(40, operations)));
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
    return StrictMath.pow(fails / (1 + failing.size()), 4)
        * Math.sqrt(Math.min(1, fails / (1 + operationCounts.getOrDefault(point, 0))));
  }
}
