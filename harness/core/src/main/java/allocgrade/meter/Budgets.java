package allocgrade.meter;

/**
 * How much work student code may do before it counts as a runaway. Work is steps plus calls.
 *
 * @param workPerCall for one call of the SPI, before the allowance for the memory's size
 * @param workPerRun for all calls of one run together
 * @param secondsPerCall a limit on processor time, for code that is stuck where nothing is counted
 */
public record Budgets(long workPerCall, long workPerRun, int secondsPerCall) {
  public static final Budgets DEFAULT = new Budgets(2_000_000, 400_000_000, 4);
}
