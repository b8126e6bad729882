package allocgrade.meter;

import allocgrade.Internal;
import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts steps and enforces the runaway budget, for one thread. A violation is recorded before it
 * is thrown, and from then on every step and call throws it again, so catching it hides nothing.
 */
@Internal
public final class Meter {
  /** How deeply student methods may nest: about what a default Java stack holds. */
  public static final int MAX_DEPTH = 20_000;

  /** The rule against endless recursion. */
  public static final Rule UNWIND =
      new Rule(
          FindingKind.STEP_LIMIT,
          "Recursion must end within " + MAX_DEPTH + " nested calls.",
          "Look for a missing base case, or a call that repeats with the same arguments. Walk a"
              + " very long list with a loop.");

  private static final Rule FINISH =
      new Rule(
          FindingKind.STEP_LIMIT,
          "Every call must return within the step budget.",
          "Look for a loop that never advances: a block of size 0, a list that links back to"
              + " itself, or an end condition that is stepped over.");

  private long steps;
  private long nextSample = Long.MAX_VALUE;
  private StepSamples samples = new StepSamples();

  /**
   * What is left of the call's budget is the fuel plus the reserve. The fuel never reaches past the
   * next sample, so a step need test nothing else, and stays small in the code that it is put into.
   */
  private long fuel = Long.MAX_VALUE;

  private long reserve;
  private boolean keepsStacks = true;
  private long callBudget = Long.MAX_VALUE;
  private @Nullable Violation violation;
  private String method = "";
  private long callsBegun;
  private long stepsOfEndedCalls;
  private final CallStack stack = new CallStack();

  /** Forgets the previous run. */
  public void beginRun() {
    steps = 0;
    nextSample = Long.MAX_VALUE;
    stepsOfEndedCalls = 0;
    violation = null;
    keepsStacks = true;
  }

  /** Spares this run's violations their stack traces, and so their lines. */
  public void dropStacks() {
    keepsStacks = false;
  }

  /** Samples the steps of the run that has just begun. */
  public StepSamples sampleSteps() {
    samples = new StepSamples();
    nextSample = samples.next();
    allow(budgetLeft());
    return samples;
  }

  /** Starts one call of the SPI method named, with a budget of steps plus calls. */
  public void beginCall(String spiMethod, long budget) {
    method = spiMethod;
    callsBegun++;
    stack.unwindTo(0);
    callBudget = budget;
    allow(violation == null ? budget : -1);
  }

  /** Ends the call, and returns how much of its budget it used. */
  public long endCall() {
    method = "";
    stepsOfEndedCalls = steps;
    return callBudget - budgetLeft();
  }

  /** Counts a memory access or a loop iteration. */
  public void step() {
    steps++;
    burn(1);
  }

  /** Counts several steps at once. */
  public void step(long count) {
    steps += count;
    burn(count);
  }

  /** Counts work against the runaway budget alone: it costs no points. */
  public void burn(long work) {
    if ((fuel -= work) < 0) {
      refuel();
    }
  }

  /** Counts a call of a student method that cannot recurse. */
  public void call() {
    burn(1);
  }

  /**
   * Counts a call of a student method that may recurse. It costs a step only if it does.
   *
   * @param levels how much depth it takes: 1, or more for a method with very many variables
   * @param methodNumber from 1, and different for each method
   * @return the depth to {@link #unwindTo} when it returns
   */
  public int enter(int levels, int methodNumber) {
    int outer = stack.depth();
    if (stack.push(levels, methodNumber)) {
      steps++;
    }
    call();
    if (outer >= MAX_DEPTH) {
      throw trip(tooDeep(), null);
    }
    return outer;
  }

  /** Returns how deeply the methods that may recurse are nested now. */
  public int depth() {
    return stack.depth();
  }

  /** Sets the depth after a return or a catch. */
  public void unwindTo(int level) {
    stack.unwindTo(level);
  }

  /** Returns the finding for recursion that does not end. */
  public Finding tooDeep() {
    return UNWIND.broken(
        "Calls were nested more than " + MAX_DEPTH + " deep.",
        "at most " + MAX_DEPTH + " nested calls",
        "still recursing");
  }

  /**
   * Forgets the steps since a call last ended: the JVM cut this one short, at a point that varies.
   */
  public void discardCall() {
    steps = stepsOfEndedCalls;
    if (violation == null) {
      allow(callBudget);
    }
  }

  /**
   * Runs student code off the record: it has its own budget, and leaves no steps and no violation.
   *
   * @return its result; empty if it gave null, threw or broke a rule
   */
  public <T> Optional<T> aside(long budget, Supplier<@Nullable T> code) {
    long stepsBefore = steps;
    long leftBefore = budgetLeft();
    Violation violationBefore = violation;
    allow(budget);
    violation = null;
    stack.unwindTo(0);
    try {
      return Optional.ofNullable(code.get());
    } catch (Throwable misbehaved) {
      return Optional.empty();
    } finally {
      steps = stepsBefore;
      allow(leftBefore);
      violation = violationBefore;
    }
  }

  /** Forgets the violation and the steps of the call that caused it, so that the run can go on. */
  public void forgive() {
    violation = null;
    steps = stepsOfEndedCalls;
  }

  /** Returns the steps since the run began. */
  public long steps() {
    return steps;
  }

  /** Records a violation unless there is one already, and returns the first for throwing. */
  public Violation trip(Finding finding, @Nullable ByteRange offence) {
    if (violation == null) {
      violation = new Violation(finding, offence, keepsStacks);
    }
    allow(-1);
    return violation;
  }

  /** Returns this run's first violation, if there is one. */
  public @Nullable Violation violation() {
    return violation;
  }

  /** Returns the SPI method now running, or empty. A watchdog may read it, a little stale. */
  public String method() {
    return method;
  }

  /** Returns a number that rises with every call. A watchdog may read it, a little stale. */
  public long callsBegun() {
    return callsBegun;
  }

  private long budgetLeft() {
    return fuel + reserve;
  }

  private void allow(long work) {
    fuel = Math.min(work, nextSample - steps - 1);
    reserve = work - fuel;
  }

  private void refuel() {
    if (steps >= nextSample) {
      nextSample = samples.takeUpTo(steps);
    }
    allow(budgetLeft());
    if (fuel < 0) {
      throw spent();
    }
  }

  private Violation spent() {
    if (violation != null) {
      allow(-1);
      return violation;
    }
    return trip(
        FINISH.broken(
            method + " did not return within its budget of " + callBudget + " steps and calls.",
            "a return within " + callBudget + " steps and calls",
            "still running"),
        null);
  }
}
