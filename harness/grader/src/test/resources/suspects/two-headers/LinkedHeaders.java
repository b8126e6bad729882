import allocgrade.spi.*;
import java.util.*;

/** Every block has a header with its size, a flag and links to both neighbours. Best fit. */
public class LinkedHeaders implements Allocator {
  private static final int HEADER = 16;
  private static final int NULL = -1;

  private Memory memory;
  private int first = NULL;

  public void init(Memory memory) {
    this.memory = memory;
    int usable = memory.size() - memory.size() % 8;
    if (usable > HEADER) {
      first = 0;
      write(first, usable - HEADER, true, NULL, NULL);
    }
  }

  private void write(int block, int size, boolean free, int before, int after) {
    memory.putInt(block, size);
    setFree(block, free);
    memory.putInt(block + 8, before);
    memory.putInt(block + 12, after);
  }

  private void setFree(int block, boolean free) {
    memory.putInt(block + 4, free ? 1 : 0);
  }

  private int size(int block) {
    return memory.getInt(block);
  }

  private boolean isFree(int block) {
    return memory.getInt(block + 4) == 1;
  }

  private int before(int block) {
    return memory.getInt(block + 8);
  }

  private int after(int block) {
    return memory.getInt(block + 12);
  }

  public int allocate(int request) {
    if (request <= 0 || request > memory.size()) {
      return NO_MEMORY;
    }
    int size = (request + 7) & ~7;
    int best = NULL;
    for (int block = first; block != NULL; block = after(block)) {
      if (isFree(block) && size(block) >= size) {
        if (best == NULL || size(block) < size(best)) {
          best = block;
        }
      }
    }
    if (best == NULL) {
      return NO_MEMORY;
    }
    if (size(best) >= size + HEADER + 8) {
      split(best, size);
    }
    setFree(best, false);
    return best + HEADER;
  }

  private void split(int block, int size) {
    int rest = block + HEADER + size;
    int follower = after(block);
    write(rest, size(block) - size - HEADER, true, block, follower);
    if (follower != NULL) {
      memory.putInt(follower + 8, rest);
    }
    memory.putInt(block + 12, rest);
    memory.putInt(block, size);
  }

  private void merge(int left, int right) {
    int follower = after(right);
    memory.putInt(left, size(left) + HEADER + size(right));
    memory.putInt(left + 12, follower);
    if (follower != NULL) {
      memory.putInt(follower + 8, left);
    }
  }

  public void free(int address) {
    int block = address - HEADER;
    setFree(block, true);
    int next = after(block);
    if (next != NULL && isFree(next)) {
      merge(block, next);
    }
    int previous = before(block);
    if (previous != NULL && isFree(previous)) {
      merge(previous, block);
    }
  }

  public int reallocate(int address, int request) {
    if (request <= 0) {
      return NO_MEMORY;
    }
    int oldSize = size(address - HEADER);
    if (request <= oldSize) {
      return address;
    }
    int other = allocate(request);
    if (other == NO_MEMORY) {
      return NO_MEMORY;
    }
    for (int i = 0; i < oldSize; i++) {
      memory.copy(address + i, other + i, 1);
    }
    free(address);
    return other;
  }

  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int block = first; block != NULL; block = after(block)) {
      if (isFree(block)) {
        holes.add(new Hole(block + HEADER, size(block)));
      }
    }
    return holes;
  }
}
