import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/**
 * Sample: the memory is pages, described by a table at its start. A small block is a slot in a page
 * of equal slots; a large one is a run of pages. An entry is a kind and a bit for each taken slot.
 */
public class Slabs implements Allocator {
  private static final int FREE = 0; // above 0: the slot size; below 0: the pages of a run
  private Memory mem;
  private int smallest;
  private int page;
  private int firstPage;
  private int pages;

  public void init(Memory memory) {
    mem = memory;
    smallest = Math.max(16, mem.alignment());
    page = 32 * smallest;
    pages = mem.banksPerModule() * mem.bankSize() / page;
    firstPage = pages * 8 / page + 1;
    if (pages <= firstPage) return;
    on(0, pages * 8);
    for (int p = firstPage; p < pages; p++) mem.putLong(p * 8, FREE);
  }

  public int allocate(int size) {
    if (size <= 0) return NO_MEMORY;
    if (size > page / 4) {
      int count = (size - 1) / page + 1;
      int p = claim(count, -count);
      return p < 0 ? NO_MEMORY : p * page;
    }
    int slot = smallest;
    while (slot < size) slot *= 2;
    for (int p = firstPage; p < pages; p = after(p)) {
      if (kind(p) == slot && Integer.bitCount(taken(p)) < page / slot) return takeSlot(p);
    }
    int p = claim(1, slot);
    if (p >= 0) return takeSlot(p);
    for (p = firstPage; p < pages; p = after(p)) {
      if (kind(p) > slot && Integer.bitCount(taken(p)) < page / kind(p)) return takeSlot(p);
    }
    return NO_MEMORY;
  }

  private int takeSlot(int p) {
    int i = Integer.numberOfTrailingZeros(~taken(p));
    mem.putInt(p * 8 + 4, taken(p) | 1 << i);
    return p * page + i * kind(p);
  }

  private int claim(int count, int kind) {
    for (int p = firstPage, run = 0; p < pages; p = after(p)) {
      run = kind(p) == FREE ? run + 1 : 0;
      if (run == count) {
        mem.putInt((p - count + 1) * 8, kind);
        on((p - count + 1) * page, count * page);
        return p - count + 1;
      }
    }
    return -1;
  }

  public void free(int address) {
    int p = address / page;
    if (kind(p) < 0) off(address, after(p) * page);
    else mem.putInt(p * 8 + 4, taken(p) & ~(1 << address % page / kind(p)));
    if (taken(p) == 0) mem.putInt(p * 8, FREE);
  }

  public boolean isAllocated(int address) {
    int p = address / page;
    if (p < firstPage || p >= pages || kind(p) == FREE) return false;
    if (kind(p) < 0) return address % page == 0;
    return address % kind(p) == 0 && (taken(p) >> address % page / kind(p) & 1) == 1;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int p = firstPage; p < pages; p = after(p)) {
      int slot = kind(p);
      if (slot == FREE) {
        int from = p;
        while (p + 1 < pages && kind(p + 1) == FREE) p++;
        list.add(new Hole(from * page, (p + 1 - from) * page));
      }
      for (int i = 0; slot > 0 && i < page / slot; i++) {
        if ((taken(p) >> i & 1) == 0) list.add(new Hole(p * page + i * slot, slot));
      }
    }
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, capacity(address / page)));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private int capacity(int p) {
    return kind(p) > 0 ? kind(p) : -kind(p) * page;
  }

  private int kind(int p) {
    return mem.getInt(p * 8);
  }

  private int taken(int p) {
    return mem.getInt(p * 8 + 4);
  }

  private int after(int p) {
    return p + Math.max(1, -kind(p));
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
