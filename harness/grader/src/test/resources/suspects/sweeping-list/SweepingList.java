import allocgrade.spi.*;
import java.util.*;

/** An implicit list with headers only. Each free walks the heap and joins what it can. */
public class SweepingList implements Allocator {
  static final int META = 8;

  Memory ram;
  int heapEnd;

  public void init(Memory memory) {
    ram = memory;
    int bytes = ram.size() & ~7;
    if (bytes > META) {
      heapEnd = bytes;
      ram.putInt(0, bytes - META);
      ram.putByte(4, (byte) 0);
    }
  }

  public int allocate(int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    if (size > heapEnd) {
      return NO_MEMORY;
    }
    size = (size + 7) / 8 * 8;
    int p = 0;
    while (p < heapEnd) {
      int blockSize = ram.getInt(p);
      boolean taken = ram.getByte(p + 4) != 0;
      if (!taken && blockSize >= size) {
        if (blockSize - size > META) {
          int q = p + META + size;
          ram.putInt(q, blockSize - size - META);
          ram.putByte(q + 4, (byte) 0);
          ram.putInt(p, size);
        }
        ram.putByte(p + 4, (byte) 1);
        return p + META;
      }
      p += META + blockSize;
    }
    return NO_MEMORY;
  }

  public void free(int address) {
    ram.putByte(address - META + 4, (byte) 0);
    int p = 0;
    while (p < heapEnd) {
      int q = p + META + ram.getInt(p);
      if (q < heapEnd && ram.getByte(p + 4) == 0 && ram.getByte(q + 4) == 0) {
        ram.putInt(p, ram.getInt(p) + META + ram.getInt(q));
      } else {
        p = q;
      }
    }
  }

  public int reallocate(int address, int size) {
    int result = allocate(size);
    if (result == NO_MEMORY) {
      return result;
    }
    int count = Math.min(size, ram.getInt(address - META));
    ram.copy(address, result, count);
    free(address);
    return result;
  }

  public boolean isAllocated(int address) {
    for (int p = 0; p < heapEnd; p += META + ram.getInt(p)) {
      if (p + META == address) {
        return ram.getByte(p + 4) != 0;
      }
    }
    return false;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int p = 0; p < heapEnd; p += META + ram.getInt(p)) {
      if (ram.getByte(p + 4) == 0) {
        list.add(new Hole(p + META, ram.getInt(p)));
      }
    }
    return list;
  }
}
