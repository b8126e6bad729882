package allocgrade.run;

import allocgrade.machine.Banks;
import allocgrade.machine.Machine;
import allocgrade.meter.Meter;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Counts requests, and works out the measures that every run has. */
public final class RunCounters {
  /** What the measures are read from. */
  private record Source(Measure measure, ToDoubleFunction<RunCounters> value) {}

  private static final List<Source> SOURCES =
      List.of(
          number("operations", t -> t.operations()),
          number("granted", t -> t.granted),
          number("refused", t -> t.refused),
          share("granted-share", t -> ratio(t.granted, t.requests())),
          number("mean-granted-size", t -> ratio(t.grantedBytes, t.granted)),
          number("mean-refused-size", t -> ratio(t.refusedBytes, t.refused)),
          number("needless-refusals", t -> t.refusedThoughTotalFits),
          number("gap-refusals", t -> t.refusedThoughGapFits),
          share("failures-despite-space", t -> ratio(t.refusedThoughModuleFits, t.requests())),
          number("peak-live-bytes", t -> t.peakLiveBytes),
          number("footprint-bytes", t -> t.machine.footprintBytes()),
          share("utilisation", t -> ratio(t.peakLiveBytes, t.machine.footprintBytes())),
          number("steps", t -> t.meter.steps()),
          number("steps-per-operation", t -> ratio(t.meter.steps(), t.operations())),
          number("modules-used", t -> t.modulesUsed.cardinality()),
          number("activations", t -> t.banks.activations()),
          number("active-banks", t -> t.banks.activeCount()),
          number("ticks", t -> t.banks.ticks()),
          number("milliseconds", t -> t.banks.millis()),
          number("millijoules", t -> t.banks.millijoules()),
          number("ops-per-second", t -> ratio(1000 * t.banks.ticks(), t.banks.millis())),
          number("ops-per-joule", t -> ratio(1000 * t.banks.ticks(), t.banks.millijoules())));

  private final Machine machine;
  private final Banks banks;
  private final Blocks blocks;
  private final Meter meter;
  private final BitSet modulesUsed = new BitSet();
  private int lastModule = -1;
  private long granted;
  private long refused;
  private long frees;
  private long grantedBytes;
  private long refusedBytes;
  private long refusedThoughTotalFits;
  private long refusedThoughModuleFits;
  private long refusedThoughGapFits;
  private long peakLiveBytes;

  RunCounters(Machine machine, Blocks blocks, Meter meter) {
    this.machine = machine;
    this.banks = machine.banks();
    this.blocks = blocks;
    this.meter = meter;
  }

  /** Returns the measures that every run has. */
  public static List<Measure> measures() {
    return SOURCES.stream().map(Source::measure).toList();
  }

  /** Counts a block that has become live. */
  void countGrant(Block block) {
    granted++;
    grantedBytes += block.size();
    peakLiveBytes = Math.max(peakLiveBytes, blocks.liveBytes());
    int module = blocks.moduleOf(block);
    if (module != lastModule) {
      modulesUsed.set(module);
      lastModule = module;
    }
  }

  void countRefusal(int size) {
    refused++;
    refusedBytes += Math.max(0, size);
    if (size > 0 && size <= machine.spec().memoryBytes() - blocks.liveBytes()) {
      refusedThoughTotalFits++;
      refusedThoughModuleFits += size < blocks.maxSpareBytesInAModule() ? 1 : 0;
      refusedThoughGapFits += size <= blocks.index().largestRoom() ? 1 : 0;
    }
  }

  void countFree() {
    frees++;
  }

  public long granted() {
    return granted;
  }

  public long refused() {
    return refused;
  }

  /** Returns the calls of allocate, reallocate and free. */
  public long operations() {
    return requests() + frees;
  }

  public long steps() {
    return meter.steps();
  }

  public long liveBytes() {
    return blocks.liveBytes();
  }

  public long footprintBytes() {
    return machine.footprintBytes();
  }

  Map<String, Double> values() {
    Map<String, Double> values = new TreeMap<>();
    SOURCES.forEach(
        source -> values.put(source.measure().name(), source.value().applyAsDouble(this)));
    if (machine.spec().hasBreak()) {
      values.put("heap-bytes", (double) machine.end());
    }
    return values;
  }

  private long requests() {
    return granted + refused;
  }

  private static double ratio(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }

  private static Source number(String name, ToDoubleFunction<RunCounters> value) {
    return new Source(Measure.number(name), value);
  }

  private static Source share(String name, ToDoubleFunction<RunCounters> value) {
    return new Source(Measure.share(name), value);
  }
}
