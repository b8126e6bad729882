import allocgrade.spi.*;

/** A free list for each size class. Only free blocks have a footer; a bit tells of the one before. */
public class SizeClasses implements Allocator {
  private static final int USED = 1;
  private static final int PREV_USED = 2;
  private static final int SMALLEST = 16;
  private static final int CLASSES = 8;
  private static final int NONE = -1;

  private final int[] heads = new int[CLASSES];
  private Memory m;
  private int limit;

  @Override
  public void init(Memory memory) {
    m = memory;
    for (int i = 0; i < CLASSES; i++) {
      heads[i] = NONE;
    }
    int bytes = (m.size() - 8) & ~7;
    if (bytes >= SMALLEST) {
      limit = 4 + bytes;
      m.putInt(limit, USED);
      makeFree(4, bytes);
    }
  }

  private int size(int block) {
    return m.getInt(block) & ~7;
  }

  private int getNext(int block) {
    return m.getInt(block + 4);
  }

  private int getPrev(int block) {
    return m.getInt(block + 8);
  }

  private void setNext(int block, int next) {
    m.putInt(block + 4, next);
  }

  private void setPrev(int block, int prev) {
    m.putInt(block + 8, prev);
  }

  private void setPrevUsed(int block, boolean used) {
    int word = m.getInt(block);
    m.putInt(block, used ? word | PREV_USED : word & ~PREV_USED);
  }

  private int classOf(int size) {
    int index = 0;
    while (index < CLASSES - 1 && size > (SMALLEST << index)) {
      index++;
    }
    return index;
  }

  private void insert(int block) {
    int index = classOf(size(block));
    int old = heads[index];
    setNext(block, old);
    setPrev(block, NONE);
    if (old != NONE) {
      setPrev(old, block);
    }
    heads[index] = block;
  }

  private void remove(int block) {
    int next = getNext(block);
    int prev = getPrev(block);
    if (prev == NONE) {
      heads[classOf(size(block))] = next;
    } else {
      setNext(prev, next);
    }
    if (next != NONE) {
      setPrev(next, prev);
    }
  }

  private void makeFree(int block, int size) {
    m.putInt(block, size | PREV_USED);
    m.putInt(block + size - 4, size);
    setPrevUsed(block + size, false);
    insert(block);
  }

  private int find(int need) {
    for (int index = classOf(need); index < CLASSES; index++) {
      for (int block = heads[index]; block != NONE; block = getNext(block)) {
        if (size(block) >= need) {
          return block;
        }
      }
    }
    return NONE;
  }

  private int blockSize(int request) {
    return Math.max(SMALLEST, (request + 4 + 7) & ~7);
  }

  private void take(int block, int total, int need) {
    int flags = m.getInt(block) & PREV_USED;
    int rest = total - need;
    if (rest >= SMALLEST) {
      m.putInt(block, need | flags | USED);
      makeFree(block + need, rest);
    } else {
      m.putInt(block, total | flags | USED);
      setPrevUsed(block + total, true);
    }
  }

  @Override
  public int allocate(int request) {
    if (request < 1 || request > limit) {
      return NO_MEMORY;
    }
    int need = blockSize(request);
    int block = find(need);
    if (block == NONE) {
      return NO_MEMORY;
    }
    remove(block);
    take(block, size(block), need);
    return block + 4;
  }

  @Override
  public void free(int address) {
    int block = address - 4;
    int size = size(block);
    int after = block + size;
    if ((m.getInt(after) & USED) == 0) {
      remove(after);
      size += size(after);
    }
    if ((m.getInt(block) & PREV_USED) == 0) {
      int before = block - m.getInt(block - 4);
      remove(before);
      size += size(before);
      block = before;
    }
    makeFree(block, size);
  }

  @Override
  public int reallocate(int address, int request) {
    if (request < 1 || request > limit) {
      return NO_MEMORY;
    }
    int block = address - 4;
    int have = size(block);
    int need = blockSize(request);
    if (need <= have) {
      return address;
    }
    int after = block + have;
    if ((m.getInt(after) & USED) == 0 && have + size(after) >= need) {
      int total = have + size(after);
      remove(after);
      take(block, total, need);
      return address;
    }
    int moved = allocate(request);
    if (moved != NO_MEMORY) {
      m.copy(address, moved, have - 4);
      free(address);
    }
    return moved;
  }
}
