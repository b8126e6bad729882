package allocgrade.plan;

/**
 * The constants of virtual time on a banked machine.
 *
 * @param tickMillis what one tick adds
 * @param settleMillis the least time between the starts of two transitions of one bank
 * @param activationMillis how long an activation blocks
 */
public record BankTiming(int tickMillis, int settleMillis, int activationMillis) {
  public static final BankTiming DEFAULT = new BankTiming(1, 200, 200);
}
