package allocgrade.run;

import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.Violation;
import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Short runs that tell how an allocator behaves, to tell a habit or a slip from a deeper bug. */
public final class Trials {
  private static final int MIN_TRIAL_BYTES = 4096;
  private static final int GOOD_FIT_TRIAL_BYTES = 60 * 1024;

  /** Each lies just under a class border, whether a doubling has one class or sixty-four. */
  private static final List<Integer> AWKWARD_SIZES = List.of(16_300, 12_220, 990, 230);

  private static final int CROWDED_SIZE = 1000;
  private static final int SMALLER_HOLES_EACH_SIDE = 16;

  /** More than any header, rounding or least leftover: one of those is no reason to refuse. */
  private static final int MARGIN_BYTES = 40;

  private Trials() {}

  /** Returns the machine that stands for this one in {@link #isGoodFit}. */
  static MachineSpec goodFitMachine(MachineSpec machine) {
    return oneModule(machine, GOOD_FIT_TRIAL_BYTES);
  }

  /** Tells whether it passes over a hole that fits with bytes to spare, but takes it for less. */
  static boolean isGoodFit(Runner runner, MachineSpec machine) {
    return AWKWARD_SIZES.stream().anyMatch(size -> passesOver(runner, machine, size, 0))
        || passesOver(runner, machine, CROWDED_SIZE, SMALLER_HOLES_EACH_SIDE);
  }

  /** With smaller holes of the same class on each side, a search of bounded length shows too. */
  private static boolean passesOver(Runner runner, MachineSpec machine, int size, int eachSide) {
    boolean[] shown = {false};
    runner.runOnce(
        machine,
        null,
        new Recorder(),
        session -> {
          List<Block> holes = new ArrayList<>();
          for (int i = -eachSide; i <= eachSide; i++) {
            holes.add(session.require(i == 0 ? size : size - 2 * MARGIN_BYTES));
            session.require(size / 4);
          }
          session.fillUp(machine.moduleBytes() / 4, size / 4);
          holes.forEach(session::free);
          shown[0] =
              session.allocate(size - MARGIN_BYTES) == null && session.allocate(size / 3) != null;
        });
    return shown[0];
  }

  /** Returns its wrong answer to a request that no gap can hold, if it serves others rightly. */
  static @Nullable WrongAnswer answerWhenFull(Runner runner, MachineSpec original) {
    MachineSpec machine = oneModule(original, Math.max(MIN_TRIAL_BYTES, original.moduleBytes()));
    int bytes = machine.moduleBytes();
    @Nullable WrongAnswer[] answer = {null};
    runner.runOnce(
        machine,
        null,
        new Recorder(),
        session -> {
          Heap heap = session.heap();
          Block first = session.require(bytes / 16);
          SourceLocation grantSite = heap.calls.returnSite();
          session.require(bytes / 16);
          session.require(bytes / 16);
          int size = 0;
          try {
            // Some slips show only once no free block is left.
            for (int filler = bytes / 2; filler > 0; filler /= 2) {
              size = bytes - bytes / 8;
              session.allocate(size);
              size = filler;
              session.fillUp(filler, filler);
            }
            size = bytes / 2;
            session.allocate(size);
          } catch (Violation violation) {
            if (size > session.largestRoom()) {
              WrongAnswer wrong = heap.describe(violation);
              boolean looksGranted =
                  wrong.address() == first.address() && Objects.equals(wrong.where(), grantSite);
              answer[0] =
                  new WrongAnswer(wrong.kind(), wrong.where(), wrong.address(), !looksGranted);
            }
            throw violation;
          }
        });
    return answer[0];
  }

  /** Returns its wrong answer to an impossible size, if it gives one. */
  static @Nullable WrongAnswer answerTo(Runner runner, MachineSpec machine, int size) {
    @Nullable WrongAnswer[] answer = {null};
    runner.runOnce(
        machine,
        null,
        new Recorder(),
        session -> {
          try {
            session.allocate(size);
          } catch (Violation violation) {
            answer[0] = session.heap().describe(violation);
            throw violation;
          }
        });
    return answer[0];
  }

  /** Tells whether it fills a memory rightly, and then fails at growing a block beyond all room. */
  static boolean reallocateSlipsWhenFull(Runner runner, MachineSpec original) {
    MachineSpec machine = oneModule(original, Math.max(MIN_TRIAL_BYTES, original.moduleBytes()));
    int bytes = machine.moduleBytes();
    boolean[] filled = {false};
    Outcome outcome =
        runner.runOnce(
            machine,
            null,
            new Recorder(),
            session -> {
              Block block = session.require(bytes / 16);
              session.fillUp(bytes / 16, bytes / 64);
              filled[0] = true;
              session.reallocate(Op.REALLOCATE, block, bytes / 2);
              session.fillUp(bytes / 32, bytes / 64); // Hands the block out, if that freed it.
            });
    return filled[0]
        && outcome.failure() != null
        && outcome.fault(FindingKind.NOT_IMPLEMENTED).isEmpty();
  }

  /** Returns a machine of the same kind with one module of at least this size. */
  public static MachineSpec oneModule(MachineSpec like, int bytes) {
    return like.banked()
        ? like.bankedOf(1, (bytes - 1) / like.bankBytes() + 1)
        : like.flatOf(bytes);
  }
}
