package allocgrade.pool;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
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
    Rule IN_TIME =
        new Rule(
            FindingKind.TIME_LIMIT,
            "Every call, and every run, must end in reasonable time.",
            "The time goes inside the JDK, where steps are not counted. Look for an endless stream,"
                + " a regular expression that backtracks, or a search of a very long collection.");

    int probe();

    /** No measured time enters the text, so that it is the same on every host. */
    default Finding finding() {
      if (this instanceof StuckCall call) {
        String message = call.site().method() + " was still running when its time ran out.";
        return IN_TIME
            .broken(message, "a prompt return", "still running")
            .at(call.site().location());
      }
      return IN_TIME.broken(
          "The calls of this run together took so long that it was stopped.",
          "a run of a few seconds at most",
          "still running");
    }
  }

  /** One call did not return. */
  record StuckCall(int probe, Site site) implements Overrun {}

  /** Each call returned, but together they took too long. */
  record SlowRun(int probe) implements Overrun {}

  /** Where a call is stuck. */
  record Site(String method, @Nullable SourceLocation location) {}
}
