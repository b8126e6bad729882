package allocgrade.trace;

import allocgrade.plan.MachineSpec;
import org.jspecify.annotations.Nullable;

/**
 * A trace as it was read from a file.
 *
 * @param machine the machine that the file names or its format implies, if any
 * @param workPerCall the runaway budget that the file names, if any
 */
public record Trace(
    @Nullable MachineSpec machine, @Nullable Long workPerCall, Operations operations) {
  /** The memory of the flat machine that a trace runs on if nothing names one. */
  public static final int DEFAULT_MEMORY_BYTES = 64 << 20;

  public MachineSpec machineOrDefault() {
    return machine != null
        ? machine
        : MachineSpec.flat(DEFAULT_MEMORY_BYTES, MachineSpec.DEFAULT_ALIGNMENT);
  }
}
