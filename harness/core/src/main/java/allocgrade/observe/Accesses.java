package allocgrade.observe;

/**
 * A run's reads and writes of the simulated memory.
 *
 * @param digest of their order, kinds, addresses and widths; not of the values
 */
public record Accesses(long count, long digest) {
  public static final Accesses NONE = new Accesses(0, 0);
}
