package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.intake.HandIn;
import allocgrade.intake.discover.Intake;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.scenario.workload.Replay;
import allocgrade.score.Result;
import allocgrade.trace.NativeFormat;
import allocgrade.trace.Trace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the real harness against the known bugs and the sound designs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CorpusTest {
  private static final Rubric STANDARD = Rubrics.load("standard");

  /** The standard rubric asks for no placement policy. */
  private static final Rubric POLICIES =
      Rubrics.parse(
          Path.of("policies", "rubric.yaml"),
          """
          format: 1
          title: Policies
          machines:
            flat: {memory: 64KiB}
          criteria:
            - id: policy
              title: Follows the policy
              points: 10
              check: policy
              machine: flat
              with: {policies: "first-fit, next-fit, best-fit, worst-fit"}
          """);

  private static final Set<FindingKind> DAMAGE =
      EnumSet.range(FindingKind.OVERLAP, FindingKind.REALLOC_LOST_DATA);
  private static final Set<String> AT_AN_EDGE = Set.of("zero-when-full", "no-room-unchecked");

  private final List<KnownBug> bugs = KnownBugs.all();
  private Map<KnownBug, Result> bugResults;
  private Map<String, Result> designResults;

  @BeforeAll
  void gradeEverythingOnce() {
    bugResults =
        inParallel(bugs, bug -> Samples.grade(handIn(bug), isPolicy(bug) ? POLICIES : STANDARD));
    designResults = inParallel(designs(), name -> Samples.grade(Samples.design(name), STANDARD));
  }

  @Test
  void theCorpusHasEveryKindThatAnAllocatorsLogicCanEarn() {
    Set<FindingKind> kinds = EnumSet.range(FindingKind.OVERLAP, FindingKind.STEP_LIMIT);
    assertThat(bugs.stream().map(KnownBug::kind)).containsAll(kinds);
    assertThat(bugs.stream().map(KnownBug::name)).doesNotHaveDuplicates().hasSizeGreaterThan(31);
    assertThat(bugs.stream().map(KnownBug::sources)).doesNotHaveDuplicates();
  }

  @Test
  void theBugsAllocatorEarnsFullMarksWithoutThem() {
    for (Rubric rubric : List.of(STANDARD, POLICIES)) {
      assertThat(Samples.grade(Samples.handIn(KnownBugs.soundSources()), rubric).score())
          .isEqualByComparingTo(rubric.maxScore());
    }
  }

  @ParameterizedTest
  @MethodSource("namedBugs")
  void aBugGivesOneFindingOfItsKindAndLosesPoints(KnownBug bug) {
    Result result = bugResults.get(bug);
    assertThat(result.findings()).extracting(Finding::kind).containsExactly(bug.kind());
    assertThat(result.score()).isLessThan(result.maxScore());
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aSoundDesignIsNeverAccused(String design) {
    Result result = designResults.get(design);
    assertThat(result.status()).isEqualTo(Result.Status.GRADED);
    assertThat(result.observations().runs()).flatMap(RunRecord::findings).isEmpty();
    assertThat(result.criteria())
        .filteredOn(group -> !group.criterion().id().equals("efficiency"))
        .allSatisfy(
            group -> assertThat(group.points()).isEqualByComparingTo(group.criterion().points()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference:boundary-tag", "reference:hole-list"})
  void aModelWithPoliciesIsNeverAccusedOfTheWrongOne(String model) {
    assertThat(Samples.GRADER.check(model, POLICIES).score()).isEqualByComparingTo("10");
  }

  @Test
  void anAllocatorThatDamagesBlocksNeverOutscoresASlowRightOne() {
    BigDecimal efficiency =
        STANDARD.criteria().stream()
            .filter(c -> c.id().equals("efficiency"))
            .findAny()
            .orElseThrow()
            .points();
    BigDecimal slowestPossible = STANDARD.maxScore().subtract(efficiency);
    assertThat(designResults.values())
        .allMatch(result -> result.score().compareTo(slowestPossible) >= 0);
    assertThat(bugs)
        .filteredOn(bug -> DAMAGE.contains(bug.kind()) && !AT_AN_EDGE.contains(bug.name()))
        .hasSizeGreaterThan(12)
        .allSatisfy(bug -> assertThat(bugResults.get(bug).score()).isLessThan(slowestPossible));
  }

  @ParameterizedTest
  @MethodSource("namedTraceableBugs")
  void aReproducerIsShortAndFailsTheSameWayAgain(KnownBug bug) {
    assertThat(reproducer(bug).operations()).as(reproducer(bug).trace()).isLessThanOrEqualTo(12);
    assertThat(Samples.GRADER.replay(handIn(bug), trace(bug), null).findings())
        .extracting(Finding::kind)
        .containsExactly(bug.kind());
  }

  @Test
  void theMedianReproducerHasAtMostSixOperations() {
    int[] lengths =
        traceableBugs().mapToInt(bug -> reproducer(bug).operations()).sorted().toArray();
    assertThat(lengths[lengths.length / 2]).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aSoundDesignPassesEveryReproducer(String design) {
    assertPasses(Samples.design(design), traceableBugs().filter(bug -> !isPolicy(bug)));
  }

  @Test
  void theModelsPassEveryReproducerOfWhatTheyImplement() {
    assertPasses(Samples.handIn(KnownBugs.soundSources()), traceableBugs());
    assertPasses(model("banked"), traceableBugs().filter(bug -> !isPolicy(bug)));
    assertPasses(model("boundary-tag"), traceableBugs().filter(CorpusTest::isPolicy));
    assertPasses(model("hole-list"), traceableBugs().filter(CorpusTest::isPolicy));
  }

  /** Replays all the reproducers in one plan, so that the allocator is compiled once. */
  private void assertPasses(HandIn allocator, Stream<KnownBug> ofBugs) {
    List<Probe> probes = ofBugs.map(this::replayProbe).toList();
    Plan standard = STANDARD.plan();
    Plan plan =
        new Plan(
            standard.javaRelease(),
            "",
            standard.budgets(),
            standard.timing(),
            0,
            probes,
            List.of());
    assertThat(Samples.GRADER.observe(allocator, plan).runs())
        .hasSameSizeAs(probes)
        .flatMap(
            run -> run.findings().stream().map(f -> run.probeId() + ": " + f.message()).toList())
        .isEmpty();
  }

  private Probe replayProbe(KnownBug bug) {
    Trace trace = trace(bug);
    return new Probe(
        bug.name(),
        Replay.NAME,
        trace.machineOrDefault(),
        0,
        Map.of(),
        null,
        trace.operations().toBytes(),
        Probe.Detail.NONE,
        List.of());
  }

  private Trace trace(KnownBug bug) {
    return new NativeFormat().parse(bug.name(), reproducer(bug).trace());
  }

  private Reproducer reproducer(KnownBug bug) {
    Reproducer reproducer = bugResults.get(bug).findings().get(0).reproducer();
    assertThat(reproducer).as("the reproducer of " + bug.name()).isNotNull();
    return reproducer;
  }

  /** No trace can show what an allocator keeps on the Java heap. */
  private Stream<KnownBug> traceableBugs() {
    return bugs.stream().filter(bug -> bug.kind() != FindingKind.SIDE_STATE);
  }

  Stream<Named<KnownBug>> namedBugs() {
    return bugs.stream().map(bug -> Named.of(bug.name(), bug));
  }

  Stream<Named<KnownBug>> namedTraceableBugs() {
    return traceableBugs().map(bug -> Named.of(bug.name(), bug));
  }

  static List<String> designs() {
    return Samples.designNames();
  }

  private static boolean isPolicy(KnownBug bug) {
    return bug.kind() == FindingKind.WRONG_POLICY;
  }

  private static HandIn handIn(KnownBug bug) {
    return Samples.handIn(bug.sources());
  }

  private static HandIn model(String name) {
    return Intake.single("reference:" + name).unpack();
  }

  private static <K> Map<K, Result> inParallel(List<K> keys, Function<K, Result> grading) {
    return keys.parallelStream().collect(Collectors.toMap(key -> key, grading));
  }
}
