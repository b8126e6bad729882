import allocgrade.spi.*;
import java.util.*;

/** One singly linked free list in the order of addresses. A header holds a size and a link. */
public class AddressOrdered implements Allocator {
  static final int HEADER = 8;
  static final int END = -1;

  Memory heap;
  int freeList = END;

  public void init(Memory memory) {
    heap = memory;
    int total = memory.size() / 8 * 8;
    if (total > HEADER) {
      freeList = 0;
      setSize(0, total - HEADER);
      setLink(0, END);
    }
  }

  int getSize(int node) {
    return heap.getInt(node);
  }

  int getLink(int node) {
    return heap.getInt(node + 4);
  }

  void setSize(int node, int size) {
    heap.putInt(node, size);
  }

  void setLink(int node, int link) {
    heap.putInt(node + 4, link);
  }

  public int allocate(int size) {
    if (size <= 0) return NO_MEMORY;
    if (size > heap.size()) return NO_MEMORY;
    int wanted = (size + 7) / 8 * 8;
    int previous = END;
    int node = freeList;
    while (node != END && getSize(node) < wanted) {
      previous = node;
      node = getLink(node);
    }
    if (node == END) return NO_MEMORY;
    int follower = getLink(node);
    int leftover = getSize(node) - wanted;
    if (leftover > HEADER) {
      int split = node + HEADER + wanted;
      setSize(split, leftover - HEADER);
      setLink(split, follower);
      setSize(node, wanted);
      follower = split;
    }
    if (previous == END) {
      freeList = follower;
    } else {
      setLink(previous, follower);
    }
    return node + HEADER;
  }

  public void free(int address) {
    int node = address - HEADER;
    int previous = END;
    int next = freeList;
    while (next != END && next < node) {
      previous = next;
      next = getLink(next);
    }
    setLink(node, next);
    if (next != END && node + HEADER + getSize(node) == next) {
      setSize(node, getSize(node) + HEADER + getSize(next));
      setLink(node, getLink(next));
    }
    if (previous == END) {
      freeList = node;
    } else if (previous + HEADER + getSize(previous) == node) {
      setSize(previous, getSize(previous) + getSize(node) + HEADER);
      setLink(previous, getLink(node));
    } else {
      setLink(previous, node);
    }
  }

  public List<Hole> holes() {
    ArrayList<Hole> holes = new ArrayList<>();
    int at = freeList;
    while (at != END) {
      holes.add(new Hole(at + HEADER, getSize(at)));
      at = getLink(at);
    }
    return holes;
  }
}
