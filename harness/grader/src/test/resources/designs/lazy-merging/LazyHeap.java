import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: free only clears a flag. Neighbours are merged when a request would fail otherwise. */
public class LazyHeap implements Allocator {
  private Memory mem;
  private int head; // bytes of a header: a size, a flag and padding
  private int limit;

  public void init(Memory memory) {
    mem = memory;
    head = Math.max(8, mem.alignment());
    limit = mem.banksPerModule() * mem.bankSize() / head * head;
    if (limit < 2 * head) limit = 0;
    else write(0, limit, false);
  }

  public int allocate(int size) {
    if (size < 1 || size > limit - head) return NO_MEMORY;
    int need = head + (size + head - 1) / head * head;
    int found = search(need);
    if (found == NO_MEMORY) {
      sweep();
      found = search(need);
    }
    return found;
  }

  private int search(int need) {
    for (int p = 0; p < limit; p += mem.getInt(p)) {
      if (used(p) || mem.getInt(p) < need) continue;
      int length = mem.getInt(p);
      if (length - need >= 2 * head) {
        write(p + need, length - need, false);
        length = need;
      }
      on(p, length);
      write(p, length, true);
      return p + head;
    }
    return NO_MEMORY;
  }

  private void sweep() {
    for (int p = 0; p < limit; p += mem.getInt(p)) {
      if (!used(p)) write(p, endOfRun(p) - p, false);
    }
  }

  private int endOfRun(int p) {
    while (p < limit && !used(p)) p += mem.getInt(p);
    return p;
  }

  public void free(int address) {
    int p = address - head;
    mem.putByte(p + 4, (byte) 0);
    off(address, p + mem.getInt(p));
  }

  public boolean isAllocated(int address) {
    for (int p = 0; p < limit; p += mem.getInt(p)) {
      if (p + head == address) return used(p);
    }
    return false;
  }

  /** Reports each run of free blocks as the one hole that a sweep would make of it. */
  public List<Hole> holes() {
    List<Hole> list = new LinkedList<>();
    for (int p = 0; p < limit; p = used(p) ? p + mem.getInt(p) : endOfRun(p)) {
      if (!used(p)) list.add(new Hole(p + head, endOfRun(p) - p - head));
    }
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, mem.getInt(address - head) - head));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private boolean used(int p) {
    return mem.getByte(p + 4) == 1;
  }

  private void write(int p, int length, boolean used) {
    on(p, 5);
    mem.putInt(p, length);
    mem.putByte(p + 4, (byte) (used ? 1 : 0));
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
