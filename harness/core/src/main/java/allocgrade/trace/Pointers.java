package allocgrade.trace;

import allocgrade.plan.MachineSpec;
import java.util.HashMap;
import java.util.Map;

/**
 * Turns calls of C's malloc, realloc and free on numbered pointers into operations. A block keeps
 * its pointer's number as its id, unless a block that was never freed still has that id.
 */
final class Pointers {
  /** The heap of the CMU driver. A trace that needs more gets twice its peak. */
  private static final int MIN_MEMORY_BYTES = 100 << 20;

  /** Leaves as many ids again for the blocks that need a spare one. */
  private static final int MAX_POINTERS = 1 << 30;

  /** A negative id stands for a spare one, which is known only once all pointers are. */
  private record Target(int id, int size) {}

  private final LineCursor lines;
  private final Operations operations = new Operations();
  private final Map<Integer, Target> live = new HashMap<>();
  private final IdSet leaked = new IdSet();
  private int highestPointer;
  private int spareIds;
  private long liveBytes;
  private long peakBytes;

  /** Errors name the line that {@code lines} is at. */
  Pointers(LineCursor lines) {
    this.lines = lines;
  }

  /** Checks an id that was read. */
  int pointer(long id) {
    if (id < 0 || id >= MAX_POINTERS) {
      throw lines.error("an id is a number from 0 to " + (MAX_POINTERS - 1) + ", not " + id + ".");
    }
    return (int) id;
  }

  /** Checks a size that was read. */
  int size(long bytes) {
    if (bytes < 0) {
      throw lines.error("a size is 0 or more, not " + bytes + ".");
    }
    if (bytes > Integer.MAX_VALUE) {
      throw lines.error(
          "this size is past the limit of "
              + Integer.MAX_VALUE
              + " bytes, which is all that a simulated memory can hold. Leave this trace out.");
    }
    return (int) bytes;
  }

  boolean isLive(int pointer) {
    return live.containsKey(pointer);
  }

  /** Allocates. A block that the pointer held stays live for good. */
  void allocate(int pointer, int size) {
    highestPointer = Math.max(highestPointer, pointer);
    if (live.remove(pointer) != null) {
      leaked.add(pointer);
    }
    int id = leaked.contains(pointer) ? - ++spareIds : pointer;
    operations.add(Op.ALLOCATE, id, size);
    if (size == 0) {
      operations.add(Op.FREE, id, 0); // The request must be refused, so this only releases the id.
    } else {
      live.put(pointer, new Target(id, size));
      grow(size);
    }
  }

  /** As in C, it allocates for a null pointer, and frees for a size of 0. */
  void reallocate(int pointer, int size) {
    Target old = live.get(pointer);
    if (size == 0) {
      free(pointer);
    } else if (old == null) {
      allocate(pointer, size);
    } else {
      operations.add(Op.REALLOCATE, old.id(), size);
      live.put(pointer, new Target(old.id(), size));
      grow((long) size - old.size());
    }
  }

  /** Frees the pointer's block, if it has one. */
  void free(int pointer) {
    Target old = live.remove(pointer);
    if (old != null) {
      operations.add(Op.FREE, old.id(), 0);
      liveBytes -= old.size();
    }
  }

  Trace toTrace(int alignment) {
    long bytes = Math.min(Integer.MAX_VALUE, Math.max(MIN_MEMORY_BYTES, 2 * peakBytes));
    return new Trace(
        MachineSpec.flat((int) bytes, alignment),
        null,
        withSpareIds(),
        /* machineIsGuessed= */ true);
  }

  private Operations withSpareIds() {
    if (spareIds == 0) {
      return operations;
    }
    Operations numbered = new Operations();
    operations.forEach(
        (op, id, value) -> numbered.add(op, id < 0 ? highestPointer - id : id, value));
    return numbered;
  }

  private void grow(long bytes) {
    liveBytes += bytes;
    peakBytes = Math.max(peakBytes, liveBytes);
  }
}
