package allocgrade.machine;

import allocgrade.plan.MachineSpec;
import java.util.BitSet;

/** The pages that were ever handed out or written. */
final class Footprint {
  private final BitSet pages = new BitSet();
  private final int pageBytes;
  private final int memoryBytes;

  Footprint(MachineSpec machine) {
    pageBytes = machine.pageBytes();
    memoryBytes = machine.memoryBytes();
  }

  void add(int start, int end) {
    int first = start / pageBytes;
    int last = (end - 1) / pageBytes;
    if (first != last || !pages.get(first)) {
      pages.set(first, last + 1);
    }
  }

  /** Returns their bytes; the last page counts only as far as the memory goes. */
  long bytes() {
    long beyondMemory = Math.max(0, (long) pages.length() * pageBytes - memoryBytes);
    return (long) pages.cardinality() * pageBytes - beyondMemory;
  }
}
