package allocgrade.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import allocgrade.cli.Main;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A TA's evening with the sample class, and with one hand-in whose names are hostile. */
class ReviewPageTest {
  private static final Path SAMPLES = Path.of("../../docs/sample-class");
  private static final String MARKUP = "<img src=x onerror=document.title=1>";

  @TempDir static Path pristine;
  private static Chromium browser;

  @TempDir Path out;
  private ReviewProcess review;

  @BeforeAll
  static void grade(@TempDir Path inputs) throws IOException {
    Path hostile = inputs.resolve("zed_108_9008_lab3.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(hostile))) {
      for (String name :
          List.of("../../" + MARKUP + ".java", "report.pdf", MARKUP + ".html", "a'\"&#%?.svg")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("// </script>" + MARKUP + "\nclass A {\n").getBytes(UTF_8));
      }
    }
    run(
        "grade",
        SAMPLES.resolve("download.zip").toString(),
        hostile.toString(),
        "--rubric",
        "banks",
        "--out",
        pristine.toString());
    browser = new Chromium();
  }

  @AfterAll
  static void closeTheBrowser() {
    browser.close();
  }

  @BeforeEach
  void start() throws IOException {
    Folders.filesUnder(pristine)
        .forEach((name, file) -> AtomicFiles.write(out.resolve(name), Folders.read(file)));
    restart();
  }

  @AfterEach
  void stop() {
    browser.open(URI.create("about:blank"), 1366, 700);
    review.close();
  }

  @Test
  void theClassIsMarkedByKeyboardAndGivenBack() throws IOException {
    browser.await("iframe.pdf", "");
    assertThat(browser.texts("#source .hljs-keyword")).contains("implements");
    browser.press("m", "1,5", Keys.ENTER, "No measurements.");
    browser.pressWithControl(Keys.ENTER);
    browser.await("h1", "samplebo");
    browser.await(".reusable", "No measurements.");
    browser.press(Keys.ESCAPE, "f", "c", "Count the header.", Keys.ENTER, "1");
    awaitSaved();
    assertThat(browser.texts(".note.finding")).singleElement().asString().contains("overwritten");
    assertThat(browser.texts(".line.chosen code")).singleElement().asString().isNotBlank();
    assertThat(browser.texts(".note.suspect")).isNotEmpty();
    assertThat(browser.texts(".alert")).singleElement().asString().contains("would lift");
    browser.screenshot("marking");
    for (int marked = 2; marked < 8; marked++) {
      String last = browser.text("h1");
      browser.press("u");
      browser.awaitThat(() -> !browser.texts("h1").contains(last));
      browser.press("1");
    }
    browser.await("#progress-text", "8 of 8 marked");
    browser.await("#banners", "allocgrade feedback");
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(browser.requests())
        .noneMatch(url -> url.startsWith("http") && !url.contains(review.link().getAuthority()));

    run(
        "feedback",
        "--out",
        out.toString(),
        "--gradebook",
        SAMPLES.resolve("export.csv").toString());

    assertThat(out.resolve("export-filled.csv"))
        .content()
        .contains("samplebo,Sample section,1.5\n");
    assertThat(out.resolve("submissions/samplebo-102/report.html"))
        .content()
        .contains("Count the header.", "No measurements.");
    try (ZipFile zip = new ZipFile(out.resolve("feedback.zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .hasSize(8)
          .contains("samplebo_102_9002_feedback.zip");
      assertThat(zip.getInputStream(zip.getEntry("samplebo_102_9002_feedback.zip")))
          .asString(StandardCharsets.ISO_8859_1)
          .contains("Count the header.", "payload-overwritten.trace")
          .doesNotContain("would lift", "sampleada");
    }
  }

  @Test
  void aRemovedOrReplacedCommentComesBack() {
    browser.press("m", "1", Keys.ENTER, "First", Keys.ENTER, "j");
    browser.await("h1", "samplebo");
    browser.press("m", "2", Keys.ENTER, "Second", Keys.ENTER, "c", "On a line", Keys.ENTER);
    browser.await("#staff .reusable", "First");
    browser.press("1");
    browser.awaitThat(() -> marks().contains("samplebo,report,1,2,First"));
    browser.press("z");
    browser.awaitThat(() -> marks().contains("samplebo,report,2,2,Second"));

    browser.click("#source .editor .quiet");
    browser.awaitThat(() -> browser.texts("#source .editor").isEmpty());
    assertThat(marks()).doesNotContain("On a line");
    browser.press("z");
    browser.awaitThat(() -> marks().contains("On a line"));
  }

  @Test
  void aMissingReportAndOneInAnotherFormatArePlainToSee() {
    browser.press("jj");
    browser.await("#document", "report.rtf, which is in another format");
    browser.press("n");
    browser.await("#document", "holds no report");
    browser.press("p");
    browser.await("h1", "samplecy");
  }

  @Test
  void hostileNamesAndFilesStayText() {
    browser.press("k");
    browser.await("#document", "report.pdf has the name of a PDF, but is none");
    for (int tab = 0; tab < 4; tab++) {
      browser.press("d");
    }
    browser.await("#document pre", MARKUP);
    browser.press("c", "=1+1" + MARKUP, Keys.ENTER);
    awaitSaved();
    browser.click("#mend");
    browser.await("#mend-title", MARKUP);
    browser.press("// mended\n");
    browser.click("#mend-save");
    browser.await(".note.mend", "");

    assertThat(browser.texts("#source-tabs button")).containsExactly(MARKUP + ".java");
    assertThat(browser.evaluate("return document.images.length + document.title"))
        .asString()
        .startsWith("0zed");
    assertThat(Folders.filesUnder(out.resolve("mends")).keySet())
        .singleElement()
        .asString()
        .matches("zed-108/[\\w/ .]+\\.java")
        .doesNotContain("..");
    assertThat(out.resolve("submissions/zed-108/report.html"))
        .content()
        .contains("=1+1&lt;img")
        .doesNotContain(MARKUP);
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void aMissingSemicolonIsMendedForADeduction() {
    browser.press("jjjj");
    browser.await(".note.finding", "does not compile");
    browser.click("#mend");
    browser.await("#mend-title", "TopDown.java");
    browser.press(";");
    browser.click("#mend-save");
    browser.await(".note.mend", "mem = memory");
    browser.press("0.5", Keys.ESCAPE);

    browser.await("#adjustments", "-0.5");
    assertThat(out.resolve("submissions/sampleeli-105/report.html"))
        .content()
        .contains("mem = memory;</ins>");
    assertThat(out.resolve("grades.csv"))
        .content()
        .doesNotContainPattern("sampleeli-105.*not-gradable");
  }

  @Test
  void anOverrideCountsAndBadPointsAreRefusedWhereTheyWereTyped() {
    browser.click("details[data-id=total-override] summary");
    browser.press(Keys.TAB, "11", Keys.ESCAPE, "j");
    browser.await("#banners", "A change for sampleada is not saved");
    browser.click("#banners button");
    browser.await(".editor.failed", "from 0 to 10");
    browser.element(".editor.failed input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "9.25");

    browser.await("#score", "9.25");
    awaitSaved();
  }

  @Test
  void twoTabsLoseNothing() {
    String first = browser.openTab(review.link());
    browser.await("h1", "sampleada");
    browser.press("m", "1", Keys.ESCAPE);
    awaitSaved();
    String second = browser.switchTo(first);
    browser.awaitThat(() -> "1".equals(browser.element("#staff input").getDomProperty("value")));
    // This tab hears of nothing more, as if the next two changes came at the same moment.
    browser.evaluate("store.poll = async () => {}");
    browser.switchTo(second);
    browser.press("m", "2", Keys.ESCAPE);
    awaitSaved();
    browser.closeTabFor(first);
    browser.press("m", "0.5", Keys.ESCAPE);

    browser.await(".editor.failed", "Changed elsewhere to: 2");
    assertThat(marks()).contains("sampleada,report,2,");
    browser.click(".keep-mine");
    awaitSaved();
    assertThat(marks()).contains("sampleada,report,0.5,");
  }

  @Test
  void aSpreadsheetThatWasOpenAllAlongLosesNothing() {
    String opened = marks();
    browser.press("m", "1", Keys.ENTER, "From the page", Keys.ENTER);
    awaitSaved();
    AtomicFiles.write(
        out.resolve("marks.csv"),
        opened
            .replace("samplebo,report,,2,", "samplebo,report,2,2,From the sheet")
            .replace(',', ';'));

    browser.await("#banners", "Now it has both");
    browser.await("#progress-text", "2 of 8");
    assertThat(marks()).contains("report;1;2;From the page", "report;2;2;From the sheet");
  }

  @Test
  void killingTheServerLosesNothingThatWasShownAsSaved() throws IOException {
    browser.press("m", "1.25", Keys.ESCAPE);
    awaitSaved();
    review.close();
    browser.press("m", "2", Keys.ESCAPE);
    browser.await("#status", "Not saved");
    browser.await("#banners", "does not answer");
    browser.evaluate("store.drafts.clear()");

    restart();

    browser.await("#progress-text", "1 of 8");
    assertThat(marks()).contains("sampleada,report,1.25,");
  }

  @Test
  void aPartIsMarkedWithoutNames() throws IOException {
    review.close();
    restart("--part", "2/3", "--hide-names");
    browser.press("m", "1", Keys.ESCAPE);
    browser.await("#progress-text", "1 of 3 marked in part 2/3");

    for (int i = 0; i < 3; i++) {
      browser.press("j");
      assertThat(browser.evaluate("return document.title + document.body.textContent"))
          .asString()
          .doesNotContain("sample", "Sample Bo", "Sample Eli", "zed-");
    }
    assertThat(out.resolve("marks-part-2.csv")).content().containsOnlyOnce(",report,1,");
  }

  @Test
  void oneMemberOfATeamGetsAMarkOfTheirOwn(@TempDir Path inputs) throws IOException {
    Path roster = inputs.resolve("teams.csv");
    AtomicFiles.write(roster, "hand-in,student\nsampleada-101,ada\nsampleada-101,zoe\n");
    review.close();
    run(
        "grade",
        SAMPLES.resolve("download.zip").toString(),
        "--rubric",
        "banks",
        "--roster",
        roster.toString(),
        "--out",
        out.toString());
    restart();

    browser.press("m", "2", Keys.ESCAPE);
    awaitSaved();
    browser.click("details.member summary");
    browser.element("details.member textarea").sendKeys("Did not write it.");
    browser.awaitThat(() -> marks().contains("Did not write it."));
    browser.element("details.member input").sendKeys("0.5");
    browser.awaitThat(() -> marks().contains("sampleada-101~ada,ada,report,0.5,"));
    awaitSaved();

    double team = Double.parseDouble(browser.text("#score"));
    assertThat(browser.texts("details.member summary b").stream().map(Double::valueOf))
        .satisfiesExactly(
            ada -> assertThat(ada).isCloseTo(team - 1.5, within(0.001)),
            zoe -> assertThat(zoe).isEqualTo(team));
    browser.screenshot("marking-a-member");
  }

  private void restart(String... options) throws IOException {
    review = ReviewProcess.start(out, options);
    browser.open(review.link(), 1366, 700);
    browser.await("#score", "");
  }

  private static void awaitSaved() {
    browser.await("#status", "All saved");
  }

  private String marks() {
    return new String(Folders.read(out.resolve("marks.csv")), UTF_8);
  }

  private static void run(String... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);
    int exitCode = Main.run(printer, printer, arguments);
    assertThat(exitCode).as(log.toString()).isZero();
  }
}
