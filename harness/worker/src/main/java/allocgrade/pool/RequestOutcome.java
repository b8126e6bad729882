package allocgrade.pool;

import allocgrade.finding.SourceLocation;
import org.jspecify.annotations.Nullable;

/** How a request to a worker ended. Unless it was served cleanly, that worker is gone. */
sealed interface RequestOutcome {
  enum Served implements RequestOutcome {
    CLEANLY,
    /** The JVM ran out of heap or stack, and may have left probes undone. */
    TAINTED
  }

  /** The compiler, or code of ours, took too long. */
  record OwnCodeOverran() implements RequestOutcome {}

  /** Student code took too long. */
  sealed interface Overrun extends RequestOutcome {
    int probe();
  }

  /** One call did not return. */
  record StuckCall(int probe, Site site) implements Overrun {}

  /** Each call returned, but together they took too long. */
  record SlowRun(int probe) implements Overrun {}

  /** Where a call is stuck. */
  record Site(String method, @Nullable SourceLocation location) {}
}
