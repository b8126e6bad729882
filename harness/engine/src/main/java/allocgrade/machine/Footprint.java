package allocgrade.machine;

import allocgrade.plan.MachineSpec;
import java.util.BitSet;

/** The pages that were ever handed out or written. */
final class Footprint {
  private final BitSet pages = new BitSet();
  private final int pageBytes;
  private final int memoryBytes;

  // The start of the memory that has no page missing. Most ranges lie within it.
  private int coveredPages;
  private long coveredBytes;

  Footprint(MachineSpec machine) {
    pageBytes = machine.pageBytes();
    memoryBytes = machine.memoryBytes();
  }

  void add(int start, int end) {
    if (end > coveredBytes) {
      addPages(start / pageBytes, (end - 1) / pageBytes);
    }
  }

  private void addPages(int first, int last) {
    if (first != last || !pages.get(first)) {
      pages.set(first, last + 1);
      coveredPages = pages.nextClearBit(coveredPages);
      coveredBytes = (long) coveredPages * pageBytes;
    }
  }

  /** Returns their bytes; the last page counts only as far as the memory goes. */
  long bytes() {
    long beyondMemory = Math.max(0, (long) pages.length() * pageBytes - memoryBytes);
    return (long) pages.cardinality() * pageBytes - beyondMemory;
  }
}
