package allocgrade.spi;

/** How a request picks among the holes that are large enough. Break ties as you like. */
public enum Policy {
  /** The hole with the lowest address. */
  FIRST_FIT,
  /** The first hole onward from where the last block was placed, wrapping round at the end. */
  NEXT_FIT,
  /** The smallest hole. */
  BEST_FIT,
  /** The largest hole. */
  WORST_FIT
}
