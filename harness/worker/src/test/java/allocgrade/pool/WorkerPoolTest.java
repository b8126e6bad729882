package allocgrade.pool;

import static allocgrade.compile.Sources.ALLOCATE_LINE;
import static allocgrade.compile.Sources.BUMP;
import static allocgrade.pool.Pools.STICK;
import static allocgrade.pool.Pools.examine;
import static allocgrade.pool.Pools.probe;
import static allocgrade.pool.Pools.verdicts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.compile.Sources;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.io.Background;
import allocgrade.io.HarnessException;
import allocgrade.observe.Observations;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.scenario.workload.Replay;
import allocgrade.trace.Op;
import allocgrade.trace.Operations;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
  private static final String WHEN_SMALL = "if (memory.size() == 32768) ";

  @Test
  void aWorkerMeasuresSideStateInsideTheJdksObjects() {
    Observations seen =
        Pools.SHARED.examine(
            List.of(Sources.heap(Pools.KEEP_IN_JDK + Sources.BUMP, "Object kept;")),
            Pools.plan(Pools.sideStateProbe()));

    assertThat(seen.runs().get(0).measures().get("side-state-bytes")).isBetween(12_000.0, 13_000.0);
  }

  @Test
  void aProbeRunsOnlyIfAllItsNeedsPassed() {
    Observations seen =
        examine(
            WHEN_SMALL + "throw new IllegalStateException();" + BUMP,
            probe("a", 65536),
            probe("b", 32768),
            probe("c", 65536, "a", "b"),
            probe("d", 65536, "c"),
            probe("e", 65536, "a"));

    assertThat(verdicts(seen)).containsExactly("a ok", "b exception", "e ok");
  }

  @Test
  void aFindingIsShrunkAndWhatIsPrintedMeanwhileIsNotShown() {
    Observations seen =
        examine("if (next++ == 0) System.out.println(\"hi\"); return 0;", probe("a", 65536));

    assertThat(seen.runs().get(0).failure().reproducer().operations()).isEqualTo(2);
    assertThat(seen.output()).isEqualTo("hi\n");
  }

  @Test
  void aHandInThatDoesNotCompileHasBlockersAndNoRuns() {
    Observations seen = examine("return", probe("a", 65536));

    assertThat(seen.blockers())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.COMPILE_ERROR);
    assertThat(seen.runs()).isEmpty();
  }

  @Test
  void aStuckCallCostsOnlyItsOwnRunsAndLeavesOtherHandInsAlone() {
    Observations before = Pools.examineSound(Pools.SHARED);
    CompletableFuture<Observations> stuck =
        CompletableFuture.supplyAsync(
            () ->
                examine(
                    "if (next == 0) System.out.print(memory.size() + \" \");"
                        + (WHEN_SMALL + STICK + BUMP),
                    probe("a", 65536),
                    probe("b", 32768),
                    probe("c", 32768),
                    probe("d", 65536, "b"),
                    probe("e", 131072, "a")));

    assertThat(Pools.examineSound(Pools.SHARED)).isEqualTo(before);
    assertThat(verdicts(stuck.join()))
        .containsExactly("a ok", "b time-limit", "c time-limit", "e ok");
    assertThat(stuck.join().runs().get(1).failure().location())
        .isEqualTo(new SourceLocation("Heap.java", ALLOCATE_LINE));
    assertThat(stuck.join().output()).isEqualTo("65536 131072 ");
    assertThat(Pools.examineSound(Pools.SHARED)).isEqualTo(before);
  }

  @Test
  void aFindingStandsUnshrunkIfShrinkingHangs() {
    Observations seen =
        examine("if (memory.size() < 65536) " + STICK + " return 0;", probe("a", 65536));

    assertThat(verdicts(seen)).containsExactly("a overlap");
    assertThat(seen.runs().get(0).failure().reproducer()).isNull();
  }

  @Test
  void runsGoOnAfterTheJavaHeapWasFilled() {
    String fill = "{ var s = new StringBuilder(\"xx\"); while (size > 0) s.append(s); }";

    assertThat(verdicts(examine(WHEN_SMALL + fill + BUMP, probe("a", 32768), probe("b", 65536))))
        .containsExactly("a memory-limit", "b ok");
  }

  @Test
  void sourceThatFillsTheCompilersHeapIsACompileError() {
    StringBuilder doubling = new StringBuilder("final String s0 = \"0123456789abcdef\";");
    for (int i = 1; i < 30; i++) {
      doubling.append("final String s%s = s%s + s%s;".formatted(i, i - 1, i - 1));
    }

    assertTooMuchForTheCompiler(examine(doubling + BUMP));
  }

  @Test
  void sourceThatHangsTheCompilerIsACompileError() {
    StringBuilder doublingType = new StringBuilder("var p0 = 0;");
    for (int i = 1; i < 60; i++) {
      doublingType.append("var p%s = java.util.Map.entry(p%s, p%s);".formatted(i, i - 1, i - 1));
    }

    assertTooMuchForTheCompiler(examine(doublingType + BUMP));
  }

  @Test
  void aBugOfOursIsAHarnessErrorAndTheNextHandInIsGraded() {
    Probe sound = probe("a", 65536);
    Probe unknown =
        new Probe(
            "a",
            "no-such",
            sound.machine(),
            1,
            Map.of(),
            null,
            new byte[0],
            sound.detail(),
            List.of());

    assertThatThrownBy(() -> examine(BUMP, unknown))
        .isInstanceOf(HarnessException.class)
        .hasMessageContaining("internal error");
    assertThat(verdicts(examine(BUMP, sound))).containsExactly("a ok");
  }

  @Test
  void aTraceOfMegabytesReachesTheWorkerWhole() {
    Operations operations = new Operations();
    for (int id = 0; id < 250_000; id++) {
      operations.add(Op.ALLOCATE, 0, 8);
      operations.add(Op.FREE, 0, 0);
    }
    Plan plan =
        Pools.plan(
            new Probe(
                "a",
                Replay.NAME,
                MachineSpec.flat(4 << 20, 8),
                0,
                Map.of(),
                null,
                operations.toBytes(),
                Probe.Detail.REPLAY,
                List.of()));

    Observations seen = Pools.SHARED.examine(List.of(Sources.heap(BUMP)), plan);

    assertThat(seen.runs().get(0).measures()).containsEntry("granted", 250_000.0);
  }

  @Test
  void aWarmedPoolServesUntilItIsClosed() {
    WorkerPool pool = Pools.pool(Pools.JAVA, 1);
    pool.warmUp();

    assertThat(verdicts(Pools.examineSound(pool))).containsExactly("only ok");
    pool.close();
    assertThatThrownBy(() -> Pools.examineSound(pool)).isInstanceOf(HarnessException.class);
  }

  private static void assertTooMuchForTheCompiler(Observations seen) {
    assertThat(seen.blockers()).hasSize(1);
    assertThat(seen.blockers().get(0).message()).contains("too much for the compiler");
  }

  @Test
  void manyCallersShareOneCompilerAndGetWhatOneWorkerWouldGive() {
    Observations alone;
    try (WorkerPool pool = Pools.pool(Pools.JAVA, 1)) {
      pool.warmUp();
      alone = Pools.examineSound(pool);
    }
    Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
    try (WorkerPool pool = Pools.pool(Pools.JAVA, 2)) {
      pool.warmUp();
      List<Supplier<Observations>> callers =
          IntStream.range(0, 8)
              .mapToObj(n -> Background.start("caller", () -> Pools.examineSound(pool)))
              .toList();

      assertThat(callers.stream().map(Supplier::get)).containsOnly(alone);
      assertThat(ProcessHandle.current().children().filter(child -> !others.contains(child)))
          .hasSizeBetween(2, 3);
    }
  }
}
