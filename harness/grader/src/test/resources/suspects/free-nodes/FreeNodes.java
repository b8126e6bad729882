import allocgrade.spi.*;
import java.util.*;

/** A singly linked list of Java objects for the holes, by address. */
public class FreeNodes implements Allocator {
  private static class Gap {
    int from;
    int to;
    Gap link;
  }

  private Gap gaps;
  private int align;
  private int total;
  private Policy fit = Policy.FIRST_FIT;
  private final Map<Integer, Integer> ends = new HashMap<>();

  public void init(Memory memory) {
    align = memory.alignment();
    total = memory.size() / align * align;
    gaps = new Gap();
    gaps.to = total;
  }

  public void usePolicy(Policy policy) {
    fit = policy;
  }

  private boolean better(Gap one, Gap other) {
    int difference = (one.to - one.from) - (other.to - other.from);
    switch (fit) {
      case BEST_FIT:
        return difference < 0;
      case WORST_FIT:
        return difference > 0;
      default:
        return false;
    }
  }

  public int allocate(int size) {
    if (size < 1 || size > total) {
      return NO_MEMORY;
    }
    int bytes = (size + align - 1) & -align;
    Gap pick = null;
    Gap beforePick = null;
    Gap last = null;
    for (Gap gap = gaps; gap != null; gap = gap.link) {
      if (gap.to - gap.from >= bytes && (pick == null || better(gap, pick))) {
        pick = gap;
        beforePick = last;
      }
      last = gap;
    }
    if (pick == null) {
      return NO_MEMORY;
    }
    int address = pick.from;
    pick.from += bytes;
    if (pick.from == pick.to) {
      if (beforePick == null) {
        gaps = pick.link;
      } else {
        beforePick.link = pick.link;
      }
    }
    ends.put(address, address + bytes);
    return address;
  }

  public void free(int address) {
    Gap fresh = new Gap();
    fresh.from = address;
    fresh.to = ends.remove(address);
    Gap below = null;
    Gap above = gaps;
    while (above != null && above.from < address) {
      below = above;
      above = above.link;
    }
    fresh.link = above;
    if (above != null && fresh.to == above.from) {
      fresh.to = above.to;
      fresh.link = above.link;
    }
    if (below == null) {
      gaps = fresh;
    } else if (below.to == fresh.from) {
      below.to = fresh.to;
      below.link = fresh.link;
    } else {
      below.link = fresh;
    }
  }

  public boolean isAllocated(int address) {
    return ends.get(address) != null;
  }

  public List<Hole> holes() {
    List<Hole> all = new LinkedList<>();
    for (Gap gap = gaps; gap != null; gap = gap.link) {
      all.add(new Hole(gap.from, gap.to - gap.from));
    }
    return all;
  }

  public int countFragments(int size) {
    int small = 0;
    for (Gap gap = gaps; gap != null; gap = gap.link) {
      if (gap.to - gap.from < size) {
        small++;
      }
    }
    return small;
  }
}
