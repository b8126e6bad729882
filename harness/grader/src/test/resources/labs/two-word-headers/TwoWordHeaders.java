import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The layout behind the published figures of the arrivals lab: two global words, and a header of
 * two words. It splits only when a header and a word remain, and merges at once.
 */
public class TwoWordHeaders implements Allocator {
  private static final int WORD = 4;
  private static final int FIRST = 2 * WORD;
  private static final int HEADER = 2 * WORD;

  /** A test turns this off to get an allocator that merges lazily. */
  private static final boolean MERGES_IN_FREE = true;

  private Memory memory;
  private Policy policy = Policy.FIRST_FIT;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    write(FIRST, memory.size() - FIRST - HEADER, 0);
  }

  @Override
  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || size > memory.size()) {
      return NO_MEMORY;
    }
    int needed = (size + WORD - 1) / WORD * WORD;
    if (!MERGES_IN_FREE) {
      merge();
    }
    Hole hole = choose(needed);
    if (hole == null) {
      return NO_MEMORY;
    }
    boolean splits = hole.size() - needed >= HEADER + WORD;
    write(hole.address() - HEADER, splits ? needed : hole.size(), 1);
    if (splits) {
      write(hole.address() + needed, hole.size() - needed - HEADER, 0);
    }
    return hole.address();
  }

  /** Worst fit takes the last of the largest, unless the first hole that fits does so exactly. */
  private Hole choose(int needed) {
    Hole chosen = null;
    for (Hole hole : holes()) {
      if (hole.size() >= needed) {
        if (chosen == null && (policy == Policy.FIRST_FIT || hole.size() == needed)) {
          return hole;
        }
        if (chosen == null || hole.size() >= chosen.size()) {
          chosen = hole;
        }
      }
    }
    return chosen;
  }

  @Override
  public void free(int address) {
    write(address - HEADER, size(address - HEADER), 0);
    if (MERGES_IN_FREE) {
      merge();
    }
  }

  private void merge() {
    for (int block = FIRST; block < memory.size(); block = next(block)) {
      while (isFree(block) && next(block) < memory.size() && isFree(next(block))) {
        write(block, size(block) + HEADER + size(next(block)), 0);
      }
    }
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int block = FIRST; block < memory.size(); block = next(block)) {
      if (isFree(block)) {
        holes.add(new Hole(block + HEADER, size(block)));
      }
    }
    return holes;
  }

  private void write(int block, int size, int used) {
    memory.putInt(block, size);
    memory.putInt(block + WORD, used);
  }

  private int size(int block) {
    return memory.getInt(block);
  }

  private boolean isFree(int block) {
    return memory.getInt(block + WORD) == 0;
  }

  private int next(int block) {
    return block + HEADER + size(block);
  }
}
