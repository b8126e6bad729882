package allocgrade.machine;

import allocgrade.finding.ByteRange;
import allocgrade.meter.Meter;
import allocgrade.observe.Accesses;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.List;

/**
 * The harness's side of a simulated machine: it marks payloads, and asks what the allocator did.
 * The allocator sees only {@link #memory()}.
 */
public final class Machine {
  private final MachineSpec spec;
  private final Pages pages;
  private final Banks banks;
  private final Footprint footprint;
  private final SimulatedMemory memory;

  /**
   * Makes a machine whose accesses count against {@code meter}.
   *
   * @param listener is told of reads that are wrong or suspect, but do not end a run
   */
  public Machine(MachineSpec spec, BankTiming timing, Meter meter, ReadListener listener) {
    this.spec = spec;
    pages = new Pages(spec.memoryBytes(), spec.zeroed());
    banks = new Banks(spec, timing);
    footprint = new Footprint(spec);
    memory = new SimulatedMemory(spec, pages, banks, footprint, meter, listener);
  }

  public MachineSpec spec() {
    return spec;
  }

  public Memory memory() {
    return memory;
  }

  public Accesses accesses() {
    return memory.accesses();
  }

  public void watch(AccessListener listener) {
    memory.watch(listener);
  }

  public Banks banks() {
    return banks;
  }

  /** Returns the break; if there is none, the size of the memory. */
  public int end() {
    return memory.end();
  }

  /**
   * Returns the break; if there is none, the bytes in the pages that were handed out or written.
   */
  public long footprintBytes() {
    return spec.hasBreak() ? end() : footprint.bytes();
  }

  /** Overwrites the range as a caller would, and protects it from the allocator. */
  public void handOut(int start, int end) {
    pages.change(Pages.Change.HAND_OUT, start, end);
    footprint.add(start, end);
  }

  /** Lets the allocator write to a payload again. */
  public void takeBack(int start, int end) {
    pages.change(Pages.Change.TAKE_BACK, start, end);
  }

  /** Declares the range to be the caller's data, so that reading it casts no suspicion. */
  public void forgetClobbering(int start, int end) {
    pages.change(Pages.Change.FORGET_CLOBBERING, start, end);
  }

  /** Returns the first byte of a live payload in the range, or -1. */
  public int firstLiveByte(int start, int end) {
    return pages.firstWith(Pages.LIVE, start, end);
  }

  /**
   * Returns the offset of the first of {@code length} bytes at {@code now} that is not what the
   * payload at {@code before} held, or -1.
   */
  public int firstLostByte(int before, int now, int length) {
    int undefined = pages.firstWithout(Pages.DEFINED, now, now + length);
    int defined = undefined < 0 ? length : undefined - now;
    int offset = 0;
    while (offset < defined) {
      if (before == now) {
        int written = pages.firstWith(Pages.STORED, now + offset, now + defined);
        if (written < 0) {
          break;
        }
        offset = written - now;
      }
      int count =
          Math.min(defined - offset, 8 - Math.max((before + offset) & 7, (now + offset) & 7));
      long differences =
          pages.value(now + offset, count) ^ Pages.payloadValue(before + offset, count);
      if (differences != 0) {
        return offset + Long.numberOfTrailingZeros(differences) / 8;
      }
      offset += count;
    }
    return undefined < 0 ? -1 : defined;
  }

  /** Lists the runs of bytes in the range that hold what the allocator wrote. */
  public List<ByteRange> writtenRuns(int start, int end) {
    List<ByteRange> runs = new ArrayList<>();
    int from = pages.firstWith(Pages.STORED, start, end);
    while (from >= 0) {
      int after = pages.firstWithout(Pages.STORED, from, end);
      runs.add(new ByteRange(from, after < 0 ? end : after));
      from = after < 0 ? -1 : pages.firstWith(Pages.STORED, after, end);
    }
    return runs;
  }
}
