package allocgrade.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import allocgrade.feedback.Feedback;
import allocgrade.gradebook.Filled;
import allocgrade.gradebook.Gradebook;
import allocgrade.gradebook.lms.Export;
import allocgrade.gradebook.marks.MarkChange;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.rubric.Rubrics;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedbackTest {
  private static final String WORKSHEET =
      """
      Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
      Participant 7,Ada Sample,ada@example.org,Submitted,Team 1,,100.00,Yes,-,-,
      Participant 8,Bo Sample,bo@example.org,Submitted,Team 1,,100.00,Yes,-,-,See me
      Participant 1,Cy Sample,cy@example.org,Submitted,Team 2,,100.00,Yes,-,-,Score: 1 / 100. Your feedback file has the details.
      """;

  @TempDir Path temp;
  private Path out;
  private SampleClass sample;

  @BeforeEach
  void prepare() {
    out = temp.resolve("out");
    sample = new SampleClass(temp.resolve("class"));
    List.of("ada", "bo", "cy").forEach(sample::withdraw);
    AtomicFiles.write(temp.resolve("rubric.yaml"), SampleRubric.TEXT);
    sample.rubric = Rubrics.load(temp.resolve("rubric.yaml").toString());
  }

  @Test
  void itRefusesWhileMarksArePendingAndTakesThemFromASpreadsheet() {
    grade("ada/Heap.java", "bo/Heap.java");
    AtomicFiles.write(
        out.resolve("marks.csv"), "student,criterion,points,comment\nada,style,30,For Ada\n");
    assertThatThrownBy(() -> feedback(any -> any)).hasMessageContaining("pending for bo.");
    assertThat(out.resolve("feedback.zip")).doesNotExist();

    Map<String, byte[]> zip = feedback(Feedback::despitePending);

    assertThat(zip)
        .containsOnlyKeys("ada/report.html", "ada/result.json", "bo/report.html", "bo/result.json");
    assertThat(new String(zip.get("ada/report.html"), UTF_8))
        .contains("For Ada", "download=\"result.json\" href=\"data:");
    assertThat(new String(zip.get("bo/report.html"), UTF_8)).doesNotContain("For Ada");
    byte[] first = Folders.read(out.resolve("feedback.zip"));
    feedback(Feedback::despitePending);
    assertThat(out.resolve("feedback.zip")).hasBinaryContent(first);
  }

  @Test
  void canvasGetsOneFileOfTheKindThatTheStudentWillSeeItAs() {
    handIn("ada_LATE_101_9001_report.pdf", "%PDF".getBytes(UTF_8));
    handIn("bo_102_9003_lab.zip", zipOf("Heap.java", SampleClass.source("sound")));
    handIn("cy_103_text.html", "see my mail".getBytes(UTF_8));
    grade(
        "ada_LATE_101_9002_Heap.java",
        "team_7_104_9004_my_2_Heap.java",
        "LATE_anon_x7Kq2_9005_Heap.java");
    AtomicFiles.write(
        out.resolve("marks.csv"), "student,criterion,points\ncy-103,total-override,5\n");

    Map<String, byte[]> zip = feedback(Feedback::despitePending);

    assertThat(zip)
        .containsOnlyKeys(
            "ada_101_9002_feedback.html",
            "bo_102_9003_feedback.zip",
            "team7_104_9004_feedback.html",
            "anon_x7Kq2_9005_feedback.html");
    assertThat(new String(zip.get("ada_101_9002_feedback.html"), UTF_8))
        .startsWith("<!--")
        .contains("Rename this file");
    assertThat(unzip(zip.get("bo_102_9003_feedback.zip"))).containsKey("report.html");
    assertThat(unzip(Folders.read(out.resolve("feedback-by-hand.zip"))))
        .containsKey("cy-103/report.html");
  }

  @Test
  void moodleGetsANameWithoutUnderscoresInTheFormOfItsVersion() {
    grade(
        "Ada_de Sample_7_assignsubmission_file/Heap.java",
        "Bo Sample_8_assignsubmission_file_/Heap.java");

    try (GradedClass graded = GradedClass.open(out, List.of())) {
      assertThat(new Feedback(graded).despitePending().write().notices().get(0))
          .contains("do NOT upload", "worksheet");
    }
    assertThat(feedback(Feedback::despitePending))
        .containsKeys(
            "Ada de Sample_7_assignsubmission_file/report.html",
            "Bo Sample_8_assignsubmission_file_/report.html");
  }

  @Test
  void aMoodleTeamGetsItsReportWhicheverWayMoodleReadsTheNumber() {
    Export worksheet = worksheet();
    grade("Team 1_21_assignsubmission_file/Heap.java", "Team 2_22_assignsubmission_file/Heap.java");

    assertThat(reportsIn(feedback(f -> f.gradebook(worksheet).despitePending())))
        .containsOnly(
            entry("Ada Sample_7", 1),
            entry("Bo Sample_8", 1),
            entry("Team 1_21", 1),
            entry("Cy Sample_1", 2),
            entry("Team 2_22", 2));
    assertThat(out.resolve("feedback-by-hand.zip")).doesNotExist();
  }

  @Test
  void aNumberOfBothAParticipantAndAnotherTeamIsNeverUsed() {
    Export worksheet = worksheet();
    grade("Team 1_1_assignsubmission_file/Heap.java", "Team 2_2_assignsubmission_file/Heap.java");

    assertThat(reportsIn(feedback(f -> f.gradebook(worksheet).despitePending())))
        .containsOnly(entry("Ada Sample_7", 1), entry("Bo Sample_8", 1), entry("Team 2_2", 2));
    assertThat(unzip(Folders.read(out.resolve("feedback-by-hand.zip"))))
        .containsKeys("team-1-1/report.html", "team-2-2/report.html");
  }

  @Test
  void aMarkSavedForOneMemberReachesThatMemberAlone() {
    worksheet();
    grade("Team 1_8_assignsubmission_file/Heap.java", "Team 2_22_assignsubmission_file/Heap.java");
    sample.grade(sample.batch(out).gradebook(temp.resolve("worksheet.csv")));
    try (GradedClass graded = GradedClass.open(out, List.of())) {
      String ada = graded.state().members("team-1-8").get(0).id();
      TypedMark comment = new TypedMark("", "Only Ada");
      graded.save(new MarkChange(ada, "style", TypedMark.NONE, comment), Shard.WHOLE);
      assertThat(graded.state().report(ada).marks()).containsEntry("style", comment);
      graded.save(
          new MarkChange(ada, "style", comment, new TypedMark("3", "Only Ada")), Shard.WHOLE);
    }

    Map<String, byte[]> zip = feedback(Feedback::despitePending);

    assertThat(reportsIn(zip)).containsOnlyKeys("Ada Sample_7", "Cy Sample_1", "Team 2_22");
    assertThat(new String(zip.get("Ada Sample_7_assignsubmission_file/report.html"), UTF_8))
        .contains("Only Ada");
    assertThat(
            new String(
                unzip(Folders.read(out.resolve("feedback-by-hand.zip")))
                    .get("team-1-8/report.html"),
                UTF_8))
        .doesNotContain("Only Ada");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void moodlesCommentColumnGetsASummaryUnlessAPersonWroteThere(boolean english) {
    Path worksheet = temp.resolve("worksheet.csv");
    String german =
        "ID,Vollständiger Name,E-Mail-Adresse,Status,Gruppe,Bewertung,Bestwertung,Bewertung kann geändert werden,Zuletzt geändert (Abgabe),Zuletzt geändert (Trainer),Feedback als Kommentar";
    AtomicFiles.write(worksheet, english ? WORKSHEET : WORKSHEET.replaceFirst(".*", german));
    AtomicFiles.write(
        out.resolve("marks.csv"),
        "student,criterion,points\nteam-1-1,style,30\nteam-2-2,style,40\n");
    grade("Team 1_1_assignsubmission_file/Heap.java", "Team 2_2_assignsubmission_file/Heap.java");

    Filled filled = Gradebook.read(worksheet, null).fill(Batch.grades(out), out);

    assertThat(filled.file())
        .content(UTF_8)
        .contains(
            "-,-,Score: 90 / 100. Most points were lost on: Style (30 / 40). Your feedback file has the details.\n",
            ",See me\n",
            "Score: 100 / 100. Your");
  }

  @Test
  void brightspaceGetsTheNamesOfItsOwnLastAttempts() {
    String ada = "10001-500001 - Ada Sample - Oct 10, 2025 1022 AM";
    String bo = "10002-500001 - Bo Sample - Oct 10, 2025 6:31 PM - ";
    grade(
        "10001-500001 - Ada Sample - Oct 9, 2025 926 PM/Heap.java",
        ada + "/Heap.java",
        bo.replace(':', '_') + "Heap.java");

    assertThat(feedback(Feedback::despitePending))
        .hasSize(4)
        .containsKeys(ada + "/report.html", bo.replace(':', '_') + "report.html");
  }

  @Test
  void nothingHiddenIsShownUnlessAskedForAndTheScoreIsWhole() {
    AtomicFiles.write(
        temp.resolve("rubric.yaml"),
        """
        format: 1
        machines:
          flat: {memory: 64KiB, alignment: 8}
        workloads:
          secret-run: {type: random, operations: 30, live: 5, sizes: 777-777}
          open-run: {type: random, operations: 30, live: 5, sizes: 8-64}
        criteria:
          - {id: secret-check, title: Secret check, points: 3, hidden: true, check: valid, workloads: [secret-run]}
          - {id: secret-build, title: Secret build, points: 2, hidden: true, check: builds}
          - {id: open, title: Open, points: 4, check: valid, workloads: [open-run]}
          - {id: builds, title: Builds, points: 1, check: builds}
        """);
    handIn(
        "ada/Heap.java",
        """
        import allocgrade.spi.*;
        public class Heap implements Allocator {
          public void init(Memory memory) {}
          public int allocate(int size) { System.out.println("asked " + size); return 8; }
          public void free(int address) {}
        }
        """
            .getBytes(UTF_8));
    AtomicFiles.write(
        out.resolve("marks.csv"),
        "student,criterion,points,comment\nada,late-penalty,0.5,\nada,secret-check,1,Secret remark\n");
    new Batch(
            List.of(sample.folder.resolve("ada").toString()),
            Rubrics.load(temp.resolve("rubric.yaml").toString()),
            out)
        .jobs(1)
        .run(BatchListener.NONE);

    Map<String, byte[]> zip = feedback(any -> any);

    assertThat(zip).containsKey("ada/overlap.trace");
    zip.values()
        .forEach(
            file ->
                assertThat(new String(file, UTF_8))
                    .doesNotContainIgnoringCase("secret")
                    .doesNotContain("asked 777"));
    assertThat(new String(zip.get("ada/report.html"), UTF_8))
        .contains(
            "<b>3.5</b> / 10",
            "Criteria that are not shown",
            "Late penalty",
            Base64.getEncoder().encodeToString(zip.get("ada/overlap.trace")));
    assertThat(new String(feedback(Feedback::withHidden).get("ada/report.html"), UTF_8))
        .contains("Secret remark", "asked 777");
  }

  private Export worksheet() {
    AtomicFiles.write(temp.resolve("worksheet.csv"), WORKSHEET);
    return Export.read(temp.resolve("worksheet.csv"), null);
  }

  /** Returns which team's report each folder of a zip for Moodle has. */
  private static Map<String, Integer> reportsIn(Map<String, byte[]> zip) {
    Map<String, Integer> teams = new TreeMap<>();
    zip.forEach(
        (name, file) -> {
          if (name.endsWith("/report.html")) {
            teams.put(
                name.replaceFirst("_assignsubmission.*", ""),
                new String(file, UTF_8).contains("Team 2") ? 2 : 1);
          }
        });
    return teams;
  }

  private void handIn(String path, byte[] content) {
    AtomicFiles.write(sample.folder.resolve(path), content);
  }

  private void grade(String... sources) {
    Stream.of(sources).forEach(path -> handIn(path, SampleClass.source("sound").getBytes(UTF_8)));
    sample.grade(out);
  }

  private Map<String, byte[]> feedback(UnaryOperator<Feedback> options) {
    try (GradedClass graded = GradedClass.open(out, List.of())) {
      return unzip(Folders.read(options.apply(new Feedback(graded)).write().file()));
    }
  }

  private static Map<String, byte[]> unzip(byte[] bytes) {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static byte[] zipOf(String name, String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
