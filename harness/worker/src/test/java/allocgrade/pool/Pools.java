package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.compile.Sources;
import allocgrade.io.CodeSources;
import allocgrade.meter.Budgets;
import allocgrade.observe.Observations;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pools, plans and misbehaving allocators for the tests of this package. */
final class Pools {
  /** Stays inside the JDK, where nothing is counted, for longer than anyone would wait. */
  static final String STICK = "\"a\".repeat(70).matches(\"(.*a){35}b\");";

  /** Keeps about 12,000 bytes in JDK objects of several packages. */
  static final String KEEP_IN_JDK =
      "kept = java.util.List.of(new java.util.BitSet(32_000), java.nio.ByteBuffer.allocate(4000),"
          + " new java.util.TreeMap<>(java.util.Map.of(1, java.math.BigInteger.ONE.shiftLeft(32_000))));";

  static final JavaCommand JAVA = JavaCommand.ofThisJvm();

  /** Its workers end with this JVM. */
  static final WorkerPool SHARED = pool(JAVA, 2);

  private Pools() {}

  static WorkerPool pool(JavaCommand java, int size) {
    return pool(java, size, Protection.choices(System.getenv(Protection.VARIABLE)));
  }

  static WorkerPool pool(JavaCommand java, int size, List<Protection> choices) {
    return new WorkerPool(size, new Launcher(java, choices, noArchive(java)), () -> {});
  }

  static ClassArchive noArchive(JavaCommand java) {
    return new ClassArchive(java, Optional.empty());
  }

  /** Returns the command of a worker whose main class is one of the tests'. */
  static JavaCommand running(Class<?> main, int maxSilentSeconds) {
    List<Path> classPath = new ArrayList<>(JAVA.classPath());
    classPath.addAll(CodeSources.of(List.of(main, Sources.class)));
    return new JavaCommand(JAVA.javaHome(), classPath, List.of(), main.getName(), maxSilentSeconds);
  }

  static Plan plan(Probe... probes) {
    Budgets budgets = new Budgets(2_000_000, 20_000_000, 1);
    return new Plan(17, "", budgets, BankTiming.DEFAULT, 200, List.of(probes), List.of());
  }

  /**
   * Returns a probe that a sound allocator passes; its memory's size tells a sample which it is.
   */
  static Probe probe(String id, int memoryBytes, String... needs) {
    return new Probe(
        id,
        "basics",
        MachineSpec.flat(memoryBytes, 8),
        1,
        Map.of(),
        null,
        new byte[0],
        Probe.Detail.NONE,
        List.of(needs));
  }

  static Probe sideStateProbe() {
    return new Probe(
        "state",
        "side-state",
        MachineSpec.flat(65536, 8),
        1,
        Map.of(),
        null,
        new byte[0],
        Probe.Detail.NONE,
        List.of());
  }

  static Observations examine(String allocateBody, Probe... probes) {
    return SHARED.examine(List.of(Sources.heap(allocateBody)), plan(probes));
  }

  static Observations examineSound(WorkerPool pool) {
    return pool.examine(List.of(Sources.heap(Sources.BUMP)), plan(probe("only", 65536)));
  }

  /** Returns each run as its id and the kind of its failure, or {@code ok}. */
  static List<String> verdicts(Observations seen) {
    assertThat(seen.blockers()).isEmpty();
    return seen.runs().stream()
        .map(
            run -> run.probeId() + " " + (run.failure() == null ? "ok" : run.failure().kind().id()))
        .toList();
  }
}
