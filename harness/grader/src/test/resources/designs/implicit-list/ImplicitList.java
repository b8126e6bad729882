import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: first fit over an implicit list in each module. A negative header marks a used block. */
public class ImplicitList implements Allocator {
  private Memory mem;
  private int align;
  private int moduleSize;

  public void init(Memory memory) {
    mem = memory;
    align = Math.max(8, mem.alignment());
    moduleSize = mem.size() / mem.moduleCount();
    for (int m = 0; m < mem.moduleCount(); m++) {
      if (end(m) > start(m)) header(start(m), end(m) - start(m));
    }
  }

  public int allocate(int size) {
    if (size <= 0 || size > moduleSize - align) return NO_MEMORY;
    int need = (size + 3 + align) / align * align;
    for (int m = 0; m < mem.moduleCount(); m++) {
      for (int p = start(m), end = end(m); p < end; ) {
        int h = mem.getInt(p);
        if (h >= need) {
          if (h > need) header(p + need, h - need);
          on(p, need);
          header(p, -need);
          return p + 4;
        }
        p += Math.abs(h);
      }
    }
    return NO_MEMORY;
  }

  public void free(int address) {
    int block = address - 4;
    int m = block / moduleSize;
    int prev = -1;
    for (int p = start(m); p < block; p += Math.abs(mem.getInt(p))) prev = p;
    int stop = block - mem.getInt(block);
    if (stop < end(m) && mem.getInt(stop) > 0) stop += mem.getInt(stop);
    if (prev >= 0 && mem.getInt(prev) > 0) block = prev;
    header(block, stop - block);
    off(block + 4, stop);
  }

  public boolean isAllocated(int address) {
    if (address < 0 || address >= mem.size()) return false;
    int m = address / moduleSize;
    for (int p = start(m); p < end(m); p += Math.abs(mem.getInt(p))) {
      if (p + 4 == address) return mem.getInt(p) < 0;
    }
    return false;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int m = 0; m < mem.moduleCount(); m++) {
      for (int p = start(m); p < end(m); p += Math.abs(mem.getInt(p))) {
        if (mem.getInt(p) > 0) list.add(new Hole(p + 4, mem.getInt(p) - 4));
      }
    }
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, -mem.getInt(address - 4) - 4));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private int start(int m) {
    return (m * moduleSize + 3 + align) / align * align - 4;
  }

  private int end(int m) {
    return start(m) + Math.max(0, (m + 1) * moduleSize - start(m)) / align * align;
  }

  private void header(int p, int value) {
    on(p, 4);
    mem.putInt(p, value);
  }

  private void on(int from, int length) {
    for (int b = from / mem.bankSize(); b <= (from + length - 1) / mem.bankSize(); b++) {
      if (!mem.isActive(b)) mem.activate(b);
    }
  }

  private void off(int from, int to) {
    for (int b = (from - 1) / mem.bankSize() + 1; b < to / mem.bankSize(); b++) {
      if (mem.isActive(b)) mem.deactivate(b);
    }
  }
}
