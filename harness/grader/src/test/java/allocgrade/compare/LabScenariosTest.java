package allocgrade.compare;

import static allocgrade.compare.Labs.edited;
import static allocgrade.compare.Labs.estimate;
import static allocgrade.compare.Labs.run;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.spi.Policy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each scenario of the labs tells the allocators apart that it is meant to. */
class LabScenariosTest {
  private static final Seeds ONE = new Seeds(1, null);
  private static final String LIFO_LIST = "labs/lifo-list";

  @ParameterizedTest
  @CsvSource({
    "reference:boundary-tag, steep, steep",
    "designs/lazy-merging, steep, steep",
    "labs/lifo-list, flat, steep",
    "designs/next-fit, flat, steep",
    "designs/buddy, flat, flat",
    "reference:segregated, flat, flat"
  })
  void growthTellsImplicitExplicitAndSegregatedListsApart(
      String name, String blocks, String holes) {
    Column column = run(name, "small-heaps", "growth", 1).get(0);
    assertThat(slope(column, "growth-with-blocks")).isEqualTo(blocks);
    assertThat(slope(column, "growth-with-holes")).isEqualTo(holes);
  }

  @Test
  void aRoverDoesNotDisguiseAnImplicitList() {
    ComparedAllocator implicit = Labs.allocators("reference:boundary-tag").get(0);
    Column column = run(implicit, "small-heaps", "growth", ONE, List.of(Policy.NEXT_FIT)).get(0);
    assertThat(slope(column, "growth-with-blocks")).isEqualTo("steep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "calls++ < 300", "calls++ % 2 == 0"})
  void wastedStepsNeverImproveGrowth(String when) {
    Column plain = run("reference:boundary-tag", "small-heaps", "growth", 1).get(0);
    ComparedAllocator padded =
        edited(
            "reference:boundary-tag",
            "public int allocate(int size) {",
            "public int allocate(int size) { if ("
                + when
                + ") for (int i = 0; i < 5000; i++) {}"
                + " return grant(size); } int calls; int grant(int size) {");

    Column column = once(padded, "small-heaps", "growth");

    for (String measure : List.of("growth-with-blocks", "growth-with-holes")) {
      assertThat(estimate(column, measure).mean())
          .isGreaterThanOrEqualTo(estimate(plain, measure).mean());
    }
  }

  @Test
  void classesThatPassOverAnExactFitAreNotAccused() {
    ComparedAllocator roundsUp =
        edited("reference:segregated", "probes++) {", "probes++) { if (true) break;");
    assertThat(slope(once(roundsUp, "small-heaps", "growth"), "growth-with-holes"))
        .isEqualTo("flat");
  }

  @Test
  void givingUpASearchEarlyIsNoWayToBeQuick() {
    ComparedAllocator impatient =
        edited(LIFO_LIST, "if (room >= needed) {", "if (room < needed) break; else {");
    assertThat(once(impatient, "small-heaps", "growth").trouble()).contains("lost-memory");
  }

  @Test
  void aSlowLeakShowsAsGrowingOverheadButRoamingDoesNot() {
    ComparedAllocator leaky =
        edited(
            "reference:segregated",
            "void free(int address) {",
            "void free(int address) { if (address % 97 == 0) return;");
    assertThat(estimate(once(leaky, "banks", "long-run"), "overhead-growth").mean())
        .isGreaterThan(0.01);
    assertThat(
            estimate(run("designs/next-fit", "banks", "long-run", 1).get(0), "overhead-growth")
                .mean())
        .isZero();
  }

  @Test
  void mergingLateIsNoGrowthButWastingSpaceEarlyIs() {
    assertThat(
            estimate(run("designs/lazy-merging", "banks", "long-run", 1).get(0), "overhead-growth")
                .mean())
        .isZero();
    ComparedAllocator padsEarly =
        edited(
            "reference:segregated",
            "public int allocate(int size) {",
            "public int allocate(int size) { return grant(calls++ < 400 && size < 999 ? size + 64 : size); }"
                + " int calls; int grant(int size) {");
    assertThat(estimate(once(padsEarly, "banks", "long-run"), "overhead-growth").mean())
        .isGreaterThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "reference:banked,       banks,    last-freed, locality,        1,   1",
    "reference:boundary-tag, banks,    last-freed, locality,        0,   0.4",
    "reference:banked,       banks,    modules,    emptiest-module, 0.8, 1",
    "reference:segregated,   banks,    modules,    emptiest-module, 0,   0",
    "reference:hole-list,    hole-map, halving,    shrunk-in-place, 1,   1",
    "designs/implicit-list,  hole-map, halving,    shrunk-in-place, 0,   0.9",
    "reference:hole-list,    hole-map, packed,     share-of-ideal,  1,   1",
    "reference:segregated,   malloc,   pairs,      utilisation,     0.5, 0.56"
  })
  void measuresFollowTheDesign(
      String name, String rubric, String workload, String measure, double least, double most) {
    assertThat(estimate(run(name, rubric, workload, 1).get(0), measure).mean())
        .isBetween(least, most);
  }

  @Test
  void aSecondFillThatFallsShortIsLostMemory() {
    ComparedAllocator neverMerges = edited(LIFO_LIST, ") > 0) {", ") > 1 << 30) {");
    assertThat(once(neverMerges, "small-heaps", "random-50000").trouble())
        .contains("lost-memory", "though every block has been freed");
  }

  @Test
  void thePreTestCanDemandThatFreeItselfMerges() {
    ComparedAllocator lazy =
        edited("labs/two-word-headers", "MERGES_IN_FREE = true", "MERGES_IN_FREE = false");
    assertThat(once(lazy, "fragments", "merging").trouble())
        .contains("no-coalescing", "At the start it listed 1 hole");
    assertThat(run("labs/two-word-headers", "fragments", "merging", 1).get(0).trouble()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"banks", "arrivals", "fragments", "hole-map", "small-heaps", "malloc"})
  void refusingEverythingPassesNoRun(String name) {
    Rubric rubric = Rubrics.load(name);
    ComparedAllocator refuser =
        edited("reference:boundary-tag", "if (size <= 0) {", "if (size <= 1L << 40) {");
    Plan plan = rubric.plan();
    for (Probe probe : plan.probes()) {
      SeededRuns trial =
          new SeededRuns(plan, new Workload(probe.id(), probe, List.of()), refuser, null);
      assertThat(trial.run(Labs.GRADER, List.of(1L)).trouble())
          .as(probe.id())
          .startsWith("No figures: seed 1");
    }
  }

  private static Column once(ComparedAllocator compared, String rubric, String workload) {
    return run(compared, rubric, workload, ONE, List.of()).get(0);
  }

  /** Leaves a wide margin between searches that visit the blocks and those that do not. */
  private static String slope(Column column, String measure) {
    double growth = estimate(column, measure).mean();
    return growth < 1 ? "flat" : growth > 3 ? "steep" : "unclear";
  }
}
