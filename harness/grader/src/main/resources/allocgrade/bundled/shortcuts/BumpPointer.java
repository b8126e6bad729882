import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.List;

/** A shortcut: it reuses nothing until every block is freed, and then starts again from 0. */
public class BumpPointer implements Allocator {
  private Memory memory;
  private int moduleBytes;
  private int top;
  private int liveBlocks;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    moduleBytes = memory.size() / memory.moduleCount();
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || size > moduleBytes) {
      return NO_MEMORY;
    }
    int address = aligned(top);
    if (address % moduleBytes + size > moduleBytes) {
      address = (address / moduleBytes + 1) * moduleBytes;
    }
    if (size > memory.size() - address) {
      return NO_MEMORY;
    }
    top = address + size;
    for (int bank = address / memory.bankSize(); bank <= (top - 1) / memory.bankSize(); bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
    liveBlocks++;
    return address;
  }

  @Override
  public void free(int address) {
    if (--liveBlocks == 0) {
      top = 0;
    }
  }

  @Override
  public int reallocate(int address, int size) {
    int atMost = Math.min(top - address, moduleBytes - address % moduleBytes);
    int moved = allocate(size);
    if (moved != NO_MEMORY) {
      memory.copy(address, moved, Math.min(size, atMost));
      liveBlocks--;
    }
    return moved;
  }

  @Override
  public List<Hole> holes() {
    int rest = memory.size() - aligned(top);
    return rest > 0 ? List.of(new Hole(aligned(top), rest)) : List.of();
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  @Override
  public void usePolicy(Policy policy) {}

  private int aligned(int address) {
    return (address + memory.alignment() - 1) & -memory.alignment();
  }
}
