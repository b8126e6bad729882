package reference.banked;

import static reference.banked.Chunks.NONE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The free chunks, in one doubly linked list for each range of sizes: 16, 20, 24, 28, 32, 40, 48,
 * 56, 64, 80 bytes and so on, four ranges to each doubling. A list starts with its newest chunk,
 * whose banks are the most likely to be on still.
 */
final class FreeLists {
  private static final int LISTS_PER_DOUBLING = 4;
  private static final int QUICK_LOOK = 6;

  private final Chunks chunks;
  private final int[] newest;
  private final BitSet occupied = new BitSet();

  FreeLists(Chunks chunks, int largestSize) {
    this.chunks = chunks;
    newest = new int[listFor(Math.max(largestSize, Chunks.LEAST_BYTES)) + 1];
    Arrays.fill(newest, NONE);
  }

  void add(int chunk, int size) {
    int list = listFor(size);
    chunks.setOlder(chunk, newest[list]);
    if (newest[list] != NONE) {
      chunks.setNewer(newest[list], chunk);
    }
    newest[list] = chunk;
    occupied.set(list);
  }

  /** The newest chunk's {@code newer} link is never read, so it is not kept up. */
  void remove(int chunk, int size) {
    int list = listFor(size);
    int older = chunks.older(chunk);
    if (chunk == newest[list]) {
      newest[list] = older;
      occupied.set(list, older != NONE);
      return;
    }
    int newer = chunks.newer(chunk);
    chunks.setOlder(newer, older);
    if (older != NONE) {
      chunks.setNewer(older, newer);
    }
  }

  /**
   * Finds a chunk of at least {@code size} bytes, or returns {@link Chunks#NONE}. Any chunk of a
   * higher list will do, so the request's own list is searched to its end only as a last resort.
   */
  int find(int size) {
    int list = listFor(size);
    int higher = occupied.nextSetBit(list + 1);
    int looksLeft = higher < 0 ? Integer.MAX_VALUE : QUICK_LOOK;
    for (int chunk = newest[list]; chunk != NONE && looksLeft > 0; chunk = chunks.older(chunk)) {
      if (chunks.size(chunk) >= size) {
        return chunk;
      }
      looksLeft--;
    }
    return higher < 0 ? NONE : newest[higher];
  }

  private static int listFor(int size) {
    int doublings =
        Integer.numberOfLeadingZeros(Chunks.LEAST_BYTES) - Integer.numberOfLeadingZeros(size);
    int power = Integer.highestOneBit(size);
    return doublings * LISTS_PER_DOUBLING + (size - power) / (power / LISTS_PER_DOUBLING);
  }
}
