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
import allocgrade.plan.Probe;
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
   * <p>If it refuses a hole that fits, further instances are made with its constructor without
   * arguments, to see whether it rounds requests up to a size class. Grading allows that too.
   *
   * @throws InputException if the trace is malformed
   */
  public static RunRecord replay(Allocator allocator, String traceText) {
    Plan plan = Replays.plan(new NativeFormat().parse("trace", traceText), null, Replays.DEFAULT);
    OwnAllocator subject = new OwnAllocator(allocator);
    ProbeRunner runner = new ProbeRunner(subject, plan);
    Probe probe = plan.probes().get(0);
    return subject.canBeMadeAgain() ? runner.run(probe) : runner.runOnce(probe);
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
