package allocgrade.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.Student;
import allocgrade.report.ClassEntry;
import allocgrade.report.SampleResults;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckTextTest {
  private static String render(Result result, Palette palette) {
    return CheckText.render(
        result, SampleResults.rubric(Path.of("")), "my lab", Path.of("out"), palette);
  }

  @Test
  void tellsTheStoryInOrderWithinAScreen() {
    String text = render(SampleResults.graded("ada"), Palette.PLAIN);

    assertThat(text)
        .containsSubsequence(
            "ada: 47.5 / 100",
            "Fix this first: A block overlaps space in use (overlap) at Heap.java:3",
            ">    3 |",
            "^ byte 31",
            "allocgrade replay 'my lab' ",
            "71.2% (target: 80% or more)",
            "Late penalty",
            "report.html")
        .doesNotContain("\u001B");
    assertThat(text.lines()).hasSizeLessThan(40);
  }

  @Test
  void colourAddsNothingButColour() {
    Result result = SampleResults.graded("ada");
    String coloured = render(result, Palette.ANSI);

    assertThat(coloured).contains("\u001B[");
    assertThat(coloured.replaceAll("\u001B\\[[0-9;]+m", ""))
        .isEqualTo(render(result, Palette.PLAIN));
  }

  @Test
  void studentTextStaysTextInEveryKindOfOutput() {
    Result result = SampleResults.graded(Student.withId("::x"), SampleResults.HOSTILE);
    String all =
        render(result, Palette.PLAIN)
            + ScoreTable.render(List.of(ClassEntry.of(result)))
            + FindingText.plain(result.findings().get(0), result.sources());

    assertThat(all).doesNotContain("\u001B", "\u202E", "##[").doesNotContainPattern("(?m)^\\h*::");
  }

  @Test
  void theScoreTableLinesUpWideCharactersAndShowsNoScoreForAHarnessError() {
    List<ClassEntry> entries =
        List.of(
            ClassEntry.of(SampleResults.graded("李雷")),
            ClassEntry.of(SampleResults.harnessError("bo")));

    assertThat(ScoreTable.render(entries))
        .isEqualTo(
            """
            Hand-in       Score  Status         Findings
            李雷     47.5 / 100  graded         overlap
            bo                -  harness-error
            """);
  }
}
