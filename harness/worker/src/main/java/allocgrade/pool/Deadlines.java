package allocgrade.pool;

import allocgrade.meter.Budgets;
import allocgrade.pool.RequestOutcome.Overrun;
import allocgrade.pool.RequestOutcome.Site;
import allocgrade.pool.RequestOutcome.StuckCall;
import java.util.HashSet;
import java.util.Set;

/**
 * The time that one hand-in is allowed, in milliseconds of work. It shortens as overruns are
 * confirmed, which bounds what an allocator that is stuck everywhere can cost.
 */
final class Deadlines {
  private static final long KNOWN_SITE_MILLIS = 200;
  private static final int MAX_SITES_WITH_FULL_TIME = 3;
  private static final long SHORT_CALL_MILLIS = 1000;
  private static final int CALLS_PER_RUN = 10;

  /** Several times slower than counted work is, so that the step budget is met first. */
  private static final long WORK_PER_MILLI = 20_000;

  private static final long COMPILER_START_MILLIS = 1000;
  private static final long OWN_CODE_MILLIS = 300_000;

  private final long callMillis;
  private final long runMillis;
  private final long ownCodeMillis;
  private final Set<Site> stuckSites = new HashSet<>();
  private boolean knownSlow;

  private Deadlines(Budgets budgets, long ownCodeMillis) {
    this.callMillis = 1000L * budgets.secondsPerCall();
    this.runMillis = CALLS_PER_RUN * callMillis + budgets.workPerRun() / WORK_PER_MILLI;
    this.ownCodeMillis = ownCodeMillis;
  }

  static Deadlines forCompiling(Budgets budgets) {
    return new Deadlines(budgets, COMPILER_START_MILLIS + 2000L * budgets.secondsPerCall());
  }

  static Deadlines forRunning(Budgets budgets) {
    return new Deadlines(budgets, OWN_CODE_MILLIS);
  }

  long callMillis(Site site) {
    if (stuckSites.contains(site)) {
      return KNOWN_SITE_MILLIS;
    }
    return allowsFullTime() ? callMillis : Math.min(callMillis, SHORT_CALL_MILLIS);
  }

  long runMillis() {
    return knownSlow ? callMillis : runMillis;
  }

  long ownCodeMillis() {
    return ownCodeMillis;
  }

  /** Tells whether an overrun is new, so that a second try must confirm it before it counts. */
  boolean deservesRetry(Overrun overrun) {
    return overrun instanceof StuckCall call
        ? allowsFullTime() && !stuckSites.contains(call.site())
        : !knownSlow;
  }

  void confirm(Overrun overrun) {
    if (overrun instanceof StuckCall call) {
      stuckSites.add(call.site());
    } else {
      knownSlow = true;
    }
  }

  private boolean allowsFullTime() {
    return stuckSites.size() < MAX_SITES_WITH_FULL_TIME;
  }
}
