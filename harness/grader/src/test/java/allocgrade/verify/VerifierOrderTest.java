package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each faulty rubric is a fair one with one change, and fails for that alone. */
class VerifierOrderTest {
  private static final String FAIR =
      """
      format: 1
      solution: reference:boundary-tag
      machines:
        flat: {memory: 64KiB}
        tight: {memory: 4000}
      workloads:
        mix: {type: random, machine: flat, operations: 400, live: 60, must-grant: true}
        edges: {type: edge-sizes, machine: flat}
      criteria:
        - {id: valid, points: 10, check: valid, workloads: [mix]}
        - {id: edges, points: 2, check: valid, workloads: [edges]}
        - {id: reuse, points: 6, check: reuse, machine: tight}
        - {id: inside, points: 2, check: side-state, machine: flat}
        - {id: quick, points: 10, requires: [reuse, inside], measure: steps-per-operation, workloads: [mix], at-most: 500}
      """;

  @TempDir Path folder;

  @Test
  void aFairRubricPassesAndShowsWhatEachSlipCosts() {
    Verification verification = verify(FAIR);

    assertThat(verification.isSatisfied()).as(text(verification)).isTrue();
    assertThat(text(verification))
        .contains(
            "Granting size 0 costs 2 of 30, on: edges.",
            "Granting a size that overflows costs 2 of 30",
            "Returning 0 on a full memory costs",
            "A harmless read of undefined bytes costs");
  }

  @Test
  void aBumpPointerMustLose() {
    String rubric = FAIR.replace("check: reuse, machine: tight", "check: builds");

    assertThat(failures(rubric)).singleElement().asString().startsWith("A bump pointer");
  }

  @Test
  void stepsMustNotRewardBookkeepingInJava() {
    String rubric =
        FAIR.replace("check: side-state, machine: flat", "check: builds")
            .replace("at-most: 500", "ramp: {zero: 500, full: 1}");

    assertThat(failures(rubric)).singleElement().asString().startsWith("Bookkeeping in Java");
  }

  @Test
  void aLabThatCountsNoStepsMayAllowBookkeepingInJava() {
    String rubric =
        FAIR.replace("check: side-state, machine: flat", "check: builds")
            .replace("steps-per-operation", "refused");

    assertThat(failures(rubric)).isEmpty();
  }

  @Test
  void paddingMustNotWin() {
    assertThat(failures(FAIR.replace("at-most: 500", "ramp: {zero: 0, full: 500}")))
        .anyMatch(failure -> failure.startsWith("Padding with an idle loop"));
  }

  @Test
  void paddedBlocksMustNotWinOnAnythingButSteps() {
    String rubric =
        FAIR
            + "  - {id: big, points: 5, measure: footprint-bytes, workloads: [mix], ramp: {zero: 0, full: 65536}}\n";

    assertThat(failures(rubric.replace("live: 60,", "live: 200, sizes: 1-16,")))
        .anyMatch(failure -> failure.startsWith("Padding of each block"));
  }

  @Test
  void policiesThatAreUsedMustBeChecked() {
    String rubric =
        FAIR.replace("type: edge-sizes,", "type: edge-sizes, policy: worst-fit,")
            + "  - {id: few, points: 1, check: edge-sizes, machine: flat, policy: best-fit}\n";
    String check = "  - {id: fit, points: 2, check: policy, machine: flat}\n";

    assertThat(failures(rubric)).singleElement().asString().startsWith("An empty usePolicy");
    assertThat(failures(rubric + check)).isEmpty();
  }

  @Test
  void aDemandThatOnlyTheSolutionCanMeetAccusesCorrectDesigns() {
    String rubric =
        FAIR.replace("workloads: [mix]}", "workloads: [mix, packed]}")
            .replace(
                "criteria:",
                "  packed: {type: lifo, machine: tight, blocks: 200, sizes: 16, must-grant: true}\n"
                    + "criteria:");

    assertThat(failures(rubric))
        .anyMatch(failure -> failure.startsWith("'valid' accuses an implicit list"));
  }

  @Test
  void aSlipMustNotSetOffACap() {
    String rubric =
        FAIR + "  - {id: cap, caps-score-at: 5, check: no-finding, kinds: [uninitialised-read]}\n";

    assertThat(failures(rubric))
        .singleElement()
        .asString()
        .startsWith("A harmless read of undefined bytes costs 25 of 30");
  }

  @Test
  void slipsGoIntoASolutionThatIsHiddenInAPackage() throws IOException {
    String source = KnownBugs.soundSources().get(0).text().replace("public class", "final class");
    Files.writeString(
        Files.createDirectory(folder.resolve("model")).resolve("ListAllocator.java"),
        "package course.lab3;" + source);

    Verification verification = verify(FAIR.replace("reference:boundary-tag", "model"));

    assertThat(text(verification)).contains("Granting size 0 costs 2 of 30", "is verified");
  }

  @Test
  void aReportThatBonusPointsMakeNeedlessIsNoted() {
    String rubric = FAIR + "  - {id: report, points: 5, staff: true}\n";

    assertThat(text(verify(rubric))).doesNotContain("Staff give");
    assertThat(text(verify("max-score: 31\n" + rubric)))
        .contains("Staff give 5 points, but they add only 1 to the model solution.");
  }

  private List<String> failures(String yaml) {
    return verify(yaml).order().stream()
        .filter(remark -> remark.level() == Remark.Level.FAILED)
        .map(Remark::sentence)
        .toList();
  }

  private Verification verify(String yaml) {
    Rubric rubric = Rubrics.parse(folder.resolve("rubric.yaml"), yaml);
    return new Verifier(Samples.GRADER, List.of()).verify(rubric, Solution.of(rubric));
  }

  private static String text(Verification verification) {
    return String.join("\n", VerificationText.lines(verification));
  }
}
