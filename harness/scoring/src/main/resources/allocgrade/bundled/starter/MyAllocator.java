import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;

/**
 * Your allocator. As it stands, it refuses every request.
 *
 * <p>Rename it, give it a package or add classes as you like. {@link Allocator} also has optional
 * methods; override those that the assignment asks for.
 */
public class MyAllocator implements Allocator {
  private Memory memory;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    // TODO: set up your bookkeeping. The memory holds garbage, not zeroes.
  }

  @Override
  public int allocate(int size) {
    // TODO: find room for size bytes, and return an address that is a multiple of
    // memory.alignment().
    return NO_MEMORY;
  }

  @Override
  public void free(int address) {
    // TODO: let later requests use this block's space.
  }
}
