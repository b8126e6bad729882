package allocgrade.examine;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A correct first fit without headers. Tests override one step to put a bug in. */
class FirstFit implements Allocator {
  final TreeMap<Integer, Integer> free = new TreeMap<>();
  final Map<Integer, Integer> live = new HashMap<>();

  @Override
  public void init(Memory memory) {
    free.put(0, memory.size());
  }

  @Override
  public int allocate(int size) {
    Integer at = size <= 0 ? null : choose(size);
    if (at == null) {
      return NO_MEMORY;
    }
    int rest = free.remove(at) - size;
    if (rest > 0) {
      free.put(at + size, rest);
    }
    live.put(at, size);
    return at;
  }

  Integer choose(int size) {
    return free.keySet().stream().filter(at -> free.get(at) >= size).findFirst().orElse(null);
  }

  @Override
  public void free(int address) {
    free.put(address, live.remove(address));
    mergeWithNext(address);
    mergeWithPrevious(address);
  }

  void mergeWithPrevious(int address) {
    Integer below = free.lowerKey(address);
    if (below != null) {
      mergeWithNext(below);
    }
  }

  void mergeWithNext(int address) {
    Integer next = free.remove(address + free.get(address));
    if (next != null) {
      free.merge(address, next, Integer::sum);
    }
  }

  @Override
  public List<Hole> holes() {
    return free.entrySet().stream().map(e -> new Hole(e.getKey(), e.getValue())).toList();
  }

  @Override
  public void usePolicy(Policy policy) {}
}
