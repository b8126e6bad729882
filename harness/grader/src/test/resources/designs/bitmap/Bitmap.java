import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: no headers. One bitmap says which cells are taken, and one where blocks start. */
public class Bitmap implements Allocator {
  private static final int TAKEN = 0;
  private Memory mem;
  private int cell;
  private int cells;
  private int starts;
  private int base;

  public void init(Memory memory) {
    mem = memory;
    cell = Math.max(16, mem.alignment());
    int bytes = mem.banksPerModule() * mem.bankSize();
    starts = (bytes / cell / 64 + 1) * 8;
    base = (2 * starts + cell - 1) / cell * cell;
    cells = Math.max(0, (bytes - base) / cell);
    if (cells == 0) return;
    on(0, base);
    for (int a = 0; a < 2 * starts; a += 8) mem.putLong(a, 0);
  }

  public int allocate(int size) {
    if (size <= 0) return NO_MEMORY;
    int count = (size - 1) / cell + 1;
    for (int from = scan(TAKEN, 0, false, cells); count <= cells - from; ) {
      int to = scan(TAKEN, from, true, from + count);
      if (to == from + count) {
        set(TAKEN, from, to, true);
        set(starts, from, from + 1, true);
        on(base + from * cell, count * cell);
        return base + from * cell;
      }
      from = scan(TAKEN, to, false, cells);
    }
    return NO_MEMORY;
  }

  public void free(int address) {
    int from = (address - base) / cell;
    int to = from + length(address) / cell;
    set(TAKEN, from, to, false);
    set(starts, from, from + 1, false);
    off(address, base + to * cell);
  }

  public boolean isAllocated(int address) {
    if (address < base || (address - base) % cell != 0) return false;
    int i = (address - base) / cell;
    return i < cells && scan(starts, i, true, i + 1) == i;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int from = scan(TAKEN, 0, false, cells); from < cells; ) {
      int to = scan(TAKEN, from, true, cells);
      list.add(new Hole(base + from * cell, (to - from) * cell));
      from = scan(TAKEN, to, false, cells);
    }
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, length(address)));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private int length(int address) {
    int i = (address - base) / cell;
    return (scan(starts, i + 1, true, scan(TAKEN, i, false, cells)) - i) * cell;
  }

  /** Finds the first bit from i that has the value, or gives the limit. */
  private int scan(int map, int i, boolean value, int limit) {
    for (; i < limit; i = (i | 63) + 1) {
      long word = mem.getLong(map + i / 64 * 8);
      word = (value ? word : ~word) >>> i;
      if (word != 0) return Math.min(limit, i + Long.numberOfTrailingZeros(word));
    }
    return limit;
  }

  private void set(int map, int from, int to, boolean value) {
    for (int i = from; i < to; i = (i | 63) + 1) {
      long mask = -1L >>> (64 - Math.min(to - i, 64 - i % 64)) << i;
      int a = map + i / 64 * 8;
      mem.putLong(a, value ? mem.getLong(a) | mask : mem.getLong(a) & ~mask);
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
