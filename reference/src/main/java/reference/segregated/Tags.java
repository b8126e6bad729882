package reference.segregated;

/**
 * The bits of a header.
 *
 * <pre>
 * | the block's size | the block to its left is free | the block is live |
 *   the other bits     bit 1                           bit 0
 * </pre>
 */
final class Tags {
  private static final long LIVE = 1;
  private static final long LEFT_FREE = 2;

  private Tags() {}

  /** Returns the header of a free block, whose left neighbour is never free. */
  static long free(int size) {
    return (long) size << Region.FLAG_BITS;
  }

  /** Returns the header of a live block that starts where {@code oldTag} stood. */
  static long live(int size, long oldTag) {
    return free(size) | (oldTag & LEFT_FREE) | LIVE;
  }

  static int size(long tag) {
    return (int) (tag >> Region.FLAG_BITS);
  }

  static boolean isLive(long tag) {
    return (tag & LIVE) != 0;
  }

  static boolean isLeftFree(long tag) {
    return (tag & LEFT_FREE) != 0;
  }

  static long withLeftFree(long tag) {
    return tag | LEFT_FREE;
  }

  static long withLeftLive(long tag) {
    return tag & ~LEFT_FREE;
  }
}
