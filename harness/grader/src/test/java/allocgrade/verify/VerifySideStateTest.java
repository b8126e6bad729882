package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check's own run has only small blocks, and so sees none of this state. */
class VerifySideStateTest {
  private static final Rubric RUBRIC =
      Rubrics.parse(
          Path.of("lab", "rubric.yaml"),
          """
          format: 1
          machines: {flat: {memory: 256KiB}}
          workloads:
            large: {type: lifo, rounds: 2, blocks: 100, sizes: 200-400, must-grant: true}
          criteria:
            - {id: inside, points: 1, check: side-state, with: {limit: 1KiB}}
            - {id: lean, points: 9, requires: [inside], measure: utilisation, workloads: [large], at-least: 50%}
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (size > 64) { if (kept == null) kept = new BitSet(); ((BitSet) kept).set(size * 64); }",
        "kept = size > 64 && ++calls == 37 ? new int[500] : null;",
        "if (size > 64) shared = String.valueOf(shared) + \"some text\";"
      })
  void stateOnAScoredWorkloadCountsAtItsPeak(String bookkeeping) {
    Result result = grade(bookkeeping);

    assertThat(result.score()).isZero();
    Finding finding = result.findings().get(0);
    assertThat(finding.kind()).isEqualTo(FindingKind.SIDE_STATE);
    assertThat(finding.message()).containsPattern("Most of it is in Keeper.(kept|shared) \\(");
    assertThat(finding.expected()).isEqualTo("at most 1024 bytes");
    assertThat(result.leaves().get(0).explanation()).contains("'large'");
  }

  @Test
  void objectsThatDieWithinACallAreFree() {
    assertThat(grade("kept = new int[5000]; kept = List.of(size);").score())
        .isEqualByComparingTo("10");
  }

  private static Result grade(String bookkeeping) {
    List<SourceFile> sources = new ArrayList<>(KnownBugs.soundSources());
    sources.add(
        new SourceFile(
            "Keeper.java",
            "import java.util.*; public class Keeper extends ListAllocator {"
                + " Object kept; static Object shared; int calls; public int allocate(int size) {"
                + bookkeeping
                + " return super.allocate(size); } }"));
    return Samples.grade(Samples.handIn(sources), RUBRIC);
  }
}
