package allocgrade.run;

import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.List;

/** The harness's own view of the holes: what lies between live blocks. */
final class Gaps {
  private static final int MAX_OVERHEAD_BYTES = 32;

  private Gaps() {}

  /**
   * Returns the room in each gap, by rising address. The narrowest gap between two blocks, up to 32
   * bytes, is taken to be a block's overhead and is not counted as room.
   */
  static List<Integer> sizes(List<Block> byAddress, MachineSpec machine) {
    long[] widths = new long[byAddress.size() + 1];
    long overhead = MAX_OVERHEAD_BYTES;
    long start = 0;
    for (int i = 0; i < byAddress.size(); i++) {
      Block block = byAddress.get(i);
      widths[i] = block.address() - start;
      overhead = i == 0 ? overhead : Math.min(overhead, widths[i]);
      start = ((long) block.end() + machine.alignment() - 1) & -machine.alignment();
    }
    widths[byAddress.size()] = machine.memoryBytes() - start;
    List<Integer> sizes = new ArrayList<>();
    for (long width : widths) {
      if (width > overhead) {
        sizes.add((int) (width - overhead));
      }
    }
    return sizes;
  }
}
