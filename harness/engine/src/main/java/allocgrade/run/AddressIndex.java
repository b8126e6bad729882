package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The live blocks by address, and the sizes of the gaps between them. */
final class AddressIndex {
  private final MachineSpec machine;
  private final TreeMap<Integer, Block> blocks = new TreeMap<>();
  private final TreeMap<Long, Integer> gapCountsByRoom = new TreeMap<>();

  AddressIndex(MachineSpec machine) {
    this.machine = machine;
    countGap(0, machine.memoryBytes(), 1);
  }

  void add(Block block) {
    countSplit(block, 1);
    blocks.put(block.address(), block);
  }

  void remove(Block block) {
    blocks.remove(block.address());
    countSplit(block, -1);
  }

  int size() {
    return blocks.size();
  }

  List<Block> toList() {
    return new ArrayList<>(blocks.values());
  }

  boolean hasBlockAt(int address) {
    return blocks.containsKey(address);
  }

  /** Returns the gap that holds an address which is not live payload. */
  ByteRange gapAround(int address) {
    Map.Entry<Integer, Block> below = blocks.floorEntry(address);
    Integer above = blocks.higherKey(address);
    return new ByteRange(
        below == null ? 0 : below.getValue().end(), above == null ? machine.memoryBytes() : above);
  }

  /** Returns the largest payload that an allocator with no overhead could place. */
  long largestRoom() {
    return gapCountsByRoom.lastKey();
  }

  private void countSplit(Block block, int sign) {
    ByteRange gap = gapAround(block.address());
    countGap(gap.start(), gap.end(), -sign);
    countGap(gap.start(), block.address(), sign);
    countGap(block.end(), gap.end(), sign);
  }

  private void countGap(long start, long end, int change) {
    gapCountsByRoom.merge(room(start, end), change, (a, b) -> a + b == 0 ? null : a + b);
  }

  /** Returns the most aligned bytes of the gap that lie in one module. */
  private long room(long start, long end) {
    long module = machine.moduleBytes();
    long aligned = (start + machine.alignment() - 1) & -machine.alignment();
    long boundary = (aligned / module + 1) * module;
    return Math.max(
        0, Math.max(Math.min(end, boundary) - aligned, Math.min(module, end - boundary)));
  }
}
