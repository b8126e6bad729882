package reference.holelist;

import allocgrade.spi.Hole;
import allocgrade.spi.Policy;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The free regions, by address. Two of them touch only at the border between two modules. */
final class HoleList {
  private static final Comparator<Hole> BY_SIZE = Comparator.comparingInt(Hole::size);

  private final NavigableMap<Integer, Hole> byAddress = new TreeMap<>();
  private final int moduleBytes;

  HoleList(int moduleBytes) {
    this.moduleBytes = moduleBytes;
  }

  List<Hole> all() {
    return List.copyOf(byAddress.values());
  }

  /**
   * Chooses a hole of at least {@code size} bytes. Among equals, the lowest address wins.
   *
   * @param lastPlaced where next fit starts to look
   */
  Optional<Hole> choose(Policy policy, int size, int lastPlaced) {
    return switch (policy) {
      case FIRST_FIT -> firstFit(byAddress.values(), size);
      case NEXT_FIT ->
          firstFit(onwardFrom(lastPlaced), size).or(() -> firstFit(byAddress.values(), size));
      case BEST_FIT -> byAddress.values().stream().filter(h -> h.size() >= size).min(BY_SIZE);
      case WORST_FIT -> byAddress.values().stream().filter(h -> h.size() >= size).max(BY_SIZE);
    };
  }

  /** Returns the size of the hole that goes on from {@code end} in the same module, or 0. */
  int roomAfter(int end) {
    Hole hole = byAddress.get(end);
    return hole == null || isBorder(end) ? 0 : hole.size();
  }

  /** Takes bytes from the front of the hole that starts at {@code address}. */
  void take(int address, int bytes) {
    Hole hole = byAddress.remove(address);
    if (hole.size() > bytes) {
      byAddress.put(address + bytes, new Hole(address + bytes, hole.size() - bytes));
    }
  }

  /** Adds a free region, and merges it with the holes on either side. */
  void add(int address, int bytes) {
    int start = address - roomBefore(address);
    int after = roomAfter(address + bytes);
    if (after > 0) {
      byAddress.remove(address + bytes);
    }
    byAddress.put(start, new Hole(start, address + bytes + after - start));
  }

  private int roomBefore(int address) {
    return isBorder(address) ? 0 : holding(address - 1).map(Hole::size).orElse(0);
  }

  private Collection<Hole> onwardFrom(int address) {
    return byAddress.tailMap(holding(address).map(Hole::address).orElse(address)).values();
  }

  private Optional<Hole> holding(int address) {
    return Optional.ofNullable(byAddress.floorEntry(address))
        .map(Map.Entry::getValue)
        .filter(hole -> address < hole.address() + hole.size());
  }

  private boolean isBorder(int address) {
    return address % moduleBytes == 0;
  }

  private static Optional<Hole> firstFit(Collection<Hole> holes, int size) {
    for (Hole hole : holes) {
      if (hole.size() >= size) {
        return Optional.of(hole);
      }
    }
    return Optional.empty();
  }
}
