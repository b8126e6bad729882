package allocgrade.run;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.machine.Machine;
import allocgrade.meter.Budgets;
import allocgrade.meter.Meter;
import allocgrade.meter.SideState;
import allocgrade.meter.Subject;
import allocgrade.meter.Violation;
import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the allocator within its budgets. Whatever goes wrong comes out as a {@link Violation}. */
final class Calls {
  /** Added to a call's budget for each byte of memory, so that scanning or clearing it all fits. */
  private static final int WORK_PER_BYTE = 8;

  /**
   * What a search may take, beyond a multiple of the longest call so far, if it is known to loop.
   */
  private static final int WORK_OF_A_SHORT_SEARCH = 20_000;

  /** A call may also scan or clear so many bytes past the break, once it has asked for them. */
  private static final int BYTES_PAST_BREAK = 1 << 20;

  private static final int MAX_HOLES = 1 << 22;
  private static final Rule IMPLEMENT =
      new Rule(
          FindingKind.NOT_IMPLEMENTED,
          "A method that the assignment asks for must be implemented.",
          "Override it with the exact name and parameters; @Override makes the compiler check them.");
  private static final Rule KEEP_PACE =
      new Rule(
          FindingKind.STEP_LIMIT,
          "A whole workload must finish within its step budget.",
          "No single call is stuck, but each does far too much. Look for a walk over all blocks"
              + " inside another, or for work on every byte.");

  private final Subject subject;
  private final Meter meter;
  private final Machine machine;
  private final long baseWorkPerCall;
  private final long workPerRun;
  private final boolean loopsWhenFull;
  private long work;
  private long longestCall;
  private String method = "";
  private @Nullable Allocator allocator;
  private @Nullable Throwable lastThrown;
  private long maxWorkPerCall = Long.MAX_VALUE;

  Calls(Subject subject, Budgets budgets, Machine machine, boolean loopsWhenFull) {
    this.loopsWhenFull = loopsWhenFull;
    this.subject = subject;
    meter = subject.meter();
    workPerRun = budgets.workPerRun();
    this.machine = machine;
    baseWorkPerCall = budgets.workPerCall();
    meter.beginRun();
  }

  /** Returns the SPI method that was called last. */
  String method() {
    return method;
  }

  /** Lowers the budget of each call, whatever the size of the memory. */
  void limitEachTo(long maxWork) {
    maxWorkPerCall = maxWork;
  }

  /** Returns what last came out of the allocator in place of an answer. */
  @Nullable Throwable lastThrown() {
    return lastThrown;
  }

  void init(Memory memory) {
    allocator = call("the constructor", subject::newInstance);
    call(
        "init",
        () -> {
          allocator().init(memory);
          return true;
        });
  }

  // The three frequent calls are spelled out, as a lambda each would slow long traces.

  int allocate(int size) {
    begin("allocate");
    int address;
    try {
      address = allocator().allocate(size);
    } catch (Throwable thrown) {
      throw escaped(thrown);
    }
    end();
    return address;
  }

  void free(int address) {
    begin("free");
    try {
      allocator().free(address);
    } catch (Throwable thrown) {
      throw escaped(thrown);
    }
    end();
  }

  int reallocate(int address, int size) {
    begin("reallocate");
    int moved;
    try {
      moved = allocator().reallocate(address, size);
    } catch (Throwable thrown) {
      throw escaped(thrown);
    }
    end();
    return moved;
  }

  boolean isAllocated(int address) {
    return call("isAllocated", () -> allocator().isAllocated(address));
  }

  int countFragments(int size) {
    return call("countFragments", () -> allocator().countFragments(size));
  }

  /** Returns false if the method is not implemented, and need not be. */
  boolean usePolicy(Policy policy, boolean needed) {
    return call(
        "usePolicy",
        () -> {
          try {
            allocator().usePolicy(policy);
            return true;
          } catch (UnsupportedOperationException e) {
            if (needed || !isStub(e)) {
              throw e;
            }
            return false;
          }
        });
  }

  /** Returns the line at which the last call returned. */
  @Nullable SourceLocation returnSite() {
    return subject.returnSite(method);
  }

  @Nullable SourceLocation locate(Violation violation) {
    SourceLocation known = violation.finding().location();
    return known != null ? known : subject.locate(violation);
  }

  /** Lets the run go on after a violation, unless its budget is spent. */
  boolean forgive() {
    if (work > workPerRun) {
      return false;
    }
    meter.forgive();
    return true;
  }

  /** Copies the list while the meter runs, since it may be the student's own class. */
  List<Hole> holes(int memoryBytes) {
    return call(
        "holes",
        () -> {
          List<?> theirs = allocator().holes();
          if (theirs == null) {
            throw notHoles("null");
          }
          List<Hole> copy = new ArrayList<>();
          for (Object entry : theirs) {
            if (!(entry instanceof Hole hole)) {
              throw notHoles(
                  "a list with an entry that is " + (entry == null ? "null" : "no Hole"));
            }
            if (copy.size() > Math.min(memoryBytes, MAX_HOLES)) {
              throw notHoles("a list of more holes than the memory could have");
            }
            copy.add(hole);
          }
          return copy;
        });
  }

  SideState sideState() {
    return subject.sideState(allocator());
  }

  /** Ends the run with a finding about what the last call answered. */
  Violation reject(Finding finding, @Nullable ByteRange offence) {
    return blame(method, finding, offence);
  }

  /** Ends the run with a finding that points at an SPI method. */
  Violation blame(String spiMethod, Finding finding, @Nullable ByteRange offence) {
    return meter.trip(finding.at(subject.returnSite(spiMethod)), offence);
  }

  private Violation notHoles(String what) {
    return reject(
        HoleAudit.TRUE_HOLES.broken("holes() returned " + what + ".", "a list of holes", what),
        null);
  }

  private Allocator allocator() {
    return requireNonNull(allocator);
  }

  private interface Body<T> {
    T get() throws Throwable;
  }

  private <T> T call(String spiMethod, Body<T> body) {
    begin(spiMethod);
    T answer;
    try {
      answer = body.get();
    } catch (Throwable thrown) {
      throw escaped(thrown);
    }
    end();
    return answer;
  }

  private void begin(String spiMethod) {
    method = spiMethod;
    long workPerCall = workPerCall();
    boolean mayLoop = loopsWhenFull && spiMethod.equals("allocate");
    meter.beginCall(
        spiMethod,
        mayLoop ? Math.min(workPerCall, WORK_OF_A_SHORT_SEARCH + 4 * longestCall) : workPerCall);
  }

  private long workPerCall() {
    long bytes = Math.min(machine.spec().memoryBytes(), (long) machine.end() + BYTES_PAST_BREAK);
    return Math.min(maxWorkPerCall, baseWorkPerCall + WORK_PER_BYTE * bytes);
  }

  private void end() {
    long used = meter.endCall();
    work += used;
    longestCall = Math.max(longestCall, used);
    Violation swallowed = meter.violation();
    if (swallowed != null) {
      throw swallowed;
    }
    if (work > workPerRun) {
      throw reject(
          KEEP_PACE.broken(
              "The workload used up its budget of " + workPerRun + " steps and calls.",
              "at most " + workPerRun + " steps and calls",
              "more than that"),
          null);
    }
  }

  private Violation escaped(Throwable thrown) {
    lastThrown = thrown;
    Violation violation = meter.violation();
    if (violation == null) {
      meter.beginCall(method, workPerCall());
      violation =
          meter.trip(isStub(thrown) ? notImplemented(thrown) : subject.explain(thrown), null);
    }
    meter.endCall();
    return violation;
  }

  /** Tells a method that only throws from one that misuses, say, an unmodifiable list. */
  private static boolean isStub(Throwable thrown) {
    if (thrown.getClass() != UnsupportedOperationException.class) {
      return false;
    }
    StackTraceElement[] frames = thrown.getStackTrace();
    return frames.length > 0
        && Stream.of("java.", "allocgrade.sandbox.")
            .noneMatch(frames[0].getClassName()::startsWith);
  }

  private Finding notImplemented(Throwable thrown) {
    // One optional method may lean on another that is missing: name the one that is.
    StackTraceElement thrower = thrown.getStackTrace()[0];
    String missing =
        thrower.getClassName().equals(Allocator.class.getName()) ? thrower.getMethodName() : method;
    return IMPLEMENT
        .broken(
            missing + " is not implemented.",
            "a working " + missing,
            "UnsupportedOperationException")
        .at(subject.locate(thrown));
  }
}
