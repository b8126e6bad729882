package allocgrade.pool;

import allocgrade.worker.Reply.Heartbeat;
import java.util.Optional;

/**
 * Adds up a worker's heartbeats, and reports an overrun. It counts processor time, so that a busy
 * or sleeping host accuses nobody.
 */
final class Stopwatch {
  /** The wall-clock backstop: a heartbeat counts for this much even if the thread got no time. */
  private static final long MIN_MILLIS_PER_HEARTBEAT = Heartbeat.EVERY_MILLIS / 25;

  private final Deadlines deadlines;
  private long task = -1;
  private long callMillis;
  private long studentMillis;
  private long ownMillis;

  Stopwatch(Deadlines deadlines) {
    this.deadlines = deadlines;
  }

  /** Returns the overrun that this heartbeat shows, if any. */
  Optional<RequestOutcome> judge(Heartbeat heartbeat) {
    if (heartbeat.task() != task) {
      task = heartbeat.task();
      studentMillis = 0;
      ownMillis = 0;
    }
    long millis = Math.max(heartbeat.busyMillis(), MIN_MILLIS_PER_HEARTBEAT);
    if (heartbeat.method().isEmpty()) {
      callMillis = 0;
      ownMillis += millis;
      return ownMillis > deadlines.ownCodeMillis()
          ? Optional.of(new RequestOutcome.OwnCodeOverran())
          : Optional.empty();
    }
    callMillis = heartbeat.stalled() ? callMillis + millis : 0;
    studentMillis += millis;
    RequestOutcome.Site site = new RequestOutcome.Site(heartbeat.method(), heartbeat.location());
    if (callMillis >= deadlines.callMillis(site)) {
      return Optional.of(new RequestOutcome.StuckCall(heartbeat.probe(), site));
    }
    // The call in progress is left out, so that one that is stuck is reported as that.
    return studentMillis - callMillis > deadlines.runMillis()
        ? Optional.of(new RequestOutcome.SlowRun(heartbeat.probe()))
        : Optional.empty();
  }
}
