import allocgrade.spi.*;
import java.util.*;

/** A doubly linked list of Java objects, one for each block or hole. */
public class NodeList implements Allocator {
  static class Node {
    int start;
    int size;
    boolean free = true;
    Node next;
    Node prev;

    Node(int start, int size) {
      this.start = start;
      this.size = size;
    }
  }

  private Node head;
  private int alignment;
  private int capacity;
  private Policy policy = Policy.FIRST_FIT;
  private final Map<Integer, Node> live = new HashMap<>();

  public void init(Memory memory) {
    alignment = memory.alignment();
    capacity = memory.size() - memory.size() % alignment;
    head = new Node(0, capacity);
  }

  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  private Node choose(int size) {
    Node best = null;
    Node current = head;
    while (current != null) {
      if (current.free && current.size >= size) {
        if (best == null) {
          best = current;
        } else if (policy == Policy.BEST_FIT && current.size < best.size) {
          best = current;
        } else if (policy == Policy.WORST_FIT && current.size > best.size) {
          best = current;
        }
      }
      current = current.next;
    }
    return best;
  }

  public int allocate(int size) {
    if (size <= 0 || size > capacity) {
      return NO_MEMORY;
    }
    int rounded = (size + alignment - 1) / alignment * alignment;
    Node node = choose(rounded);
    if (node == null) {
      return NO_MEMORY;
    }
    if (node.size > rounded) {
      Node rest = new Node(node.start + rounded, node.size - rounded);
      rest.next = node.next;
      rest.prev = node;
      if (node.next != null) {
        node.next.prev = rest;
      }
      node.next = rest;
      node.size = rounded;
    }
    node.free = false;
    live.put(node.start, node);
    return node.start;
  }

  public void free(int address) {
    Node node = live.remove(address);
    node.free = true;
    if (node.next != null && node.next.free) {
      absorbNext(node);
    }
    if (node.prev != null && node.prev.free) {
      absorbNext(node.prev);
    }
  }

  private void absorbNext(Node node) {
    Node gone = node.next;
    node.size += gone.size;
    node.next = gone.next;
    if (gone.next != null) {
      gone.next.prev = node;
    }
  }

  public boolean isAllocated(int address) {
    return live.containsKey(address);
  }

  public List<Hole> holes() {
    List<Hole> result = new ArrayList<>();
    for (Node n = head; n != null; n = n.next) {
      if (n.free) {
        result.add(new Hole(n.start, n.size));
      }
    }
    return result;
  }

  public int countFragments(int size) {
    int count = 0;
    for (Hole hole : holes()) {
      if (hole.size() < size) {
        count++;
      }
    }
    return count;
  }
}
