import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/**
 * Sample: C turned into Java, globals and all. A break grows into the memory as with sbrk, and the
 * chunks below it form a doubly linked list.
 */
public class MyMalloc implements Allocator {
  static final int SIZE = 0, PREV = 4, IN_USE = 8;
  static Memory mem;
  static int META, brk, max;
  static int last = -1;

  public void init(Memory memory) {
    mem = memory;
    META = Math.max(16, mem.alignment());
    max = mem.size() / mem.moduleCount() / META * META;
  }

  static int next(int c) {
    return c + META + mem.getInt(c + SIZE);
  }

  static boolean in_use(int c) {
    return mem.getInt(c + IN_USE) != 0;
  }

  static void make_chunk(int c, int size, int prev, int inUse) {
    on(c, inUse != 0 ? META + size : META);
    mem.putInt(c + SIZE, size);
    mem.putInt(c + PREV, prev);
    mem.putInt(c + IN_USE, inUse);
    if (next(c) < brk) mem.putInt(next(c) + PREV, c);
    else last = c;
  }

  public int allocate(int size) {
    if (size <= 0 || size > max - META) return -1;
    size = (size + META - 1) & ~(META - 1);
    for (int c = 0; c < brk; c = next(c)) {
      int have = mem.getInt(c + SIZE);
      if (have < size || in_use(c)) continue;
      if (have - size > META) make_chunk(c + META + size, have - size - META, c, 0);
      else size = have;
      make_chunk(c, size, mem.getInt(c + PREV), 1);
      return c + META;
    }
    if (size > max - brk - META) return -1;
    int c = brk;
    brk += META + size;
    make_chunk(c, size, last, 1);
    return c + META;
  }

  public void free(int address) {
    int c = address - META;
    int end = next(c);
    if (end < brk && !in_use(end)) end = next(end);
    int prev = mem.getInt(c + PREV);
    if (prev != -1 && !in_use(prev)) c = prev;
    if (end == brk) {
      last = mem.getInt(c + PREV);
      brk = c;
    } else {
      make_chunk(c, end - c - META, mem.getInt(c + PREV), 0);
    }
    off(c + META, end);
  }

  public boolean isAllocated(int address) {
    for (int c = last; c != -1; c = mem.getInt(c + PREV)) {
      if (c + META == address) return in_use(c);
    }
    return false;
  }

  public List<Hole> holes() {
    Vector<Hole> v = new Vector<>();
    for (int c = 0; c < brk; c = next(c)) {
      if (!in_use(c)) v.addElement(new Hole(c + META, mem.getInt(c + SIZE)));
    }
    if (max - brk > META) v.addElement(new Hole(brk + META, max - brk - META));
    return v;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, mem.getInt(address - META + SIZE)));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private static void on(int from, int length) {
    for (int b = from / mem.bankSize(); b <= (from + length - 1) / mem.bankSize(); b++) {
      if (!mem.isActive(b)) mem.activate(b);
    }
  }

  private static void off(int from, int to) {
    for (int b = (from - 1) / mem.bankSize() + 1; b < to / mem.bankSize(); b++) {
      if (mem.isActive(b)) mem.deactivate(b);
    }
  }
}
