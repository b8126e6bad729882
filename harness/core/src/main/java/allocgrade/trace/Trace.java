package allocgrade.trace;

import allocgrade.plan.MachineSpec;
import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A trace as it was read from a file.
 *
 * @param machine the machine that the file names or its format implies, if any
 * @param workPerCall the runaway budget that the file names, if any
 * @param machineIsGuessed whether the file has no machine, and one was chosen to suit its sizes
 */
public record Trace(
    @Nullable MachineSpec machine,
    @Nullable Long workPerCall,
    Operations operations,
    boolean machineIsGuessed) {
  /** The memory of the flat machine that a trace runs on if nothing names one. */
  public static final int DEFAULT_MEMORY_BYTES = 64 << 20;

  public Trace(@Nullable MachineSpec machine, @Nullable Long workPerCall, Operations operations) {
    this(machine, workPerCall, operations, false);
  }

  /**
   * Returns the machine to run on in a lab that has these machines. That is the largest of them,
   * unless the file names one.
   */
  public MachineSpec machineAmong(Collection<MachineSpec> lab) {
    return machine != null && !machineIsGuessed
        ? machine.withFeaturesOf(lab)
        : lab.stream()
            .max(Comparator.comparingInt(MachineSpec::memoryBytes))
            .orElse(machineOrDefault());
  }

  public MachineSpec machineOrDefault() {
    return machine != null
        ? machine
        : MachineSpec.flat(DEFAULT_MEMORY_BYTES, MachineSpec.DEFAULT_ALIGNMENT);
  }
}
