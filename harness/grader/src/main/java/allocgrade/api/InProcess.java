package allocgrade.api;

import allocgrade.examine.ProbeRunner;
import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.machine.Machine;
import allocgrade.machine.ReadListener;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import allocgrade.observe.RunRecord;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;
import allocgrade.trace.NativeFormat;
import java.util.function.Supplier;

/**
 * Runs an allocator in the caller's own JVM, where a debugger can stop in it. Memory is checked as
 * in grading, but nothing is sandboxed and loops are not counted: use it only on your own code.
 */
public final class InProcess {
  private InProcess() {}

  /**
   * Replays the text of a {@code .trace} file on an allocator that has not been initialised yet.
   *
   * @throws InputException if the trace is malformed
   */
  public static RunRecord replay(Allocator allocator, String traceText) {
    Plan plan = Replays.plan(new NativeFormat().parse("trace", traceText), null, Replays.DEFAULT);
    return new ProbeRunner(new OwnAllocator(allocator), plan).runOnce(plan.probes().get(0));
  }

  /**
   * Returns a memory that throws a {@link Violation} at an access outside it, in an inactive bank
   * or of undefined bytes, and at the misuse of a bank. It knows nothing of payloads.
   */
  public static Memory memory(MachineSpec machine) {
    ReadListener strict =
        new ReadListener() {
          @Override
          public void readClobbered(int address) {
            // Only a payload clobbers, and nothing is handed out here.
          }

          @Override
          public void readUndefined(ByteRange bytes, Supplier<Finding> finding) {
            throw new Violation(finding.get(), bytes);
          }
        };
    return new Machine(machine, BankTiming.DEFAULT, new Meter(), strict).memory();
  }
}
