package allocgrade.run;

import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The latest block of each id, and the totals of those that are live. */
final class Blocks {
  private static final int DENSE_IDS = 1 << 22;

  private final MachineSpec machine;
  private @Nullable Block[] dense = new Block[64];
  private final Map<Integer, Block> sparse = new TreeMap<>();
  private final long[] liveBytesByModule;
  private int liveCount;
  private long liveBytes;
  private @Nullable AddressIndex index;

  Blocks(MachineSpec machine) {
    this.machine = machine;
    liveBytesByModule = new long[machine.modules()];
  }

  /** Returns the block that last had this id, live or not. */
  @Nullable Block latest(int id) {
    if (id >= DENSE_IDS) {
      return sparse.get(id);
    }
    return id < dense.length ? dense[id] : null;
  }

  @Nullable Block live(int id) {
    Block block = latest(id);
    return block != null && block.isLive() ? block : null;
  }

  void add(Block block) {
    if (block.id() >= DENSE_IDS) {
      sparse.put(block.id(), block);
    } else {
      if (block.id() >= dense.length) {
        dense = Arrays.copyOf(dense, 2 * block.id());
      }
      dense[block.id()] = block;
    }
    count(block, 1);
    if (index != null) {
      index.add(block);
    }
  }

  void retire(Block block) {
    block.retire();
    count(block, -1);
    if (index != null) {
      index.remove(block);
    }
  }

  private void count(Block block, int sign) {
    liveCount += sign;
    liveBytes += (long) sign * block.size();
    liveBytesByModule[block.address() / machine.moduleBytes()] += (long) sign * block.size();
  }

  int liveCount() {
    return liveCount;
  }

  long liveBytes() {
    return liveBytes;
  }

  /** Returns the bytes that are not live payload, in the module that has the most. */
  long mostSpareBytesInAModule() {
    long least = Long.MAX_VALUE;
    for (long bytes : liveBytesByModule) {
      least = Math.min(least, bytes);
    }
    return machine.moduleBytes() - least;
  }

  /** Returns the live blocks in address order. Most runs never ask, and so never pay to keep it. */
  AddressIndex index() {
    if (index == null) {
      index = new AddressIndex(machine);
      byAddress().forEach(index::add);
    }
    return index;
  }

  /** Returns a copy of the live blocks, by rising address. */
  List<Block> byAddress() {
    if (index != null && index.size() == liveCount) {
      return index.toList();
    }
    List<Block> live = all();
    live.removeIf(block -> !block.isLive());
    live.sort(Comparator.comparingInt(Block::address));
    return live;
  }

  /** Returns the newest block that holds or held the address. */
  Optional<Block> holder(long address) {
    return all().stream()
        .filter(block -> block.address() <= address && address < block.end())
        .max(Comparator.comparing(Block::isLive).thenComparingInt(Block::operation));
  }

  private List<Block> all() {
    List<Block> all = new ArrayList<>(sparse.values());
    for (Block block : dense) {
      if (block != null) {
        all.add(block);
      }
    }
    return all;
  }
}
