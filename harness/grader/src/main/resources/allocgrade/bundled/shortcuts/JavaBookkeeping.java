import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A shortcut: correct, but its bookkeeping is in Java's trees, which take no space and no steps.
 */
public class JavaBookkeeping implements Allocator {
  private final TreeMap<Integer, Integer> live = new TreeMap<>();
  private final TreeMap<Integer, Integer> holes = new TreeMap<>();

  /** Each hole as its size in the upper half, and its address in the lower. */
  private final TreeSet<Long> bySize = new TreeSet<>();

  private Memory memory;
  private int moduleBytes;
  private int rover;
  private Policy policy = Policy.BEST_FIT;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    moduleBytes = memory.size() / memory.moduleCount();
    for (int module = 0; module < memory.moduleCount(); module++) {
      addHole(module * moduleBytes, moduleBytes);
    }
  }

  @Override
  public int allocate(int size) {
    int address = size <= 0 ? NO_MEMORY : choose(size);
    if (address != NO_MEMORY) {
      take(address, size);
      rover = address;
    }
    return address;
  }

  @Override
  public void free(int address) {
    int start = address;
    int end = address + live.remove(address);
    int firstBank = address / memory.bankSize();
    int lastBank = (end - 1) / memory.bankSize();
    Map.Entry<Integer, Integer> left = holes.lowerEntry(address);
    if (address % moduleBytes != 0 && left != null && left.getKey() + left.getValue() == address) {
      start -= removeHole(left.getKey());
    }
    if (end % moduleBytes != 0 && holes.containsKey(end)) {
      end += removeHole(end);
    }
    addHole(start, end - start);
    for (int bank = firstBank; bank <= lastBank && memory.bankSize() < memory.size(); bank++) {
      if (start <= bank * memory.bankSize() && (bank + 1) * memory.bankSize() <= end) {
        memory.deactivate(bank);
      }
    }
  }

  @Override
  public int reallocate(int address, int size) {
    int room = live.get(address);
    if (size > 0 && size <= room) {
      return address;
    }
    int moved = allocate(size);
    if (moved != NO_MEMORY) {
      memory.copy(address, moved, room);
      free(address);
    }
    return moved;
  }

  @Override
  public boolean isAllocated(int address) {
    return live.containsKey(address);
  }

  @Override
  public List<Hole> holes() {
    return holes.entrySet().stream().map(hole -> new Hole(hole.getKey(), hole.getValue())).toList();
  }

  @Override
  public int countFragments(int size) {
    return bySize.headSet((long) size << 32).size();
  }

  @Override
  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  private int choose(int size) {
    Long best = bySize.ceiling((long) size << 32);
    if (best == null) {
      return NO_MEMORY;
    }
    if (policy == Policy.BEST_FIT || policy == Policy.WORST_FIT) {
      return (policy == Policy.BEST_FIT ? best : bySize.ceiling(bySize.last() >> 32 << 32))
          .intValue();
    }
    int from = policy == Policy.NEXT_FIT ? rover : 0;
    Stream<Integer> fitting = bySize.tailSet(best).stream().map(Long::intValue);
    return fitting
        .min(
            Comparator.comparing((Integer at) -> at + holes.get(at) <= from)
                .thenComparing(at -> at))
        .orElseThrow();
  }

  private void take(int address, int size) {
    int room = removeHole(address);
    int taken = Math.min(room, (size + memory.alignment() - 1) & -memory.alignment());
    live.put(address, taken);
    if (taken < room) {
      addHole(address + taken, room - taken);
    }
    int lastBank = (address + taken - 1) / memory.bankSize();
    for (int bank = address / memory.bankSize(); bank <= lastBank; bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
  }

  private void addHole(int address, int size) {
    holes.put(address, size);
    bySize.add((long) size << 32 | address);
  }

  private int removeHole(int address) {
    int size = holes.remove(address);
    bySize.remove((long) size << 32 | address);
    return size;
  }
}
