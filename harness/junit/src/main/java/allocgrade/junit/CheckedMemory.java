package allocgrade.junit;

import allocgrade.api.InProcess;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Memory;

/**
 * The grader's own memories, for tests that call an allocator directly. An access outside the
 * memory, to an inactive bank or of undefined bytes throws at once, and so does every access after
 * it. Only a replay knows which blocks are live, so use {@link Traces} to catch overlaps and
 * overwritten payloads.
 */
public final class CheckedMemory {
  private CheckedMemory() {}

  /** Returns one module of one bank that starts active. */
  public static Memory flat(int bytes, int alignment) {
    return InProcess.memory(MachineSpec.flat(bytes, alignment));
  }

  /** Returns a memory whose banks all start inactive. */
  public static Memory banked(int modules, int banksPerModule, int bankBytes, int alignment) {
    return InProcess.memory(MachineSpec.banked(modules, banksPerModule, bankBytes, alignment));
  }
}
