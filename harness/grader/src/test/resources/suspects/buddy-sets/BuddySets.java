import allocgrade.spi.*;
import java.util.*;

/** A buddy system with a set of free blocks for each order, and a map of the live ones. */
public class BuddySets implements Allocator {
  private static final int LOWEST = 4;
  private static final int ORDERS = 31;

  private final List<TreeSet<Integer>> freeByOrder = new ArrayList<>();
  private final Map<Integer, Integer> orderOf = new HashMap<>();
  private Memory memory;

  public void init(Memory memory) {
    this.memory = memory;
    for (int order = 0; order < ORDERS; order++) {
      freeByOrder.add(new TreeSet<>());
    }
    int start = 0;
    for (int order = ORDERS - 1; order >= LOWEST; order--) {
      if (memory.size() - start >= 1 << order) {
        freeByOrder.get(order).add(start);
        start += 1 << order;
      }
    }
  }

  public int allocate(int size) {
    if (size <= 0 || size > memory.size()) {
      return NO_MEMORY;
    }
    int wanted = LOWEST;
    while (1 << wanted < size) {
      wanted++;
    }
    int order = wanted;
    while (order < ORDERS && freeByOrder.get(order).isEmpty()) {
      order++;
    }
    if (order == ORDERS) {
      return NO_MEMORY;
    }
    int block = freeByOrder.get(order).pollFirst();
    while (order > wanted) {
      order--;
      int upper = block + (1 << order);
      freeByOrder.get(order).add(upper);
    }
    orderOf.put(block, wanted);
    return block;
  }

  public void free(int address) {
    int order = orderOf.remove(address);
    int block = address;
    while (order < ORDERS - 1) {
      int buddy = block ^ (1 << order);
      if (!freeByOrder.get(order).contains(buddy)) {
        break;
      }
      freeByOrder.get(order).remove(buddy);
      block = block & buddy;
      order++;
    }
    freeByOrder.get(order).add(block);
  }

  public int reallocate(int address, int size) {
    int capacity = 1 << orderOf.get(address);
    if (size > 0 && size <= capacity) {
      return address;
    }
    int bigger = allocate(size);
    if (bigger != NO_MEMORY) {
      memory.copy(address, bigger, capacity);
      free(address);
    }
    return bigger;
  }

  public boolean isAllocated(int address) {
    return orderOf.containsKey(address);
  }
}
