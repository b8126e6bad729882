import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The sound allocator that each entry of bugs.yaml breaks: one list of free blocks, by address.
 *
 * <pre>
 * used: | size + 1 | payload    |
 * free: | size     | next | ... |
 * </pre>
 */
public class ListAllocator implements Allocator {
  private static final int HEADER = 4;
  private static final int NODE = 8;
  private static final int USED = 1;
  private static final int NIL = -1;

  private Memory memory;
  private int moduleBytes;
  private int grain;
  private int head = NIL;
  private int rover;
  private Policy policy = Policy.FIRST_FIT;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    moduleBytes = memory.banksPerModule() * memory.bankSize();
    grain = Math.max(memory.alignment(), HEADER);
    for (int module = memory.size() / moduleBytes - 1; module >= 0; module--) {
      int bytes = capacity(module);
      if (bytes >= NODE) {
        writeFree(first(module), bytes, head);
        head = first(module);
      }
    }
  }

  @Override
  public int allocate(int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    long need = blockBytes(size);
    int block = choose(need);
    if (block == NIL) {
      return NO_MEMORY; // full
    }
    rover = block;
    return take(block, (int) need) + HEADER;
  }

  @Override
  public void free(int address) {
    int block = address - HEADER;
    int bytes = size(block);
    int left = before(block);
    int right = left == NIL ? head : next(left);
    int end = block + bytes;
    if (right != NIL && touches(block, bytes, right)) {
      bytes += size(right);
      right = next(right);
    }
    int start = block;
    if (left != NIL && touches(left, size(left), block)) {
      bytes += size(left);
      start = left;
    } else {
      link(left, block);
    }
    writeFree(start, bytes, right);
    switchOff(Math.max(block, start + NODE), Math.min(end, start + bytes));
  }

  @Override
  public int reallocate(int address, int size) {
    if (size <= 0) {
      return NO_MEMORY; // the block stays
    }
    int room = size(address - HEADER) - HEADER;
    if (size <= room && size > room / 2) {
      return address;
    }
    int moved = allocate(size);
    if (moved == NO_MEMORY) {
      return size <= room ? address : NO_MEMORY;
    }
    memory.copy(address, moved, Math.min(room, size));
    free(address);
    return moved;
  }

  @Override
  public boolean isAllocated(int address) {
    if (address < 0 || address >= memory.size()) {
      return false;
    }
    int module = address / moduleBytes;
    if (capacity(module) < NODE) {
      return false;
    }
    int end = first(module) + capacity(module);
    int block = first(module);
    while (block < end && block + HEADER < address) {
      block += size(block);
    }
    return block < end && block + HEADER == address && isUsed(block);
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int hole = head; hole != NIL; hole = next(hole)) {
      holes.add(new Hole(hole + HEADER, size(hole) - HEADER));
    }
    return holes;
  }

  @Override
  public int countFragments(int size) {
    int count = 0;
    for (int node = head; node != NIL; node = next(node)) {
      if (size(node) - HEADER < size) {
        count++;
      }
    }
    return count;
  }

  @Override
  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  private long blockBytes(int size) {
    return roundUp((long) size + HEADER);
  }

  private int choose(long need) {
    int chosen = NIL;
    for (int block = head; block != NIL; block = next(block)) {
      if (size(block) >= need && (chosen == NIL || isBetter(block, chosen))) {
        chosen = block;
        if (policy == Policy.FIRST_FIT) {
          break;
        }
      }
    }
    return chosen;
  }

  private boolean isBetter(int block, int lower) {
    return switch (policy) {
      case FIRST_FIT -> false;
      case NEXT_FIT -> lower + size(lower) <= rover && block + size(block) > rover;
      case BEST_FIT -> size(block) < size(lower);
      case WORST_FIT -> size(block) > size(lower);
    };
  }

  private int take(int block, int need) {
    int rest = size(block) - need;
    int successor = next(block);
    if (rest >= NODE) {
      writeFree(block + need, rest, successor);
      successor = block + need;
    } else {
      need += rest;
    }
    link(before(block), successor);
    switchOn(block, need);
    memory.putInt(block, need | USED);
    return block;
  }

  private int before(int block) {
    int previous = NIL;
    for (int node = head; node != NIL && node < block; node = next(node)) {
      previous = node;
    }
    return previous;
  }

  private void link(int previous, int block) {
    if (previous == NIL) {
      head = block;
    } else {
      memory.putInt(previous + HEADER, block);
    }
  }

  private boolean touches(int block, int bytes, int other) {
    return block + bytes == other && block / moduleBytes == other / moduleBytes;
  }

  private void writeFree(int block, int bytes, int next) {
    switchOn(block, NODE);
    memory.putInt(block, bytes);
    memory.putInt(block + HEADER, next);
  }

  private void switchOn(int from, int bytes) {
    if (memory.bankSize() == memory.size() && memory.isActive(0)) {
      return;
    }
    int last = (from + bytes - 1) / memory.bankSize();
    for (int bank = from / memory.bankSize(); bank <= last; bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
  }

  /** Switches off the banks that lie wholly in the range. */
  private void switchOff(int from, int to) {
    for (int bank = (from - 1) / memory.bankSize() + 1; bank < to / memory.bankSize(); bank++) {
      memory.deactivate(bank);
    }
  }

  private int first(int module) {
    return (int) roundUp((long) module * moduleBytes + HEADER) - HEADER;
  }

  private int capacity(int module) {
    return ((module + 1) * moduleBytes - first(module)) / grain * grain;
  }

  private long roundUp(long bytes) {
    return (bytes + grain - 1) / grain * grain;
  }

  private int size(int block) {
    return memory.getInt(block) & ~USED;
  }

  private boolean isUsed(int block) {
    return (memory.getInt(block) & USED) != 0;
  }

  private int next(int block) {
    return memory.getInt(block + HEADER);
  }
}
