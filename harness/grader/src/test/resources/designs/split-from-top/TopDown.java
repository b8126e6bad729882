import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: best fit with a tag at both ends of a block. New blocks come off the top of a hole. */
public class TopDown implements Allocator {
  private Memory mem;
  private int unit;
  private int low;
  private int high;

  public void init(Memory memory) {
    mem = memory;
    unit = Math.max(16, mem.alignment());
    low = unit - 4;
    high = low + Math.max(0, mem.banksPerModule() * mem.bankSize() - low) / unit * unit;
    if (high > low) tags(low, high - low, 0);
  }

  public int allocate(int size) {
    if (size <= 0) return NO_MEMORY;
    long need = (size + 7L + unit) / unit * unit;
    int best = -1;
    int bestLength = Integer.MAX_VALUE;
    for (int p = low; p < high; ) {
      int tag = mem.getInt(p);
      if (tag % 2 == 0 && tag >= need && tag <= bestLength) {
        best = p;
        bestLength = tag;
      }
      p += tag & -2;
    }
    if (best < 0) return NO_MEMORY;
    int spare = bestLength - (int) need;
    if (spare > 0) tags(best, spare, 0);
    on(best + spare, (int) need);
    tags(best + spare, (int) need, 1);
    return best + spare + 4;
  }

  public void free(int address) {
    int from = address - 4;
    int to = from + length(from);
    if (from > low && mem.getInt(from - 4) % 2 == 0) from -= mem.getInt(from - 4);
    if (to < high && mem.getInt(to) % 2 == 0) to += mem.getInt(to);
    tags(from, to - from, 0);
    off(from + 4, to - 4 - mem.bankSize());
  }

  public boolean isAllocated(int address) {
    for (int p = high; p > low; ) {
      p -= length(p - 4);
      if (p + 4 == address) return mem.getInt(p) % 2 == 1;
    }
    return false;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int p = low; p < high; p += length(p)) {
      if (mem.getInt(p) % 2 == 0) list.add(new Hole(p + 4, length(p) - 8));
    }
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, length(address - 4) - 8));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private int length(int tag) {
    return mem.getInt(tag) & -2;
  }

  private void tags(int p, int length, int used) {
    for (int at : new int[] {p, p + length - 4}) {
      on(at, 4);
      mem.putInt(at, length + used);
    }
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
