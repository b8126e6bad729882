package allocgrade.run;

import allocgrade.machine.Banks;
import allocgrade.observe.RunRecord;
import allocgrade.observe.Sample;
import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Samples a run of unknown length at a stride that doubles whenever there are too many samples. */
final class Timeline {
  /** A sample sorts the live blocks; past this many, samples thin out to keep that cheap. */
  private static final int CHEAP_BLOCKS = 2000;

  private final List<Sample> samples = new ArrayList<>();
  private int stride = 1;
  private int next;

  List<Sample> samples() {
    return samples;
  }

  void expect(int operations) {
    stride = Math.max(stride, operations / (RunRecord.MOST_SAMPLES - 4) + 1);
  }

  void after(Heap heap, int operation) {
    if (operation < next) {
      return;
    }
    samples.add(sample(heap, operation));
    if (samples.size() == RunRecord.MOST_SAMPLES) {
      for (int i = samples.size() - 1; i > 0; i -= 2) {
        samples.remove(i);
      }
      stride *= 2;
    }
    int live = heap.blocks.liveCount();
    next = operation + (live > CHEAP_BLOCKS ? Math.max(stride, 8 * live) : stride);
  }

  void finish(Heap heap, int operation) {
    if (samples.isEmpty() || samples.get(samples.size() - 1).operation() < operation) {
      samples.add(sample(heap, operation));
    }
  }

  private static Sample sample(Heap heap, int operation) {
    MachineSpec spec = heap.machine.spec();
    Banks banks = heap.machine.banks();
    BitSet active = banks.active();
    long rows = 0;
    for (int bank = active.nextSetBit(0); bank >= 0; bank = active.nextSetBit(bank + 1)) {
      rows |= 1L << (spec.banks() <= Long.SIZE ? bank : (long) Long.SIZE * bank / spec.banks());
    }
    return new Sample(
        operation,
        heap.blocks.liveBytes(),
        heap.machine.footprintBytes(),
        heap.blocks.index().gaps().length,
        banks.activeCount(),
        rows);
  }
}
