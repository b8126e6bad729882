package allocgrade.run;

import allocgrade.plan.MachineSpec;
import java.util.Arrays;

/** The harness's own view of the holes: what lies between live blocks. */
final class Gaps {
  private static final int MAX_OVERHEAD_BYTES = 32;

  private Gaps() {}

  /** Packs where a block lies into a number that sorts by address. */
  static long span(int address, int size) {
    return (long) address << Integer.SIZE | size;
  }

  static int start(long span) {
    return (int) (span >>> Integer.SIZE);
  }

  static int end(long span) {
    return start(span) + (int) span;
  }

  /**
   * Returns the room in each gap, by rising address. The narrowest gap between two blocks, up to 32
   * bytes, is taken to be a block's overhead and is not counted as room.
   */
  static int[] sizes(long[] sortedSpans, MachineSpec machine) {
    int[] widths = new int[sortedSpans.length + 1];
    int alignment = machine.alignment();
    int overhead = MAX_OVERHEAD_BYTES;
    long start = 0;
    for (int i = 0; i < sortedSpans.length; i++) {
      widths[i] = (int) (start(sortedSpans[i]) - start);
      overhead = i == 0 ? overhead : Math.min(overhead, widths[i]);
      start = (end(sortedSpans[i]) + alignment - 1L) & -alignment;
    }
    widths[sortedSpans.length] = (int) (machine.memoryBytes() - start);
    int count = 0;
    for (int width : widths) {
      if (width > overhead) {
        widths[count++] = width - overhead;
      }
    }
    return Arrays.copyOf(widths, count);
  }
}
