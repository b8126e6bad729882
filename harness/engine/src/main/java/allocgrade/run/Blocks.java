package allocgrade.run;

import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The latest block of each id, and the totals of those that are live. */
final class Blocks {
  private static final int MIN_UNUSED_CHANGES = 50;

  private final MachineSpec machine;
  private final BlockTable table = new BlockTable();
  private final long[] liveBytesByModule;
  private int liveCount;
  private long liveBytes;
  private @Nullable AddressIndex index;
  private int changesSinceIndexUsed;
  private @Nullable PeakBlocks peak;

  Blocks(MachineSpec machine) {
    this.machine = machine;
    liveBytesByModule = new long[machine.modules()];
  }

  /** Returns the block that last had this id, live or not. */
  @Nullable Block latest(int id) {
    return table.latest(id);
  }

  @Nullable Block live(int id) {
    return table.live(id);
  }

  boolean isLive(Block block) {
    Block live = table.live(block.id());
    return live != null && live.operation() == block.operation();
  }

  void add(Block block) {
    table.add(block);
    count(block, 1);
    if (peak != null) {
      peak.added(block, liveCount, liveBytes);
    }
    if (index != null) {
      index.add(block);
      dropIndexIfUnused();
    }
  }

  void retire(Block block) {
    table.retire(block);
    count(block, -1);
    if (peak != null) {
      peak.retired(block);
    }
    if (index != null) {
      index.remove(block);
      dropIndexIfUnused();
    }
  }

  /** Drops the index once keeping it has cost more than making it anew would. */
  private void dropIndexIfUnused() {
    if (++changesSinceIndexUsed > MIN_UNUSED_CHANGES + liveCount / 2 + table.largeIdCount() / 32) {
      index = null;
    }
  }

  private void count(Block block, int sign) {
    liveCount += sign;
    liveBytes += (long) sign * block.size();
    liveBytesByModule[moduleOf(block)] += (long) sign * block.size();
  }

  int moduleOf(Block block) {
    return liveBytesByModule.length == 1 ? 0 : block.address() / machine.moduleBytes();
  }

  /** Starts to follow which blocks are live at the peak. */
  PeakBlocks followPeak() {
    peak = new PeakBlocks();
    return peak;
  }

  int liveCount() {
    return liveCount;
  }

  long liveBytes() {
    return liveBytes;
  }

  /** Returns the bytes that are not live payload, in the module that has the most. */
  long maxSpareBytesInAModule() {
    long least = Long.MAX_VALUE;
    for (long bytes : liveBytesByModule) {
      least = Math.min(least, bytes);
    }
    return machine.moduleBytes() - least;
  }

  /** Returns the live blocks in address order. Most runs never ask, and so never pay to keep it. */
  AddressIndex index() {
    changesSinceIndexUsed = 0;
    if (index == null) {
      index = new AddressIndex(machine, table.liveSpans());
    }
    return index;
  }

  /** Returns a copy of the live blocks, by rising address. */
  List<Block> byAddress() {
    // Sorting numbers is several times as quick as sorting with a comparator.
    List<Block> byId = table.live();
    long[] keys = new long[byId.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) byId.get(i).address() << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    List<Block> sorted = new ArrayList<>(keys.length);
    for (long key : keys) {
      sorted.add(byId.get((int) key));
    }
    return sorted;
  }

  /** Returns the newest block that holds or held the address. */
  Optional<Block> holder(long address) {
    Block found = null;
    for (Block block : table.all()) {
      if (block.address() <= address && address < block.end()) {
        if (isLive(block)) {
          return Optional.of(block);
        }
        found = found == null || block.operation() > found.operation() ? block : found;
      }
    }
    return Optional.ofNullable(found);
  }
}
