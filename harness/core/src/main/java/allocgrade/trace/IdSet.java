package allocgrade.trace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** A set of block ids: quick for the small ids that traces mostly use, and small for any. */
final class IdSet {
  private static final int DENSE_IDS = 1 << 24;

  // Not a BitSet, which rescans itself whenever its highest bit is cleared.
  private long[] dense = new long[16];
  private final Set<Integer> sparse = new HashSet<>();

  boolean contains(int id) {
    if (id >= DENSE_IDS) {
      return sparse.contains(id);
    }
    return id >>> 6 < dense.length && (dense[id >>> 6] & (1L << id)) != 0;
  }

  void add(int id) {
    if (id >= DENSE_IDS) {
      sparse.add(id);
      return;
    }
    if (id >>> 6 >= dense.length) {
      dense = Arrays.copyOf(dense, 2 * (id >>> 6));
    }
    dense[id >>> 6] |= 1L << id;
  }

  void remove(int id) {
    if (id >= DENSE_IDS) {
      sparse.remove(id);
    } else if (id >>> 6 < dense.length) {
      dense[id >>> 6] &= ~(1L << id);
    }
  }
}
