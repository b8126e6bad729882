package allocgrade.sandbox.hooks;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** Stand-ins for unseeded randomness: every run draws the same numbers. */
public final class FixedRandom {
  private static final long SEED = 0x5EED;

  private final Random seeds = new Random(SEED);
  private final Random shared = new Random(~SEED);

  FixedRandom() {}

  /** Hook: returns the seed for a generator that was made without one. */
  public static long seed(Guard guard) {
    return guard.random().seeds.nextLong();
  }

  public static Random current(Guard guard) {
    return guard.random().shared;
  }

  public static double random(Guard guard) {
    return current(guard).nextDouble();
  }

  public static void shuffle(List<?> list, Guard guard) {
    Collections.shuffle(list, current(guard));
  }

  public static UUID randomUUID(Guard guard) {
    return new UUID(seed(guard), seed(guard));
  }
}
