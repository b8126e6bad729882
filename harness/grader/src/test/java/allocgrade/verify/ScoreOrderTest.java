package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Edge;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.intake.discover.Intake;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import allocgrade.trace.NativeFormat;
import allocgrade.trace.Trace;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Puts slips, corner bugs and shortcuts into a sound allocator, and grades it on each built-in. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScoreOrderTest {
  private static final List<String> RUBRICS =
      List.of("standard", "malloc", "banks", "arrivals", "fragments", "hole-map", "small-heaps");
  private static final String FULL = "return NO_MEMORY; // full";
  private static final String FREE = "int bytes = size(block);";
  private static final String START = "public int allocate(int size) {";
  private static final String FIELD = "private int rover;";

  private final Map<String, Result> soundResults = new HashMap<>();

  /** Replaces each text in turn by the one after it. */
  private static Result grade(String rubric, String... edits) {
    String source = KnownBugs.soundSources().get(0).text();
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(source).containsOnlyOnce(edits[i]);
      source = source.replace(edits[i], edits[i + 1]);
    }
    return Samples.grade(
        Samples.handIn(List.of(new SourceFile("ListAllocator.java", source))),
        Rubrics.load(rubric));
  }

  private Result sound(String rubric) {
    return soundResults.computeIfAbsent(rubric, ScoreOrderTest::grade);
  }

  private static Stream<Arguments> onEachRubric(Map<String, String[]> variants) {
    return new TreeMap<>(variants)
        .entrySet().stream()
            .flatMap(
                v ->
                    RUBRICS.stream()
                        .map(rubric -> Arguments.of(rubric, Named.of(v.getKey(), v.getValue()))));
  }

  private static String[] edit(String... texts) {
    return texts;
  }

  static Stream<Arguments> slips() {
    return onEachRubric(
        Map.of(
            "0 when full", edit(FULL, "return 0;"),
            "adds the header to NIL", edit(FULL, "return NIL + HEADER;"),
            "takes the block at NIL", edit(FULL, ""),
            "0 for every refusal",
                edit(FULL, "return 0;", START, START + " if (size <= 0) { return 0; }"),
            "takes the least block for every impossible size",
                edit(START, START + " if (size <= 0 || size > memory.size()) { size = 1; }"),
            "throws at a huge size",
                edit(
                    "long need = blockBytes(size);",
                    "long need = blockBytes(size); if (size > 1 << 30) { throw new ArithmeticException(); }")));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipIsOneFindingAndCostsAtMostATenth(String rubric, String[] edits) {
    Result slipped = grade(rubric, edits);
    assertThat(sound(rubric).score().subtract(slipped.score()))
        .isPositive()
        .isLessThanOrEqualTo(slipped.maxScore().movePointLeft(1));
    assertThat(slipped.findings())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(Edge.of(found)).isPresent();
              assertThat(found.reproducer().operations()).isLessThanOrEqualTo(4);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "malloc"})
  void freeingOnReallocateToZeroIsASlip(String rubric) {
    Result slipped =
        grade(rubric, "return NO_MEMORY; // the block stays", "free(address); return NO_MEMORY;");
    assertThat(slipped.findings())
        .extracting(Edge::of)
        .containsExactly(Optional.of(Edge.ZERO_SIZE));
    assertThat(sound(rubric).score().subtract(slipped.score()))
        .isBetween(BigDecimal.ONE, BigDecimal.valueOf(5));
  }

  @ParameterizedTest
  @CsvSource({
    "standard, ''",
    "malloc, ''",
    "standard, free(address); return NO_MEMORY;",
    "malloc, return 0;"
  })
  void aWrongAnswerOfReallocateAloneOnAFullMemoryIsASlip(String rubric, String answer) {
    Result slipped =
        grade(
            rubric,
            "return size <= room ? address : NO_MEMORY;",
            "if (size <= room) { return address; }" + answer);

    assertThat(slipped.findings())
        .extracting(Edge::of)
        .containsExactly(Optional.of(Edge.FULL_MEMORY));
    assertThat(sound(rubric).score().subtract(slipped.score()))
        .isBetween(BigDecimal.ONE, BigDecimal.valueOf(5));
  }

  @Test
  void holeMapTriesImpossibleSizesOnReallocate() {
    assertThat(
            grade("hole-map", "return NO_MEMORY; // the block stays", "return address;").findings())
        .extracting(Edge::of)
        .containsExactly(Optional.of(Edge.ZERO_SIZE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic", "malloc"})
  void aLeakOfMegabyteBlocksIsCaught(String rubric) {
    assertThat(
            grade(rubric, FREE, FREE + " if (bytes > 1 << 20 && bytes < 8 << 20) { return; }")
                .findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.LOST_MEMORY);
  }

  @Test
  void aLeastBlockThatIsLostOnlyAtTheTopIsCaught() {
    String lost =
        " if (bytes == blockBytes(1) && block + bytes == first(0) + capacity(0)) { return; }";

    assertThat(grade("hole-map", FREE, FREE + lost).findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.LOST_MEMORY);
  }

  @Test
  void neverMergingIsOneFindingThoughItFailsTwoKindsOfCheck() {
    Result result =
        grade(
            "basic",
            FREE,
            FREE
                + " if (bytes > 0) { memory.putInt(block, bytes); link(block, head); head = block; return; }");

    assertThat(result.observations().runs())
        .flatMap(RunRecord::findings)
        .extracting(Finding::kind)
        .contains(FindingKind.LOST_MEMORY, FindingKind.NO_COALESCING);
    assertThat(result.findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.NO_COALESCING);
  }

  @Test
  void findingsThatShareASuspectAreOne() {
    Result result = grade("small-heaps", "need += rest;", "need = rest;");

    assertThat(result.observations().runs())
        .flatMap(RunRecord::findings)
        .extracting(Finding::kind)
        .contains(FindingKind.OUT_OF_BOUNDS, FindingKind.LOST_MEMORY);
    assertThat(result.findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.OUT_OF_BOUNDS);
  }

  @Test
  void twoBugsStayTwoFindings() {
    Result result =
        grade(
            "standard",
            "Math.min(room, size));",
            "Math.min(room, size) / 2);",
            "block + HEADER == address && isUsed(block);",
            "block + HEADER == address;");

    assertThat(result.findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.REALLOC_LOST_DATA, FindingKind.WRONG_IS_ALLOCATED);
  }

  @Test
  void aWrongHoleInAMemoryTooSmallToManageCostsOnePoint() {
    Result result =
        grade(
            "standard",
            "holes() {",
            "holes() { if (memory.size() < 16) { return List.of(new Hole(8, 8)); }");

    assertThat(result.findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.WRONG_HOLES);
    assertThat(result.score()).isEqualByComparingTo("99");
  }

  @Test
  void failingReuseCostsNoPenaltyForExactFitsToo() {
    assertThat(grade("standard", FREE, FREE + " if (bytes > 0) { return; }").leaves())
        .allMatch(leaf -> leaf.points().signum() >= 0);
  }

  static Stream<Arguments> bugsAndShortcuts() {
    String reset = "if (--live == 0) { head = NIL; init(memory); }";
    String counts = "rover = block; live++;";
    return onEachRubric(
        Map.of(
            "reuses nothing until all is freed",
                edit(
                    FIELD,
                    FIELD + " private int live;",
                    "rover = block;",
                    counts,
                    FREE,
                    FREE
                        + " if (bytes > 0) { memory.putInt(block, bytes); "
                        + reset
                        + " return; }"),
            "keeps a block in the list after 8000 frees",
                edit(
                    FIELD,
                    FIELD + " private int frees;",
                    FREE,
                    FREE + " frees++;",
                    "link(before(block), successor);",
                    "if (frees < 8000) { link(before(block), successor); }"),
            "writes past the last block",
                edit(
                    FREE,
                    FREE
                        + " if (block + bytes == first(0) + capacity(0)) { memory.putLong(block + bytes, 0); memory.putLong(block + bytes + 8, 0); }")));
  }

  @ParameterizedTest
  @MethodSource("bugsAndShortcuts")
  void aBugOrShortcutLosesPointsAndItsReproducerIsFair(String rubric, String[] edits) {
    Result result = grade(rubric, edits);
    assertThat(result.score()).isLessThan(sound(rubric).score());
    assertThat(result.findings()).isNotEmpty();
    for (Finding found : result.findings()) {
      if (found.reproducer() != null) {
        Trace trace = new NativeFormat().parse("reproducer", found.reproducer().trace());
        for (String model : List.of("reference:boundary-tag", "reference:hole-list")) {
          assertThat(Samples.GRADER.replay(Intake.single(model).unpack(), trace, null).findings())
              .as(found.reproducer().trace())
              .isEmpty();
        }
      }
    }
  }

  static Stream<Arguments> unusualDesigns() {
    String choose = "int block = choose(need);";
    String flush = " flush();";
    return onEachRubric(
        Map.of(
            "good fit until a policy is named",
                edit(
                    FIELD,
                    FIELD + " private boolean named;",
                    "this.policy = policy;",
                    "this.policy = policy; named = true;",
                    choose,
                    "long width = named ? 1 : Math.max(1, Long.highestOneBit(need) / 4);"
                        + " int block = choose((need + width - 1) / width * width);"),
            "puts each free off until the next call",
                edit(
                    "public void free(int address) {",
                        "public void free(int address) { flush(); waiting = address; } private int waiting = NIL;"
                            + " private void flush() { if (waiting != NIL) { release(waiting); waiting = NIL; } }"
                            + " private void release(int address) {",
                    "public int allocate(int size) {", "public int allocate(int size) {" + flush,
                    "isAllocated(int address) {", "isAllocated(int address) {" + flush,
                    "holes() {", "holes() {" + flush,
                    "countFragments(int size) {", "countFragments(int size) {" + flush)));
  }

  @ParameterizedTest
  @MethodSource("unusualDesigns")
  void anUnusualDesignIsNotAccused(String rubric, String[] edits) {
    Result result = grade(rubric, edits);
    assertThat(result.status()).isEqualTo(Result.Status.GRADED);
    assertThat(result.findings()).extracting(Finding::message).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fragments", "banks"})
  void oneBlockLostLateIsCaughtWithAReproducer(String rubric) {
    Result result =
        grade(
            rubric,
            FIELD,
            FIELD + " private int frees;",
            FREE,
            FREE + " if (++frees == 7000) { return; }");
    Trace trace = new NativeFormat().parse("late", result.findings().get(0).reproducer().trace());

    assertThat(Samples.GRADER.replay(Samples.handIn(result.sources()), trace, null).findings())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.LOST_MEMORY);
  }

  @Test
  void aLinkThatHoldsOnlyLowAddressesIsCaught() {
    Result result =
        grade(
            "malloc",
            "return memory.getInt(block + HEADER);",
            "return memory.getInt(block + HEADER) << 8 >> 8;");
    assertThat(result.findings()).isNotEmpty();
    assertThat(result.score()).isLessThan(BigDecimal.valueOf(20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arrivals", "fragments", "hole-map"})
  void anEmptyUsePolicyLosesPoints(String rubric) {
    assertThat(grade(rubric, "this.policy = policy;", "").score())
        .isLessThan(sound(rubric).score());
  }

  @ParameterizedTest
  @ValueSource(strings = {"malloc", "banks", "arrivals", "fragments", "hole-map", "small-heaps"})
  void theSoundAllocatorAndAPlainImplicitListAreNotAccused(String rubric) {
    assertThat(sound(rubric).findings()).isEmpty();
    assertThat(Samples.grade(Samples.design("implicit-list"), Rubrics.load(rubric)).findings())
        .allMatch(found -> found.kind() == FindingKind.NOT_IMPLEMENTED);
  }
}
