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

  /**
   * Returns the room in each gap, by rising address. The narrowest gap between two blocks, up to 32
   * bytes, is taken to be a block's overhead and is not counted as room.
   */
  static int[] sizes(long[] sortedSpans, MachineSpec machine) {
    long[] widths = new long[sortedSpans.length + 1];
    long overhead = MAX_OVERHEAD_BYTES;
    long start = 0;
    for (int i = 0; i < sortedSpans.length; i++) {
      long address = sortedSpans[i] >>> Integer.SIZE;
      widths[i] = address - start;
      overhead = i == 0 ? overhead : Math.min(overhead, widths[i]);
      start = (address + (int) sortedSpans[i] + machine.alignment() - 1) & -machine.alignment();
    }
    widths[sortedSpans.length] = machine.memoryBytes() - start;
    int[] sizes = new int[widths.length];
    int count = 0;
    for (long width : widths) {
      if (width > overhead) {
        sizes[count++] = (int) (width - overhead);
      }
    }
    return Arrays.copyOf(sizes, count);
  }
}
