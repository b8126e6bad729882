import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sound textbook designs, which differ only in how they find a free block. Each module is a row of
 * blocks with boundary tags, and free neighbours merge at once.
 *
 * <pre>
 * used: | size + 1 | payload               | size + 1 |
 * free: | size     | next | previous | ... | size     |
 * </pre>
 */
public abstract class TaggedHeap implements Allocator {
  static final int NIL = -1;
  static final int TAG = 4;
  static final int USED = 1;
  static final int MIN_BLOCK = 16;

  Memory memory;
  private int moduleBytes;
  private int grain;

  /** Returns a free block of at least this size, or NIL. */
  abstract int find(int bytes);

  void added(int block) {}

  void removed(int block) {}

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    moduleBytes = memory.size() / memory.moduleCount();
    grain = Math.max(memory.alignment(), TAG);
    for (int bank = 0; bank < memory.size() / memory.bankSize(); bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
    for (int module = 0; module < memory.moduleCount(); module++) {
      if (end(module) > first(module)) {
        release(first(module), end(module) - first(module));
      }
    }
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || size > moduleBytes) {
      return NO_MEMORY;
    }
    int bytes = Math.max(MIN_BLOCK, roundUp(size + 2 * TAG));
    int block = find(bytes);
    if (block == NIL) {
      return NO_MEMORY;
    }
    removed(block);
    int rest = size(block) - bytes;
    if (rest >= MIN_BLOCK) {
      release(block + bytes, rest);
    } else {
      bytes += rest;
    }
    tag(block, bytes, USED);
    return block + TAG;
  }

  @Override
  public void free(int address) {
    int block = address - TAG;
    int module = block / moduleBytes;
    int end = block + size(block);
    if (end < end(module) && isFree(end)) {
      removed(end);
      end += size(end);
    }
    if (block > first(module) && isFree(block - TAG)) {
      block -= size(block - TAG);
      removed(block);
    }
    release(block, end - block);
  }

  @Override
  public int reallocate(int address, int size) {
    int room = size(address - TAG) - 2 * TAG;
    if (size > 0 && size <= room) {
      return address;
    }
    int moved = allocate(size);
    if (moved != NO_MEMORY) {
      memory.copy(address, moved, room);
      free(address);
    }
    return moved;
  }

  @Override
  public boolean isAllocated(int address) {
    if (address < 0 || address >= memory.size()) {
      return false;
    }
    int end = end(address / moduleBytes);
    int block = first(address / moduleBytes);
    while (block < end && block + TAG < address) {
      block += size(block);
    }
    return block < end && block + TAG == address && !isFree(block);
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int module = 0; module < memory.moduleCount(); module++) {
      for (int block = first(module); block < end(module); block += size(block)) {
        if (isFree(block)) {
          holes.add(new Hole(block + TAG, size(block) - 2 * TAG));
        }
      }
    }
    return holes;
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  int first(int module) {
    return roundUp(module * moduleBytes + TAG) - TAG;
  }

  int end(int module) {
    int bytes = ((module + 1) * moduleBytes - first(module)) / grain * grain;
    return first(module) + (bytes < MIN_BLOCK ? 0 : bytes);
  }

  int size(int tag) {
    return memory.getInt(tag) & ~USED;
  }

  boolean isFree(int tag) {
    return (memory.getInt(tag) & USED) == 0;
  }

  int next(int block) {
    return memory.getInt(block + TAG);
  }

  /** Puts a block at the front of a list, and returns the new head. */
  int push(int head, int block) {
    memory.putInt(block + TAG, head);
    memory.putInt(block + 2 * TAG, NIL);
    if (head != NIL) {
      memory.putInt(head + 2 * TAG, block);
    }
    return block;
  }

  /** Takes a block out of a list, and returns the new head. */
  int unlink(int head, int block) {
    int next = next(block);
    int previous = memory.getInt(block + 2 * TAG);
    if (next != NIL) {
      memory.putInt(next + 2 * TAG, previous);
    }
    if (previous == NIL) {
      return next;
    }
    memory.putInt(previous + TAG, next);
    return head;
  }

  private void release(int block, int bytes) {
    tag(block, bytes, 0);
    added(block);
  }

  private void tag(int block, int bytes, int used) {
    memory.putInt(block, bytes | used);
    memory.putInt(block + bytes - TAG, bytes | used);
  }

  private int roundUp(int bytes) {
    return (bytes + grain - 1) / grain * grain;
  }

  /** First fit over all blocks. */
  public static class ImplicitList extends TaggedHeap {
    @Override
    int find(int bytes) {
      for (int module = 0; module < memory.moduleCount(); module++) {
        int end = end(module);
        for (int block = first(module); block < end; block += size(block)) {
          if (isFree(block) && size(block) >= bytes) {
            return block;
          }
        }
      }
      return NIL;
    }
  }

  /** First fit over a list of the free blocks, the last one freed first. */
  public static class LifoList extends TaggedHeap {
    private int head = NIL;

    @Override
    int find(int bytes) {
      int block = head;
      while (block != NIL && size(block) < bytes) {
        block = next(block);
      }
      return block;
    }

    @Override
    void added(int block) {
      head = push(head, block);
    }

    @Override
    void removed(int block) {
      head = unlink(head, block);
    }
  }

  /** Good fit, as in TLSF: takes a block from the first size class in which every block fits. */
  public static class GoodFit extends TaggedHeap {
    private static final int CLASSES_PER_DOUBLING = 4;

    private final int[] heads = new int[27 * CLASSES_PER_DOUBLING];

    @Override
    public void init(Memory memory) {
      Arrays.fill(heads, NIL);
      super.init(memory);
    }

    @Override
    int find(int bytes) {
      int width = Integer.highestOneBit(bytes) / CLASSES_PER_DOUBLING;
      for (int index = classOf(bytes + width - 1); index < heads.length; index++) {
        if (heads[index] != NIL) {
          return heads[index];
        }
      }
      return NIL;
    }

    @Override
    void added(int block) {
      int index = classOf(size(block));
      heads[index] = push(heads[index], block);
    }

    @Override
    void removed(int block) {
      int index = classOf(size(block));
      heads[index] = unlink(heads[index], block);
    }

    private int classOf(int bytes) {
      int power = Integer.highestOneBit(bytes);
      int doublings = Integer.numberOfTrailingZeros(power / MIN_BLOCK);
      return doublings * CLASSES_PER_DOUBLING + (bytes - power) / (power / CLASSES_PER_DOUBLING);
    }
  }
}
