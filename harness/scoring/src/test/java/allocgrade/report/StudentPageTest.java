package allocgrade.report;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.intake.Student;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudentPageTest {
  @TempDir Path out;

  private Document page(Result result) throws IOException {
    new Reports(SampleResults.rubric(out)).writeSubmission(out, result);
    return Jsoup.parse(out.resolve("submissions/ada/report.html"));
  }

  @Test
  void opensWithTheScoreThenTheFirstFixThenTheRubric() throws IOException {
    Document page = page(SampleResults.graded("ada"));

    assertThat(page.select(".score").text()).isEqualTo("47.5 / 100");
    assertThat(page.select("header").text()).contains("Depends on staff marks", "mark 20 points");
    assertThat(page.select("h2").eachText()).startsWith("Fix this first", "Points");
  }

  @Test
  void theRubricShowsMeasuresSkipsStaffMarksAndPenalties() throws IOException {
    assertThat(page(SampleResults.graded("ada")).select(".rubric").text())
        .contains(
            "71.2%; target: 80% or more",
            "It needs overlap. skipped",
            "Points set by staff.",
            "pending ? / 20",
            "Late penalty -2.5");
  }

  @Test
  void aFindingShowsItsLineItsPicturesAndATestToPaste() throws IOException {
    Document page = page(SampleResults.graded("ada"));

    assertThat(page.select(".source mark").text()).endsWith("return top;");
    assertThat(page.select(".heap svg[role=img]").eachAttr("aria-label"))
        .hasSize(2)
        .last()
        .isEqualTo("bookkeeping in bytes 0 to 7, block 0 in bytes 8 to 31; at fault: byte 31");
    assertThat(page.select(".junit").text())
        .contains("Traces.assertPasses(new lab.Outer.Heap(), \"\"\"\n", "      a 1 8\n");
    assertThat(page.select(".chart")).hasSize(3);
  }

  @Test
  void withoutFindingsTheLargestLossComesFirst() throws IOException {
    Document page = page(SampleResults.withFindings(SampleResults.graded("ada"), List.of()));

    assertThat(page.selectFirst("h3").text()).isEqualTo("The overlap: 0 / 20");
  }

  @Test
  void aHarnessErrorShowsNoScore() throws IOException {
    Document page = page(SampleResults.harnessError("ada"));

    assertThat(page.select(".score, .rubric")).isEmpty();
    assertThat(page.text()).contains("no fault of yours");
  }

  @Test
  void studentTextStaysText() throws IOException {
    String text = SampleResults.HOSTILE;
    Document page =
        page(SampleResults.graded(new Student("ada", text, text, text, "", false), text));

    assertThat(page.select("body script").html()).doesNotContain("alert");
    assertThat(page.select("h1").text())
        .startsWith("<script>alert(1)</script>\"'&<U+001B>[2J<U+202E>");
    assertThat(page.html()).doesNotContain("\u001B", "\u202E");
  }

  @Test
  void eachReproducerIsSavedAndOnlyOurStaleOnesAreRemoved() throws IOException {
    Result once = SampleResults.graded("ada");
    Finding finding = once.findings().get(0);
    Path folder = out.resolve("submissions/ada");
    page(SampleResults.withFindings(once, List.of(finding, finding)));
    assertThat(folder.resolve("overlap-2.trace")).hasContent(SampleResults.TRACE);
    Files.writeString(folder.resolve("mine.trace"), "a 0 1");

    page(once);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.html", "result.json", "overlap.trace", "mine.trace", ".allocgrade-written");
  }
}
