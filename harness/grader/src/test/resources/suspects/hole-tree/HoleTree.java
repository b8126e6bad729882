import allocgrade.spi.*;
import java.util.*;

/** Holes in a tree by address, and blocks in a map. */
public class HoleTree implements Allocator {
  private final TreeMap<Integer, Integer> free = new TreeMap<>();
  private final HashMap<Integer, Integer> taken = new HashMap<>();
  private Memory memory;
  private Policy policy = Policy.FIRST_FIT;

  public void init(Memory memory) {
    this.memory = memory;
    int usable = memory.size() / memory.alignment() * memory.alignment();
    if (usable > 0) {
      free.put(0, usable);
    }
  }

  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  private int align(int n) {
    int extra = n % memory.alignment();
    return extra == 0 ? n : n + memory.alignment() - extra;
  }

  public int allocate(int size) {
    if (size <= 0 || size > memory.size()) {
      return NO_MEMORY;
    }
    int length = align(size);
    int chosen = -1;
    int chosenLength = 0;
    for (Map.Entry<Integer, Integer> hole : free.entrySet()) {
      int room = hole.getValue();
      if (room < length) {
        continue;
      }
      boolean smaller = policy == Policy.BEST_FIT && room < chosenLength;
      boolean larger = policy == Policy.WORST_FIT && room > chosenLength;
      if (chosen == -1 || smaller || larger) {
        chosen = hole.getKey();
        chosenLength = room;
      }
    }
    if (chosen == -1) {
      return NO_MEMORY;
    }
    free.remove(chosen);
    if (chosenLength > length) {
      free.put(chosen + length, chosenLength - length);
    }
    taken.put(chosen, length);
    return chosen;
  }

  public void free(int address) {
    int length = taken.get(address);
    taken.remove(address);
    int start = address;
    Integer above = free.get(address + length);
    if (above != null) {
      free.remove(address + length);
      length += above;
    }
    Map.Entry<Integer, Integer> below = free.lowerEntry(address);
    if (below != null && below.getKey() + below.getValue() == address) {
      start = below.getKey();
      length += below.getValue();
    }
    free.put(start, length);
  }

  public int reallocate(int address, int size) {
    int old = taken.get(address);
    int target = allocate(size);
    if (target == NO_MEMORY) {
      return NO_MEMORY;
    }
    memory.copy(address, target, Math.min(old, size));
    free(address);
    return target;
  }

  public boolean isAllocated(int address) {
    return taken.containsKey(address);
  }

  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    free.forEach((start, length) -> holes.add(new Hole(start, length)));
    return holes;
  }

  public int countFragments(int size) {
    return (int) free.values().stream().filter(length -> length < size).count();
  }
}
