import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;

/** Sample: a binary buddy system. A block starts with its order, a flag and two links. */
public class Buddy implements Allocator {
  private final int[] lists = new int[31];
  private Memory mem;
  private int header;
  private int minOrder;
  private int total;

  public void init(Memory memory) {
    mem = memory;
    header = Math.max(8, mem.alignment());
    minOrder = Integer.numberOfTrailingZeros(2 * header);
    total = mem.banksPerModule() * mem.bankSize() >> minOrder << minOrder;
    Arrays.fill(lists, -1);
    for (int at = 0, order = 30; order >= minOrder; order--) {
      if ((total >> order & 1) == 1) {
        push(at, order);
        at += 1 << order;
      }
    }
  }

  public int allocate(int size) {
    if (size <= 0) return NO_MEMORY;
    int want = Math.max(minOrder, 64 - Long.numberOfLeadingZeros(size - 1L + header));
    int order = want;
    while (order < lists.length && lists[order] < 0) order++;
    if (order >= lists.length) return NO_MEMORY;
    int block = lists[order];
    remove(block, order);
    while (order > want) push(block + (1 << --order), order);
    on(block, 1 << want);
    mem.putByte(block, (byte) want);
    mem.putByte(block + 1, (byte) 1);
    return block + header;
  }

  public void free(int address) {
    int block = address - header;
    int order = mem.getByte(block);
    off(block + 12, block + (1 << order));
    while (true) {
      int buddy = block ^ (1 << order);
      if (buddy > total - (1 << order) || mem.getShort(buddy) != order) break;
      remove(buddy, order++);
      block = Math.min(block, buddy);
    }
    push(block, order);
  }

  public boolean isAllocated(int address) {
    for (int b = 0; b < total; b += 1 << mem.getByte(b)) {
      if (b + header == address) return mem.getByte(b + 1) == 1;
    }
    return false;
  }

  public List<Hole> holes() {
    List<Hole> list = new ArrayList<>();
    for (int order = minOrder; order < lists.length; order++) {
      for (int b = lists[order]; b >= 0; b = mem.getInt(b + 4)) {
        list.add(new Hole(b + header, (1 << order) - header));
      }
    }
    list.sort(Comparator.comparingInt(Hole::address));
    return list;
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, (1 << mem.getByte(address - header)) - header));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private void push(int block, int order) {
    on(block, 12);
    mem.putShort(block, (short) order);
    mem.putInt(block + 4, lists[order]);
    mem.putInt(block + 8, -1);
    if (lists[order] >= 0) mem.putInt(lists[order] + 8, block);
    lists[order] = block;
  }

  private void remove(int block, int order) {
    int next = mem.getInt(block + 4);
    int prev = mem.getInt(block + 8);
    if (prev < 0) lists[order] = next;
    else mem.putInt(prev + 4, next);
    if (next >= 0) mem.putInt(next + 8, prev);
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
