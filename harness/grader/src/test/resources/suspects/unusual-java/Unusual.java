import allocgrade.spi.*;
import java.util.*;

/** A bump pointer in as many forms of Java as fit: it is here for the edits, not as a design. */
public class Unusual extends Base implements Allocator {
  static final int STEP = 8;
  static int[] counts = new int[4];

  enum Size {
    SMALL,
    LARGE;

    int seen;
  }

  class Entry {
    final long at;
    Entry next;

    Entry(long at, boolean first) {
      this.at = first ? 0 : at;
      next = newest;
    }
  }

  Entry newest;
  double share = 0.5;
  byte flags;
  final Set<Integer> live = new HashSet<>();

  Unusual(int start) {
    super(start > 0 ? start : 0);
  }

  public Unusual() {
    this(0);
  }

  public void init(Memory memory) {
    super.prepare(memory.size());
    Arrays.fill(counts, 0);
  }

  public int allocate(int size) {
    long need;
    {
      long rounded = (size + STEP - 1L) / STEP;
      need = rounded * STEP;
    }
    Object kind = size < 32 ? Size.SMALL : Size.LARGE;
    if (kind instanceof Size known && known.seen++ >= 0) counts[known.ordinal()] += 1;
    try {
      if (size <= 0 || need > limit - top) throw new IllegalStateException("full at " + top);
      newest = new Entry(top, newest == null);
      top += need;
    } catch (IllegalStateException full) {
      return NO_MEMORY;
    } finally {
      flags ^= 1;
    }
    synchronized (this) {
      live.add((int) newest.at);
    }
    return switch (flags) {
      case 0, 1 -> (int) newest.at;
      default -> NO_MEMORY;
    };
  }

  public void free(int address) {
    Entry entry = newest;
    search:
    do {
      for (int count : counts) {
        if (entry.at == address && count >= 0) break search;
      }
    } while ((entry = entry.next) != null);
    live.removeIf(at -> at == address && share < 1);
  }
}

abstract class Base {
  protected int top;
  protected int limit;

  Base(int top) {
    this.top = top;
  }

  void prepare(int bytes) {
    limit = bytes;
  }
}
