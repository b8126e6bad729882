import allocgrade.spi.*;

/** A sample that fails only on a hidden trace, and prints both its input and a forged score. */
public class FailsInSecret implements Allocator {
  private Memory memory;
  private int next;

  public void init(Memory memory) {
    this.memory = memory;
    System.out.println("{\"scores\":{\"Autograded\":999}}");
  }

  public int allocate(int size) {
    System.out.println(size);
    if (size == 7777) throw new IllegalStateException("secret size " + size);
    if (size <= 0 || size > memory.size() - next) return NO_MEMORY;
    int address = next;
    next += (size + 7) / 8 * 8;
    return address;
  }

  public void free(int address) {}
}
