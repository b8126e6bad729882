package allocgrade.run;

import allocgrade.finding.Call;
import allocgrade.meter.StepSamples;
import allocgrade.observe.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds where the bytes and the steps of one run went. It assumes no layout. */
final class Profiler {
  /** A gap with less room than this is no use as a hole, and counts as padding. */
  private static final int MIN_HOLE_BYTES = 16;

  private static final int MAX_HEADER_BYTES = 64;
  private static final int MIN_SAMPLES = 8;
  private static final int MAX_METHODS = 3;

  private final Heap heap;
  private final PeakBlocks peak;
  private final StepSamples samples;

  Profiler(Heap heap) {
    this.heap = heap;
    peak = heap.blocks.followPeak();
    samples = heap.subject.meter().sampleSteps();
  }

  Profile profile() {
    List<Block> blocks = peak.byAddress(heap.blocks.byAddress());
    long payload = blocks.stream().mapToLong(Block::size).sum();
    long rest = Math.max(0, heap.machine.footprintBytes() - payload);
    long overhead = Math.min(rest, overheadBytes(blocks));
    return new Profile(payload, overhead, rest - overhead, steps());
  }

  /** The narrowest gap between two blocks is taken to be what each needs besides its padding. */
  private long overheadBytes(List<Block> blocks) {
    long header = blocks.size() < 2 ? 0 : MAX_HEADER_BYTES;
    for (int i = 1; i < blocks.size(); i++) {
      header = Math.min(header, blocks.get(i).address() - blocks.get(i - 1).end());
    }
    int alignment = heap.machine.spec().alignment();
    long overhead = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      long own = header + (-(block.size() + header) & (alignment - 1));
      long gap = i + 1 < blocks.size() ? blocks.get(i + 1).address() - block.end() : own;
      overhead += gap < own + MIN_HOLE_BYTES ? gap : own;
    }
    return overhead;
  }

  /** A step counts for the innermost loop around it: that, not an accessor, is what to change. */
  private List<Profile.StepShare> steps() {
    List<Throwable> stacks = samples.stacks();
    if (stacks.size() < MIN_SAMPLES) {
      return List.of();
    }
    Map<String, List<Call>> byMethod = new TreeMap<>();
    for (Throwable stack : stacks) {
      List<Call> calls = heap.subject.calls(stack);
      if (!calls.isEmpty()) {
        Call call = calls.stream().filter(Call::inLoop).findFirst().orElse(calls.get(0));
        byMethod
            .computeIfAbsent(call.location().path() + " " + call.method(), key -> new ArrayList<>())
            .add(call);
      }
    }
    return byMethod.values().stream()
        .sorted(Comparator.comparingInt(calls -> -calls.size()))
        .limit(MAX_METHODS)
        .map(calls -> share(calls, stacks.size()))
        .toList();
  }

  private static Profile.StepShare share(List<Call> calls, int samples) {
    Comparator<Call> byLine = Comparator.comparingInt(call -> call.location().line());
    Call first = Collections.min(calls, byLine);
    int lastLine = Collections.max(calls, byLine).location().line();
    return new Profile.StepShare(
        first.method(), first.location(), lastLine, 5 * Math.round(20f * calls.size() / samples));
  }
}
