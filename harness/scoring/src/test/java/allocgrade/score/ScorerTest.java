package allocgrade.score;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Edge;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.observe.BuildFacts;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.CriterionResult.Verdict;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScorerTest {
  private static final HandIn HAND_IN = new HandIn(List.of(), List.of(), List.of(), null);
  private static final Finding OVERLAP = finding(FindingKind.OVERLAP, "first");

  private static Finding finding(FindingKind kind, String message) {
    return new Rule(kind, "rule", "hint").broken(message, "expected", "actual");
  }

  private static Rubric rubric(String top, String... criteria) {
    return Rubrics.parse(
        Path.of("rubric.yaml"),
        "format: 1\n"
            + top
            + "\nmachines: {m: {memory: 4096}}\nworkloads: {a: {type: random}, b: {type: lifo}}\ncriteria:\n"
            + Stream.of(criteria).map(c -> "  - {" + c + "}\n").collect(Collectors.joining()));
  }

  private static RunRecord clean(String id, double utilisation) {
    return new RunRecord(
        id,
        null,
        null,
        Map.of("utilisation", utilisation, "granted", 1.0),
        Map.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Result score(Rubric rubric, Marks marks, RunRecord... runs) {
    Result result =
        Scorer.score(
            rubric,
            Student.withId("s"),
            HAND_IN,
            new Observations(List.of(), BuildFacts.NONE, List.of(runs), ""),
            Map.of(),
            marks);
    BigDecimal explained =
        Stream.concat(
                result.leaves().stream().map(CriterionResult::points),
                result.adjustments().stream().map(Result.Adjustment::points))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(explained).as("criteria plus adjustments").isEqualByComparingTo(result.score());
    return result;
  }

  @ParameterizedTest
  @CsvSource({
    "'ramp: {zero: 40%, full: 80%}', 0.3, 0, FAILED",
    "'ramp: {zero: 40%, full: 80%}', 0.5, 2.5, PARTIAL",
    "'ramp: {zero: 40%, full: 80%}', 0.7999, 9.99, PARTIAL",
    "'ramp: {zero: 40%, full: 80%}', 0.8, 10, PASSED",
    "'ramp: {zero: 80%, full: 40%}', 0.5, 7.5, PARTIAL",
    "at-least: 0.7, 0.7, 10, PASSED",
    "at-least: 0.7, 0.6999, 0, FAILED",
    "at-most: 0.7, 0.7, 10, PASSED",
    "at-most: 0.7, 0.7001, 0, FAILED",
  })
  void aMeasureEarnsItsShare(String target, double value, String points, Verdict verdict) {
    Result result =
        score(
            rubric("", "id: u, points: 10, measure: utilisation, workloads: a, " + target),
            Marks.NONE,
            clean("a", value));
    assertThat(result.score()).isEqualByComparingTo(points);
    assertThat(result.leaves().get(0).verdict()).isEqualTo(verdict);
  }

  @Test
  void aSkippedCriterionNamesTheFailureAtTheRootOfTheChain() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 1, check: valid, workloads: a",
            "id: y, points: 1, check: builds, requires: x",
            "id: z, points: 1, check: builds, requires: y");
    Result result = score(rubric, Marks.NONE, RunRecord.failed("a", OVERLAP));
    assertThat(result.leaves())
        .extracting(CriterionResult::verdict)
        .containsExactly(Verdict.FAILED, Verdict.SKIPPED, Verdict.SKIPPED);
    assertThat(result.leaves().get(2).explanation()).isEqualTo("Skipped until 'x' passes.");
  }

  @Test
  void oneBugInTwoWorkloadsIsOneFinding() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 1, check: valid, workloads: a",
            "id: y, points: 1, check: valid, workloads: b");
    Result result =
        score(
            rubric,
            Marks.NONE,
            RunRecord.failed("a", OVERLAP),
            RunRecord.failed("b", finding(FindingKind.OVERLAP, "second")));
    assertThat(result.findings()).containsExactly(OVERLAP);
    assertThat(result.leaves().get(1).findings()).containsExactly(OVERLAP);
  }

  @Test
  void aToleratedReadCostsPointsOnlyWhereItIsNamed() {
    String[] criteria = {
      "id: x, points: 5, check: valid, workloads: a",
      "id: y, penalty: 1, check: no-finding, kinds: uninitialised-read"
    };
    RunRecord run =
        clean("a", 1).withFindings(null, finding(FindingKind.UNINITIALISED_READ, "read"));
    assertThat(score(rubric("tolerate: uninitialised-read", criteria), Marks.NONE, run).score())
        .isEqualByComparingTo("4");
    assertThat(score(rubric("", criteria), Marks.NONE, run).score()).isEqualByComparingTo("4");
    assertThat(score(rubric("tolerate: uninitialised-read", criteria[0]), Marks.NONE, run).score())
        .isEqualByComparingTo("5");
  }

  @Test
  void havingNoFindingEarnsNothingIfNothingRan() {
    Rubric rubric =
        rubric("", "id: x, points: 5, check: no-finding, kinds: misaligned, workloads: a");
    assertThat(score(rubric, Marks.NONE, RunRecord.failed("a", OVERLAP)).score())
        .isEqualByComparingTo("0");
  }

  @Test
  void capsApplyToGroupsToTheTotalAndOnFailure() {
    String group =
        "id: g, cap: 3, criteria: [{id: x, points: 2, check: builds}, {id: y, points: 2, check: builds}]";
    String safe = "id: z, points: 4, caps-score-at: 1, check: valid, workloads: a";
    assertThat(score(rubric("", group, safe), Marks.NONE, clean("a", 1)).score())
        .isEqualByComparingTo("7");
    assertThat(score(rubric("max-score: 6", group, safe), Marks.NONE, clean("a", 1)).score())
        .isEqualByComparingTo("6");
    assertThat(score(rubric("", group, safe), Marks.NONE, RunRecord.failed("a", OVERLAP)).score())
        .isEqualByComparingTo("1");
  }

  @Test
  void staffMarksCountTowardsAThresholdAndLatePenaltiesComeLast() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 4, check: builds",
            "id: report, points: 2, staff: true",
            "id: bonus, requires-points: 5, criteria: [{id: y, points: 3, check: builds}]");
    Result unmarked = score(rubric, Marks.NONE);
    assertThat(unmarked.leaves())
        .extracting(CriterionResult::verdict)
        .containsExactly(Verdict.PASSED, Verdict.PENDING, Verdict.SKIPPED);
    Marks marks =
        new Marks(
            Map.of("report", new Marks.Mark(BigDecimal.ONE, "thin")),
            new Marks.Mark(new BigDecimal("0.5"), ""),
            null);
    assertThat(score(rubric, marks).score()).isEqualByComparingTo("7.5");
  }

  @Test
  void aHandInThatCannotRunScoresZeroButAHarnessErrorHasNoScore() {
    Rubric rubric = rubric("", "id: x, points: 4, check: builds");
    Finding error = finding(FindingKind.COMPILE_ERROR, "no");
    Result broken =
        Scorer.score(
            rubric,
            Student.withId("s"),
            HAND_IN,
            Observations.blocked(List.of(error)),
            Map.of(),
            Marks.NONE);
    assertThat(broken.status()).isEqualTo(Result.Status.NOT_GRADABLE);
    assertThat(broken.score()).isZero();
    assertThat(broken.findings()).containsExactly(error);
    assertThat(Scorer.harnessError(rubric, Student.withId("s"), "disk full").score()).isNull();
  }

  private static RunRecord slipped(String id) {
    return clean(id, 1).withFindings(null, Edge.FULL_MEMORY.explain(OVERLAP));
  }

  @Test
  void aSlipCostsATenthOnceAndHoldsNothingUp() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 10, check: valid, workloads: a",
            "id: y, points: 10, check: valid, workloads: b, requires: x, requires-points: 10",
            "id: safe, caps-score-at: 0, check: no-finding, kinds: overlap");
    Result result = score(rubric, Marks.NONE, slipped("a"), slipped("b"));
    assertThat(result.score()).isEqualByComparingTo("18");
    assertThat(result.leaves())
        .extracting(CriterionResult::verdict)
        .containsExactly(Verdict.PARTIAL, Verdict.PASSED, Verdict.PASSED);
    assertThat(result.findings()).hasSize(1);
  }

  @Test
  void aSlipCostsAllOfACriterionThatIsAboutEdges() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 6, check: valid, workloads: a",
            "id: e, points: 4, check: edge-sizes");
    assertThat(score(rubric, Marks.NONE, slipped("a"), slipped("e")).leaves())
        .extracting(leaf -> leaf.points().intValueExact())
        .containsExactly(6, 0);
  }

  @Test
  void aDeeperBugComesBeforeASlip() {
    Rubric rubric =
        rubric(
            "",
            "id: x, points: 5, check: valid, workloads: a",
            "id: y, points: 5, check: valid, workloads: b");
    Finding leak = finding(FindingKind.LOST_MEMORY, "leak");
    assertThat(score(rubric, Marks.NONE, slipped("a"), RunRecord.failed("b", leak)).findings())
        .hasSize(2)
        .startsWith(leak);
  }

  @ParameterizedTest
  @CsvSource({"caps-score-at: 2, 2", "penalty: 3, 7"})
  void failingAPrerequisiteEscapesNoCapOrPenalty(String cost, String score) {
    Rubric rubric =
        rubric(
            "",
            "id: free, points: 10, check: builds",
            "id: x, points: 1, check: valid, workloads: a",
            "id: y, requires: x, check: valid, workloads: b, " + cost);
    assertThat(score(rubric, Marks.NONE, RunRecord.failed("a", OVERLAP)).score())
        .isEqualByComparingTo(score);
  }

  @Test
  void aStaffCriterionCanKeepItsPointsFromABonus() {
    Rubric rubric =
        rubric(
            "max-score: 10",
            "id: x, points: 11, check: builds",
            "id: report, points: 2, staff: true, caps-score-at: 8");
    Marks half = new Marks(Map.of("report", new Marks.Mark(BigDecimal.ONE, "")), null, null);
    assertThat(score(rubric, Marks.NONE).score()).isEqualByComparingTo("8");
    assertThat(score(rubric, half).score()).isEqualByComparingTo("9");
  }
}
