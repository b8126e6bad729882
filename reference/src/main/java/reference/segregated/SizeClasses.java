package reference.segregated;

import java.util.BitSet;

/**
 * A doubly linked list of free blocks for each class of sizes. The heads form a table at address 0,
 * and the links lie in the free blocks, just after their headers.
 *
 * <p>In a small region, where the table's own bytes matter, sizes double from class to class. In a
 * large one each doubling is cut into eight classes, so a block from the next class up is a close
 * fit.
 */
final class SizeClasses {
  /** Ends a list. No block starts at 0, where the table lies. */
  static final int NIL = 0;

  /** A block must have room for a header, two links and a footer when it is freed. */
  static final int LEAST_FIELDS = 4;

  private static final int LARGE_REGION_BYTES = 256 * 1024;
  private static final int MOST_PROBES = 4;

  private final Region region;
  private final int field;
  private final int cutBits;
  private final int lowestRank;
  private final int count;

  /** Which heads are not {@link #NIL}: it saves reading the table to find out. */
  private final BitSet stocked = new BitSet();

  SizeClasses(Region region) {
    this.region = region;
    field = region.fieldBytes();
    cutBits = region.bytes() < LARGE_REGION_BYTES ? 0 : 3;
    lowestRank = rank(LEAST_FIELDS * field);
    count = classOf(Math.max(region.bytes(), LEAST_FIELDS * field)) + 1;
  }

  int tableBytes() {
    return count * field;
  }

  void clear() {
    for (int sizeClass = 0; sizeClass < count; sizeClass++) {
      setHead(sizeClass, NIL);
    }
  }

  void push(int block, int size) {
    int sizeClass = classOf(size);
    int head = head(sizeClass);
    setNext(block, head);
    setPrevious(block, NIL);
    if (head != NIL) {
      setPrevious(head, block);
    }
    setHead(sizeClass, block);
  }

  void unlink(int block, int size) {
    int next = next(block);
    int previous = (int) region.get(block + 2 * field);
    if (previous == NIL) {
      setHead(classOf(size), next);
    } else {
      setNext(previous, next);
    }
    if (next != NIL) {
      setPrevious(next, previous);
    }
  }

  /**
   * Returns a free block of at least {@code size} bytes, or {@link #NIL}. It probes a few blocks of
   * the request's own class, then takes any larger one. Only when there is none, and the
   * alternative is to refuse, does it probe the whole class.
   */
  int fit(int size) {
    int own = classOf(size);
    int larger = stocked.nextSetBit(own + 1);
    int block = head(own);
    for (int probes = 0; block != NIL && (larger < 0 || probes < MOST_PROBES); probes++) {
      if (Tags.size(region.get(block)) >= size) {
        return block;
      }
      block = next(block);
    }
    return larger < 0 ? NIL : head(larger);
  }

  private int classOf(int size) {
    return rank(size) - lowestRank;
  }

  /** Orders sizes by their highest bit, and then by the {@code cutBits} below it. */
  private int rank(int size) {
    int shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size) - cutBits;
    return (shift << cutBits) + (size >> shift);
  }

  private int head(int sizeClass) {
    return stocked.get(sizeClass) ? (int) region.get(sizeClass * field) : NIL;
  }

  private void setHead(int sizeClass, int block) {
    region.put(sizeClass * field, block);
    stocked.set(sizeClass, block != NIL);
  }

  private int next(int block) {
    return (int) region.get(block + field);
  }

  private void setNext(int block, int next) {
    region.put(block + field, next);
  }

  private void setPrevious(int block, int previous) {
    region.put(block + 2 * field, previous);
  }
}
