package reference.holelist;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Manages memory as an operating system does for its processes: the {@link HoleList} and the table
 * of blocks live outside it, so blocks have no header and every byte can be handed out.
 *
 * <pre>
 * | block | block | hole    | block | hole                  |
 * </pre>
 *
 * <p>Blocks are padded to the alignment, so every hole starts at an aligned address. On a banked
 * machine it never switches a bank off.
 */
public final class HoleListAllocator implements Allocator {
  private final Map<Integer, Integer> blockBytes = new HashMap<>();
  private Memory memory;
  private HoleList holes;
  private Policy policy = Policy.FIRST_FIT;
  private int lastPlaced;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    int moduleBytes = memory.size() / memory.moduleCount();
    holes = new HoleList(moduleBytes);
    for (int module = 0; module < memory.moduleCount(); module++) {
      long start = alignUp(module * moduleBytes);
      int end = (module + 1) * moduleBytes;
      if (start < end) {
        holes.add((int) start, end - (int) start);
      }
    }
  }

  @Override
  public int allocate(int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    return holes.choose(policy, size, lastPlaced).map(hole -> place(hole, size)).orElse(NO_MEMORY);
  }

  @Override
  public void free(int address) {
    holes.add(address, bytesOf(address));
    blockBytes.remove(address);
  }

  @Override
  public int reallocate(int address, int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    int oldBytes = bytesOf(address);
    int room = oldBytes + holes.roomAfter(address + oldBytes);
    if (size > room) {
      return move(address, size);
    }
    int newBytes = padded(size, room);
    if (newBytes > oldBytes) {
      holes.take(address + oldBytes, newBytes - oldBytes);
    } else if (newBytes < oldBytes) {
      holes.add(address + newBytes, oldBytes - newBytes);
    }
    occupy(address, newBytes);
    return address;
  }

  @Override
  public boolean isAllocated(int address) {
    return blockBytes.containsKey(address);
  }

  @Override
  public List<Hole> holes() {
    return holes.all();
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  @Override
  public void usePolicy(Policy policy) {
    this.policy = policy;
  }

  private int place(Hole hole, int size) {
    int bytes = padded(size, hole.size());
    holes.take(hole.address(), bytes);
    occupy(hole.address(), bytes);
    lastPlaced = hole.address();
    return hole.address();
  }

  private int move(int address, int largerSize) {
    int moved = allocate(largerSize);
    if (moved != NO_MEMORY) {
      memory.copy(address, moved, bytesOf(address));
      free(address);
    }
    return moved;
  }

  private void occupy(int address, int bytes) {
    blockBytes.put(address, bytes);
    int bankSize = memory.bankSize();
    for (int bank = (address + bytes - 1) / bankSize; bank >= address / bankSize; bank--) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
  }

  private int bytesOf(int address) {
    return blockBytes.getOrDefault(address, 0);
  }

  /** Only a module's last block can lack the room for its padding, and nothing follows it. */
  private int padded(int size, int room) {
    return (int) Math.min(alignUp(size), room);
  }

  private long alignUp(int value) {
    return ((long) value + memory.alignment() - 1) & -memory.alignment();
  }
}
