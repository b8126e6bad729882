import allocgrade.spi.*;

/** An implicit list with a prologue, an epilogue and a heap that grows, searched by next fit. */
public class TextbookHeap implements Allocator {
  static final int WORD = 4;
  static final int DOUBLE = 8;
  static final int MIN_BLOCK = 16;
  static final int CHUNK = 128;

  Memory mem;
  int brk;
  int first;
  int rover;

  int pack(int size, int used) {
    return size | used;
  }

  int sizeAt(int p) {
    return mem.getInt(p) & ~7;
  }

  boolean usedAt(int p) {
    return (mem.getInt(p) & 1) == 1;
  }

  int header(int bp) {
    return bp - WORD;
  }

  int footer(int bp) {
    return bp + sizeAt(header(bp)) - DOUBLE;
  }

  int nextBlock(int bp) {
    return bp + sizeAt(bp - WORD);
  }

  int prevBlock(int bp) {
    return bp - sizeAt(bp - DOUBLE);
  }

  public void init(Memory memory) {
    mem = memory;
    if (mem.size() < 32) {
      return;
    }
    mem.putInt(WORD, pack(DOUBLE, 1));
    mem.putInt(2 * WORD, pack(DOUBLE, 1));
    mem.putInt(3 * WORD, pack(0, 1));
    brk = 4 * WORD;
    first = 2 * WORD;
    rover = first;
  }

  int extend(int bytes) {
    int left = (mem.size() - brk) / DOUBLE * DOUBLE;
    bytes = Math.min(bytes, left);
    if (bytes < MIN_BLOCK) {
      return -1;
    }
    int bp = brk;
    brk += bytes;
    mem.putInt(header(bp), pack(bytes, 0));
    mem.putInt(footer(bp), pack(bytes, 0));
    mem.putInt(header(nextBlock(bp)), pack(0, 1));
    return coalesce(bp);
  }

  int coalesce(int bp) {
    boolean prevUsed = usedAt(footer(prevBlock(bp)));
    boolean nextUsed = usedAt(header(nextBlock(bp)));
    int size = sizeAt(header(bp));
    if (prevUsed && nextUsed) {
      return bp;
    } else if (prevUsed && !nextUsed) {
      size += sizeAt(header(nextBlock(bp)));
      mem.putInt(header(bp), pack(size, 0));
      mem.putInt(footer(bp), pack(size, 0));
    } else if (!prevUsed && nextUsed) {
      size += sizeAt(header(prevBlock(bp)));
      mem.putInt(footer(bp), pack(size, 0));
      mem.putInt(header(prevBlock(bp)), pack(size, 0));
      bp = prevBlock(bp);
    } else {
      size += sizeAt(header(prevBlock(bp))) + sizeAt(footer(nextBlock(bp)));
      mem.putInt(header(prevBlock(bp)), pack(size, 0));
      mem.putInt(footer(nextBlock(bp)), pack(size, 0));
      bp = prevBlock(bp);
    }
    if (rover > bp && rover < nextBlock(bp)) {
      rover = bp;
    }
    return bp;
  }

  int findFit(int need) {
    int old = rover;
    for (; sizeAt(header(rover)) > 0; rover = nextBlock(rover)) {
      if (!usedAt(header(rover)) && need <= sizeAt(header(rover))) {
        return rover;
      }
    }
    for (rover = first; rover < old; rover = nextBlock(rover)) {
      if (!usedAt(header(rover)) && sizeAt(header(rover)) >= need) {
        return rover;
      }
    }
    return -1;
  }

  void place(int bp, int need) {
    int have = sizeAt(header(bp));
    if (have - need >= MIN_BLOCK) {
      mem.putInt(header(bp), pack(need, 1));
      mem.putInt(footer(bp), pack(need, 1));
      int rest = nextBlock(bp);
      mem.putInt(header(rest), pack(have - need, 0));
      mem.putInt(footer(rest), pack(have - need, 0));
    } else {
      mem.putInt(header(bp), pack(have, 1));
      mem.putInt(footer(bp), pack(have, 1));
    }
  }

  public int allocate(int size) {
    if (size <= 0 || size > mem.size() || brk == 0) {
      return NO_MEMORY;
    }
    int need = DOUBLE * ((size + DOUBLE + DOUBLE - 1) / DOUBLE);
    int bp = findFit(need);
    if (bp < 0) {
      bp = extend(Math.max(need, CHUNK));
      if (bp < 0 || sizeAt(header(bp)) < need) {
        return NO_MEMORY;
      }
    }
    place(bp, need);
    return bp;
  }

  public void free(int address) {
    int size = sizeAt(header(address));
    mem.putInt(header(address), pack(size, 0));
    mem.putInt(footer(address), pack(size, 0));
    coalesce(address);
  }

  public int reallocate(int address, int size) {
    int moved = allocate(size);
    if (moved == NO_MEMORY) {
      return NO_MEMORY;
    }
    int bytes = sizeAt(header(address)) - DOUBLE;
    if (size < bytes) {
      bytes = size;
    }
    mem.copy(address, moved, bytes);
    free(address);
    return moved;
  }
}
