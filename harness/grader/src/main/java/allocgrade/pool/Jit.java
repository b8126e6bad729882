package allocgrade.pool;

import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import java.util.List;

/**
 * How hard a worker's JVM optimises. No one setting serves both needs: the optimising compiler
 * takes a core for seconds, which a hand-in that is gone after a tenth of one never pays back.
 */
enum Jit {
  /** For compiling, and for ordinary plans. */
  QUICK(
      List.of("-XX:TieredStopAtLevel=1", "-XX:CICompilerCount=1", "-XX:ReservedCodeCacheSize=48m")),

  /** For long traces. Such a worker never runs javac, so only the replay gets optimised. */
  OPTIMISING(List.of("-XX:CICompilerCount=2"));

  /** About a quarter of a million operations. */
  private static final int LONG_TRACE_BYTES = 3 << 20;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> options;

  Jit(List<String> options) {
    this.options = options;
  }

  static Jit forRunning(Plan plan) {
    long bytes = 0;
    for (Probe probe : plan.probes()) {
      bytes += probe.trace().length;
    }
    return bytes < LONG_TRACE_BYTES ? QUICK : OPTIMISING;
  }

  List<String> options() {
    return options;
  }
}
