package allocgrade.scenario.arrivals;

/** The POSIX generator {@code drand48}, so that a seed gives the run that it gives in C. */
final class Drand48 {
  private static final long MODULUS = 1L << 48;

  private long state;

  Drand48(long seed) {
    state = (seed << 16) + 0x330E;
  }

  /** Returns a number from 0 up to, but without, 1. */
  double next() {
    state = (0x5DEECE66DL * state + 11) & (MODULUS - 1);
    return (double) state / MODULUS;
  }
}
