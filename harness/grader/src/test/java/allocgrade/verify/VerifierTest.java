package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.verify.BugTrial.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
  private static final String HEAD =
      """
      format: 1
      title: Sample
      machines:
        flat: {memory: 16KiB}
      """;
  private static final String BASICS =
      """
        - {id: basics, title: Basics, points: 9, check: basics}
        - {id: reuse, title: Reuse, points: 1, check: reuse}
      """;

  @TempDir Path folder;

  static List<String> builtIns() {
    return Rubrics.builtInNames();
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void everyBuiltInRubricIsVerified(String name) {
    Rubric rubric = Rubrics.load(name);
    try {
      Samples.GRADER.prepare(rubric.plan());
    } catch (HarnessException noCompiler) {
      abort(noCompiler.getMessage());
    }
    Verification verification =
        new Verifier(Samples.GRADER, KnownBugs.all(rubric.language()))
            .verify(rubric, Solution.of(rubric));
    assertThat(verification.isSatisfied()).as(text(verification)).isTrue();
    assertThat(verification.bugsThatAre(Outcome.PUNISHED)).isNotEmpty();
    assertThat(verification.order()).allMatch(remark -> remark.level() == Remark.Level.OK);
  }

  @Test
  void bugsThatNoCheckCoversAreListedButAllowed() {
    Verification verification = verify("reference:banked", BASICS, "header-aligned", "short-copy");
    assertThat(verification.isSatisfied()).isTrue();
    assertThat(text(verification))
        .contains(
            "cover 1 of the 2", "1 known bug would go unnoticed", "short-copy (realloc-lost-data)")
        .doesNotContain("header-aligned");
  }

  @Test
  void aCoveredBugThatCostsNothingFailsTheRubric() {
    String capped =
        """
          - id: all
            title: All
            cap: 10
            criteria:
              - {id: basics, title: Basics, points: 10, check: basics}
              - {id: holes, title: Holes, points: 5, check: holes}
        """;
    Verification verification = verify("reference:banked", capped, "holes-reversed");
    assertThat(verification.isSatisfied()).isFalse();
    assertThat(text(verification))
        .contains("these lose no points", "holes-reversed", "see 'holes'");
  }

  @Test
  void aCheckTooLaxForItsOwnBugFailsTheRubric() {
    String lax =
        "  - {id: inside, title: Inside, points: 1, check: side-state, with: {limit: 1MiB}}\n";
    KnownBug bug = bugs("live-blocks-in-a-set").get(0);
    Rubric rubric = rubric("reference:banked", BASICS + lax);
    KnownBug claimed =
        new KnownBug(bug.name(), bug.description(), bug.kind(), "side-state", bug.sources());
    assertThat(
            new Verifier(Samples.GRADER, List.of(claimed))
                .verify(rubric, Solution.of(rubric))
                .bugs())
        .containsExactly(new BugTrial(claimed, Outcome.UNPUNISHED, "inside"));
  }

  @Test
  void aSolutionThatLosesPointsIsShownWithTheCriterionAndTheFinding() {
    Verification verification = verify("reference:dumb", BASICS);
    assertThat(verification.isSatisfied()).isFalse();
    assertThat(text(verification))
        .contains("does not earn all", "basics: ", "allocate refused 16 bytes");
  }

  @Test
  void aStarterThatAlreadyPassesFailsTheRubric() throws IOException {
    write("starter/ListAllocator.java", KnownBugs.soundSources().get(0).text());
    Verification verification = verify("reference:banked", BASICS);
    assertThat(verification.isSatisfied()).isFalse();
    assertThat(text(verification)).contains("The starter passes as it is: it scores 10 of 10");
  }

  @Test
  void aStarterThatDoesNotCompileFailsTheRubric() throws IOException {
    write("starter/Heap.java", "public class Heap implements allocgrade.spi.Allocator {}");
    Verification verification = verify("reference:banked", BASICS);
    assertThat(verification.isSatisfied()).isFalse();
    assertThat(text(verification)).contains("The starter cannot be graded", "compile-error");
  }

  @Test
  void onlyBundledCodeIsExcusedFromRequiredFiles() throws IOException {
    String criteria =
        """
          - {id: files, title: Files, points: 1, check: required-files, files: [AUTHORS]}
          - {id: basics, title: Basics, points: 10, check: basics, requires: [files]}
          - {id: reuse, title: Reuse, points: 1, check: reuse}
        """;
    assertThat(text(verify("reference:banked", criteria, "header-aligned")))
        .contains("required files were taken as present", "cover 1 of the 1", "is verified");
    write("model/ListAllocator.java", KnownBugs.soundSources().get(0).text());
    assertThat(text(verify("model", criteria))).contains("files: ", "is not verified");
    write("model/AUTHORS", "A sample\n");
    assertThat(verify("model", criteria).isSatisfied()).isTrue();
  }

  @Test
  void aMissingSolutionIsAnErrorThatNamesTheFix() {
    assertThatThrownBy(() -> Solution.of(rubric("nowhere", BASICS)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'nowhere'", UserSetting.SOLUTION.toString());
  }

  private Verification verify(String solution, String criteria, String... bugNames) {
    Rubric rubric = rubric(solution, criteria);
    return new Verifier(Samples.GRADER, bugs(bugNames)).verify(rubric, Solution.of(rubric));
  }

  private Rubric rubric(String solution, String criteria) {
    return Rubrics.parse(
        folder.resolve("rubric.yaml"),
        HEAD + "pass-mark: 6\nsolution: " + solution + "\ncriteria:\n" + criteria);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private static List<KnownBug> bugs(String... names) {
    return KnownBugs.all().stream().filter(bug -> List.of(names).contains(bug.name())).toList();
  }

  private static String text(Verification verification) {
    return String.join("\n", VerificationText.lines(verification));
  }
}
