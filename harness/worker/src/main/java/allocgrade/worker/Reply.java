package allocgrade.worker;

import allocgrade.finding.SourceLocation;
import allocgrade.language.Build;
import allocgrade.observe.RunRecord;
import org.jspecify.annotations.Nullable;

/** What a worker tells the parent. */
public sealed interface Reply {
  /** The first message: the JVM has started. */
  record Hello() implements Reply {}

  record Built(Build build) implements Reply {}

  /**
   * A probe has ended.
   *
   * @param output all that the allocator has printed in this worker; null if that has not changed
   */
  record Ran(int probe, RunRecord run, @Nullable String output) implements Reply {}

  record Explained(RunRecord run) implements Reply {}

  /** The hand-in after one small edit, on this line, that mends a finding. */
  record Mended(SourceLocation location, Build build) implements Reply {}

  /**
   * A request has been served.
   *
   * @param tainted whether the JVM ran out of heap or stack, and must be asked nothing more
   * @param oversized whether its heap has grown so large that it should get no further hand-in
   */
  record Done(boolean tainted, boolean oversized) implements Reply {}

  /** A fault of ours or of the host. The worker ends. */
  record Fault(String message) implements Reply {}

  /**
   * How a task that is taking a while stands. The worker only reports; the parent judges.
   *
   * @param task a number that changes with each compilation, probe or explanation
   * @param probe the index of the probe, or {@link #NO_PROBE}
   * @param method the SPI method that is running, or empty
   * @param stalled whether no call has begun since the last heartbeat
   * @param busyMillis the processor time used since the last heartbeat; if the thread is waiting
   *     for something, the nominal time between heartbeats
   * @param location the student's line, if it is stalled in a call
   */
  record Heartbeat(
      long task,
      int probe,
      String method,
      boolean stalled,
      long busyMillis,
      @Nullable SourceLocation location)
      implements Reply {
    public static final int NO_PROBE = -1;
    public static final int EVERY_MILLIS = 100;
  }
}
