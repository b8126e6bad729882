import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: next fit over a ring of free blocks in no order, with tags at both ends for merging. */
public class RovingList implements Allocator {
  private static final int NEXT = 4;
  private static final int PREV = 8;
  private Memory mem;
  private int step;
  private int bottom;
  private int top;
  private int rover = -1;

  public void init(Memory memory) {
    mem = memory;
    step = Math.max(8, mem.alignment());
    bottom = step - 4;
    int room = (mem.size() / mem.moduleCount() - bottom) / step * step;
    top = room < 16 ? bottom : bottom + room;
    if (top > bottom) insert(bottom, room);
  }

  public int allocate(int size) {
    if (size <= 0 || rover < 0) return NO_MEMORY;
    long need = (size + 7L + step) / step * step;
    int b = rover;
    while (mem.getInt(b) < need) {
      b = mem.getInt(b + NEXT);
      if (b == rover) return NO_MEMORY;
    }
    int have = mem.getInt(b);
    int taken = have - need < 16 ? have : (int) need;
    rover = b;
    remove(b);
    if (taken < have) rover = insert(b + taken, have - taken);
    on(b, taken);
    mem.putInt(b, -taken);
    mem.putInt(b + taken - 4, -taken);
    return b + 4;
  }

  public void free(int address) {
    int b = address - 4;
    int size = -mem.getInt(b);
    if (b + size < top && mem.getInt(b + size) > 0) {
      remove(b + size);
      size += mem.getInt(b + size);
    }
    if (b > bottom && mem.getInt(b - 4) > 0) {
      size += mem.getInt(b - 4);
      b -= mem.getInt(b - 4);
      remove(b);
    }
    insert(b, size);
    off(b + 12, b + size - 4);
  }

  public boolean isAllocated(int address) {
    int b = bottom;
    while (b < top && b + 4 != address) b += Math.abs(mem.getInt(b));
    return b < top && mem.getInt(b) < 0;
  }

  public List<Hole> holes() {
    TreeMap<Integer, Hole> sorted = new TreeMap<>();
    for (int b = rover; b >= 0 && !sorted.containsKey(b); b = mem.getInt(b + NEXT)) {
      sorted.put(b, new Hole(b + 4, mem.getInt(b) - 8));
    }
    return new ArrayList<>(sorted.values());
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, -mem.getInt(address - 4) - 8));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private int insert(int b, int size) {
    on(b, 12);
    on(b + size - 4, 4);
    mem.putInt(b, size);
    mem.putInt(b + size - 4, size);
    if (rover < 0) rover = b;
    else join(mem.getInt(rover + PREV), b);
    join(b, rover);
    return b;
  }

  private void remove(int b) {
    int next = mem.getInt(b + NEXT);
    join(mem.getInt(b + PREV), next);
    if (rover == b) rover = next == b ? -1 : next;
  }

  private void join(int a, int b) {
    mem.putInt(a + NEXT, b);
    mem.putInt(b + PREV, a);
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
