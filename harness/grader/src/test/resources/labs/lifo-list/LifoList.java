import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;

/** The textbook explicit list: boundary tags, and one list of free blocks, newest first. */
public class LifoList implements Allocator {
  private static final int NIL = -1;
  private static final int LEAST = 16;

  private Memory memory;
  private int head = NIL;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    push(0, memory.size());
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || size > memory.size()) {
      return NO_MEMORY;
    }
    int needed = Math.max(LEAST, size + 8);
    for (int block = head; block != NIL; block = memory.getInt(block + 4)) {
      int room = memory.getInt(block);
      if (room >= needed) {
        unlink(block);
        if (room - needed >= LEAST) {
          push(block + needed, room - needed);
          room = needed;
        }
        tag(block, room, -room);
        return block + 4;
      }
    }
    return NO_MEMORY;
  }

  @Override
  public void free(int address) {
    int start = address - 4;
    int end = start - memory.getInt(start);
    if (end < memory.size() && memory.getInt(end) > 0) {
      unlink(end);
      end += memory.getInt(end);
    }
    if (start > 0 && memory.getInt(start - 4) > 0) {
      start -= memory.getInt(start - 4);
      unlink(start);
    }
    push(start, end - start);
  }

  private void push(int block, int size) {
    tag(block, size, size);
    memory.putInt(block + 4, head);
    memory.putInt(block + 8, NIL);
    if (head != NIL) {
      memory.putInt(head + 8, block);
    }
    head = block;
  }

  private void unlink(int block) {
    int next = memory.getInt(block + 4);
    int previous = memory.getInt(block + 8);
    if (previous == NIL) {
      head = next;
    } else {
      memory.putInt(previous + 4, next);
    }
    if (next != NIL) {
      memory.putInt(next + 8, previous);
    }
  }

  private void tag(int block, int size, int value) {
    memory.putInt(block, value);
    memory.putInt(block + size - 4, value);
  }
}
