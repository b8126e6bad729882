package allocgrade.machine;

import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Which banks are on, and the virtual time and energy that they have cost. */
public final class Banks {
  private final MachineSpec machine;
  private final BankTiming timing;
  private final BitSet active = new BitSet();
  private final Map<Integer, Long> transitionBegan = new HashMap<>();
  private int activeCount;
  private long activations;
  private long ticks;
  private long millis;
  private long millisAtLastTick;
  private long millijoules;

  Banks(MachineSpec machine, BankTiming timing) {
    this.machine = machine;
    this.timing = timing;
    if (!machine.banked()) {
      activeCount = machine.banks();
      active.set(0, activeCount);
    }
  }

  public boolean isActive(int bank) {
    return active.get(bank);
  }

  /** Returns the first inactive bank that holds a byte of the range, or -1. */
  public int firstInactive(int start, int end) {
    if (activeCount < machine.banks()) {
      int last = (end - 1) / machine.bankBytes();
      for (int bank = start / machine.bankBytes(); bank <= last; bank++) {
        if (!active.get(bank)) {
          return bank;
        }
      }
    }
    return -1;
  }

  /** Returns a copy of the set of active banks. */
  public BitSet active() {
    return (BitSet) active.clone();
  }

  void activate(int bank) {
    beginTransition(bank);
    millis += timing.activationMillis();
    active.set(bank);
    activeCount++;
    activations++;
  }

  void deactivate(int bank) {
    beginTransition(bank);
    active.clear(bank);
    activeCount--;
  }

  private void beginTransition(int bank) {
    millis = Math.max(millis, transitionBegan.getOrDefault(bank, 0L) + timing.settleMillis());
    transitionBegan.put(bank, millis);
  }

  /** Advances the clock, and charges the banks now active for the time since the last tick. */
  public void tick() {
    ticks++;
    millis += timing.tickMillis();
    millijoules += activeCount * (millis - millisAtLastTick);
    millisAtLastTick = millis;
  }

  public int activeCount() {
    return activeCount;
  }

  public long activations() {
    return activations;
  }

  public long ticks() {
    return ticks;
  }

  public long millis() {
    return millis;
  }

  public long millijoules() {
    return millijoules;
  }
}
