package allocgrade.report;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.Disposition;
import allocgrade.intake.Student;
import allocgrade.intake.Unused;
import allocgrade.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPageTest {
  private static final List<ClassEntry> CLASS =
      Stream.of(
              SampleResults.graded(new Student("ada #1", "=cmd()", "7", "", "", true), "x"),
              SampleResults.graded("bo"),
              SampleResults.harnessError("cy"))
          .map(ClassEntry::of)
          .toList();

  @TempDir Path out;

  private Document page(List<ClassEntry> entries) throws IOException {
    Unused notes = new Unused("notes.txt", Disposition.SKIPPED, "It is no hand-in.");
    new Reports(SampleResults.rubric(out))
        .writeClass(out, entries, new ClassNotes("folder", List.of(notes)));
    return Jsoup.parse(out.resolve("index.html"));
  }

  @Test
  void gradesAreFormulaSafeAndBlankWhereThereIsNoMark() throws IOException {
    page(CLASS);

    assertThat(Files.readAllLines(out.resolve("grades.csv")))
        .containsExactly(
            "id,name,lms_id,login,status,score,max_score,standing,late,findings,overlap,merge,use,steps,essay",
            "ada #1,'=cmd(),7,,graded,47.5,100,undecided,late,overlap,0,0,25,30,",
            "bo,,,,graded,47.5,100,undecided,,overlap,0,0,25,30,",
            "cy,,,,harness-error,,100,harness-error,,,,,,,");
  }

  @Test
  void aHarnessErrorNeedsAPersonAndCountsInNoFigure() throws IOException {
    Document page = page(CLASS);

    assertThat(page.select("#attention").text())
        .contains("cy Harness error", "mark 2 hand-ins", "1 input");
    assertThat(page.select(".figures").text()).contains("Mean 47.5");
    assertThat(page.select(".histogram li:has(b)").eachAttr("aria-label"))
        .containsExactly("40 to 50: 2 hand-ins");
    assertThat(page.select("#criteria tr:contains(The steps)").text()).contains("100%", "2 of 2");
    assertThat(page.select("#findings").text()).isEqualTo("A block overlaps space in use 2");
  }

  @Test
  void linksSurviveOddIds() throws IOException {
    assertThat(page(CLASS).selectFirst("#hand-ins a").attr("href"))
        .isEqualTo("submissions/ada%20%231/report.html");
  }

  @Test
  void anEmptyClassStillHasAPage() throws IOException {
    assertThat(page(List.of()).select(".figures").text()).isEqualTo("Hand-ins 0");
  }

  @Test
  void anEntrySurvivesBeingStored() {
    assertThat(CLASS)
        .allMatch(entry -> Wire.decode(Wire.encode(entry), ClassEntry.class).equals(entry));
  }
}
