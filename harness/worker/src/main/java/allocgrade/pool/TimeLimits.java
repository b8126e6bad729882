package allocgrade.pool;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;

/** Words an overrun. No measured time enters the text, so that it is the same on every host. */
final class TimeLimits {
  private static final Rule IN_TIME =
      new Rule(
          FindingKind.TIME_LIMIT,
          "Every call, and every run, must end in reasonable time.",
          "The time goes inside the JDK, where steps are not counted. Look for an endless stream,"
              + " a regular expression that backtracks, or a search of a very long collection.");

  private TimeLimits() {}

  static Finding finding(RequestOutcome.Overrun overrun) {
    if (overrun instanceof RequestOutcome.StuckCall call) {
      return IN_TIME
          .broken(
              call.site().method() + " was still running when its time ran out.",
              "a prompt return",
              "still running")
          .at(call.site().location());
    }
    return IN_TIME.broken(
        "The calls of this run together took so long that it was stopped.",
        "a run of a few seconds at most",
        "still running");
  }
}
