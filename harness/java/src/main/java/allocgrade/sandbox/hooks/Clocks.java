package allocgrade.sandbox.hooks;

import java.time.Instant;

/** Stand-ins for clocks: time starts anew with each run, and moves a millisecond a reading. */
public final class Clocks {
  private static final long START_MILLIS = 1_700_000_000_000L;
  private static final long NANOS_PER_MILLI = 1_000_000;

  private long readings;

  Clocks() {}

  public static long currentTimeMillis(Guard guard) {
    return START_MILLIS + ++guard.clocks().readings;
  }

  public static long nanoTime(Guard guard) {
    return NANOS_PER_MILLI * ++guard.clocks().readings;
  }

  public static Instant now(Guard guard) {
    return Instant.ofEpochMilli(currentTimeMillis(guard));
  }

  /** A real collection would only take time. */
  public static void gc(Guard guard) {}
}
