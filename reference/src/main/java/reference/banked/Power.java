package reference.banked;

import allocgrade.spi.Memory;

/**
 * Switches banks on when they are needed, and off once they have been idle for {@link #DELAY}
 * operations. Switching on is so slow that it pays to wait for the next request.
 *
 * <p>An operation idles at most one run of banks, so a ring with a slot for each of the last few
 * operations remembers them all.
 */
final class Power {
  private static final int DELAY = 10;

  private final Memory memory;
  private final int[] firstIdle = new int[DELAY];
  private final int[] pastIdle = new int[DELAY];
  private int now;

  Power(Memory memory) {
    this.memory = memory;
  }

  /** Begins an operation, and switches off the banks whose time is up. */
  void tick() {
    now = (now + 1) % DELAY;
    for (int bank = firstIdle[now]; bank < pastIdle[now]; bank++) {
      if (memory.isActive(bank)) {
        memory.deactivate(bank);
      }
    }
    pastIdle[now] = 0;
  }

  /** Switches on the banks that hold the bytes from {@code start} up to {@code end}. */
  void switchOn(int start, int end) {
    for (int bank = bankOf(start); bank <= bankOf(end - 1); bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
  }

  /**
   * Lets the bytes in use grow from {@code oldEnd} up to {@code newEnd}. Free space is only ever
   * taken from its front, so a run of idle banks can only lose its front.
   */
  void extend(int oldEnd, int newEnd) {
    int first = bankOf(oldEnd - 1) + 1;
    int last = bankOf(newEnd - 1);
    if (first > last) {
      return;
    }
    for (int slot = 0; slot < DELAY; slot++) {
      if (firstIdle[slot] >= first && firstIdle[slot] <= last) {
        firstIdle[slot] = last + 1;
      }
    }
    switchOn(first * memory.bankSize(), newEnd);
  }

  /**
   * Starts the delay for the banks that hold some of the bytes just given up, and lie wholly in the
   * vacant space around them.
   */
  void idle(Span givenUp, Span vacant) {
    firstIdle[now] = Math.max(bankOf(givenUp.start()), bankOf(vacant.start() - 1) + 1);
    pastIdle[now] = Math.min(bankOf(givenUp.end() - 1) + 1, bankOf(vacant.end()));
  }

  private int bankOf(int address) {
    return address / memory.bankSize();
  }

  /** The bytes from {@code start} up to, but without, {@code end}. */
  record Span(int start, int end) {}
}
