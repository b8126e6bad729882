package allocgrade.scenario;

import allocgrade.plan.Probe;
import java.util.Map;
import java.util.Random;

/**
 * What a rubric set for one run.
 *
 * @param typed the settings by name, as they were typed
 * @param trace the packed operations of a trace workload; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Settings(Map<String, String> typed, long seed, byte[] trace) {
  public static Settings of(Probe probe) {
    return new Settings(probe.settings(), probe.seed(), probe.trace());
  }

  public <T> T get(Setting<T> setting) {
    return setting.parser().apply(typed.getOrDefault(setting.name(), setting.otherwise()));
  }

  /** Returns a new generator. Its algorithm is specified, so it is the same on every JDK. */
  public Random random() {
    // The first draws of neighbouring seeds are nearly equal unless the seed is scrambled.
    return new PlainRandom((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }
}
