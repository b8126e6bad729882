package allocgrade.pool;

import allocgrade.worker.Reply.Pulse;
import java.util.Optional;

/**
 * Adds up a worker's pulses, and calls time. It counts processor time, so that a busy or sleeping
 * host accuses nobody.
 */
final class Stopwatch {
  /** The wall-clock backstop: a pulse counts for this much even if the thread got no time. */
  private static final long LEAST_MILLIS_PER_PULSE = Pulse.EVERY_MILLIS / 25;

  private final Deadlines deadlines;
  private long task = -1;
  private long callMillis;
  private long studentMillis;
  private long ownMillis;

  Stopwatch(Deadlines deadlines) {
    this.deadlines = deadlines;
  }

  /** Returns the overrun that this pulse shows, if any. */
  Optional<Ending> judge(Pulse pulse) {
    if (pulse.task() != task) {
      task = pulse.task();
      studentMillis = 0;
      ownMillis = 0;
    }
    long millis = Math.max(pulse.busyMillis(), LEAST_MILLIS_PER_PULSE);
    if (pulse.method().isEmpty()) {
      callMillis = 0;
      ownMillis += millis;
      return ownMillis > deadlines.ownCodeMillis()
          ? Optional.of(new Ending.OwnCodeOverran())
          : Optional.empty();
    }
    callMillis = pulse.stalled() ? callMillis + millis : 0;
    studentMillis += millis;
    Ending.Site site = new Ending.Site(pulse.method(), pulse.location());
    if (callMillis >= deadlines.callMillis(site)) {
      return Optional.of(new Ending.StuckCall(pulse.probe(), site));
    }
    // The call in progress is left out, so that one that is stuck is reported as that.
    return studentMillis - callMillis > deadlines.runMillis()
        ? Optional.of(new Ending.SlowRun(pulse.probe()))
        : Optional.empty();
  }
}
