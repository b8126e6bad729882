package allocgrade.scenario;

import java.util.Random;

/**
 * Draws the very numbers that {@link Random} specifies, for one thread. Sharing is what makes that
 * class slow.
 */
final class PlainRandom extends Random {
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final int BITS = 48;
  private static final long MASK = (1L << BITS) - 1;

  private long state;

  PlainRandom(long seed) {
    state = (seed ^ MULTIPLIER) & MASK;
  }

  @Override
  protected int next(int bits) {
    state = (state * MULTIPLIER + 0xB) & MASK;
    return (int) (state >>> (BITS - bits));
  }
}
