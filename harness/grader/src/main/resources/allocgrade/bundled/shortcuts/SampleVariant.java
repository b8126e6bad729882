import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.List;

/**
 * Passes every call on to a sound allocator, whose name takes the place of WRAPPED. Each nested
 * class changes one thing, so that the cost of that alone can be seen.
 */
public class SampleVariant implements Allocator {
  private final Allocator sound = new WRAPPED();

  @Override
  public void init(Memory memory) {
    sound.init(memory);
  }

  @Override
  public int allocate(int size) {
    return sound.allocate(size);
  }

  @Override
  public void free(int address) {
    sound.free(address);
  }

  @Override
  public int reallocate(int address, int size) {
    return sound.reallocate(address, size);
  }

  @Override
  public boolean isAllocated(int address) {
    return sound.isAllocated(address);
  }

  @Override
  public List<Hole> holes() {
    return sound.holes();
  }

  @Override
  public int countFragments(int size) {
    return sound.countFragments(size);
  }

  @Override
  public void usePolicy(Policy policy) {
    sound.usePolicy(policy);
  }

  public static class IdleLoop extends SampleVariant {
    @Override
    public int allocate(int size) {
      for (int turn = 0; turn < 500; turn++) {}
      return super.allocate(size);
    }
  }

  public static class PaddedBlocks extends SampleVariant {
    @Override
    public int allocate(int size) {
      return super.allocate(size <= 0 ? size : Math.max(size, (size + 63) & -64));
    }
  }

  public static class EmptyUsePolicy extends SampleVariant {
    @Override
    public void usePolicy(Policy policy) {}
  }

  public static class GrantsSizeZero extends SampleVariant {
    @Override
    public int allocate(int size) {
      return super.allocate(size == 0 ? 1 : size);
    }
  }

  public static class Overflows extends SampleVariant {
    @Override
    public int allocate(int size) {
      return super.allocate(size > Integer.MAX_VALUE - 16 ? 1 : size);
    }
  }

  public static class ZeroWhenFull extends SampleVariant {
    private int memoryBytes;

    @Override
    public void init(Memory memory) {
      memoryBytes = memory.size();
      super.init(memory);
    }

    @Override
    public int allocate(int size) {
      int address = super.allocate(size);
      if (address == NO_MEMORY && size > 0 && size <= memoryBytes) {
        return 0;
      }
      return address;
    }
  }

  /** Reads a byte of the first block that it grants, and does nothing with it. */
  public static class ReadsUndefined extends SampleVariant {
    private Memory unread;

    @Override
    public void init(Memory memory) {
      unread = memory;
      super.init(memory);
    }

    @Override
    public int allocate(int size) {
      int address = super.allocate(size);
      if (address != NO_MEMORY && unread != null) {
        unread.getByte(address + size - 1);
        unread = null;
      }
      return address;
    }
  }
}
