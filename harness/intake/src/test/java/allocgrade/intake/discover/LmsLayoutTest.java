package allocgrade.intake.discover;

import static allocgrade.intake.Disposition.SKIPPED;
import static allocgrade.intake.Disposition.SUPERSEDED;
import static allocgrade.intake.discover.Packing.HEAP;
import static allocgrade.intake.discover.Packing.heapAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.intake.Unused;
import allocgrade.intake.identity.Attempt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LmsLayoutTest {
  @TempDir Path folder;
  private Download download;

  @AfterEach
  void close() {
    download.close();
  }

  @Test
  void canvasGroupsByUserAndKeepsTheNewerOfARepeatedFile() throws IOException {
    open(
        new Packing()
            .with("doejane_LATE_3143_207801_Heap.java", "old")
            .with("doejane_LATE_3143_207950_Heap-1.java", HEAP)
            .with("doejane_LATE_3143_207802_AUTHORS-1.txt", "Jane")
            .with("doejane_77_207803_a.tar-1.gz", heapAt("Heap.java").as("tar.gz"))
            .with("LATE_anon_x7Kq2_207804_my_1_2_Heap.java", HEAP));

    assertThat(download.layout()).isEqualTo("canvas");
    assertThat(students())
        .containsExactly(
            new Student("anon-x7kq2", "", "x7Kq2", "", "", true),
            new Student("doejane-3143", "doejane", "3143", "", "", true),
            new Student("doejane-77", "doejane", "77", "", "", false));
    assertThat(sources()).containsExactly("my_1_2_Heap.java", "Heap-1.java", "Heap.java");
    assertThat(download.unused())
        .containsExactly(
            new Unused(
                "doejane_LATE_3143_207801_Heap.java",
                SUPERSEDED,
                "replaced by doejane_LATE_3143_207950_Heap-1.java"));
  }

  @ParameterizedTest
  @CsvSource({
    "lab_3_20261234_ada,lab_3_20261235_bob",
    "hw_3_20261234_ada,lab_3_20261235_bob",
    "lab3_20261234_100_ada,lab3_20261235_100_bob",
    "ada_2026_03_final,bob_2026_04_final",
    "submission_1,submission_2"
  })
  void namesThatOnlyResembleALayoutAreLeftAlone(String first, String second) throws IOException {
    open(heapAt(first + "/Heap.java").with(second + "/Heap.java", HEAP));

    assertThat(students()).containsExactly(Student.withId(first), Student.withId(second));
  }

  @ParameterizedTest
  @CsvSource({
    "doe_jane3143_question_55_207801_Heap.java, doe_jane-3143, 3143, false",
    "_3143_question_55_207801_Heap.java, _-3143, 3143, false",
    "doejane_3143_207801_my7_question_1_2_Heap.java, doejane-3143, 3143, false",
    "project2_LATE_3143_207801_Heap.java, project2-3143, 3143, true",
    "team_1_3143_207801_Heap.java, team_1-3143, 3143, false",
    "doejane_3143_207801_20261234_Heap.java, doejane-3143, 3143, false",
    "doejane_LATE_3143_text.html, doejane-3143, 3143, true",
    "anon_aB3xQ_link.html, anon-ab3xq, aB3xQ, false"
  })
  void canvasHasNamesForQuizzesGroupsAndEntries(String file, String id, String user, boolean late)
      throws IOException {
    open(heapAt(file).with("project1_3150_207810_Heap.java", HEAP));

    assertThat(students())
        .extracting(Student::id, Student::lmsId, Student::late)
        .containsExactlyInAnyOrder(tuple(id, user, late), tuple("project1-3150", "3150", false));
  }

  @Test
  void numberedArchivesAreCopiesOnlyIfBothHoldAnAllocator() throws IOException {
    open(
        new Packing()
            .with("ada_3143_11_part-1.zip", heapAt("Heap.java").as("zip"))
            .with(
                "ada_3143_12_part-2.zip",
                new Packing().with("Block.java", "class Block {}").as("zip"))
            .with("bob_3144_130_lab-1.zip", heapAt("Old.java").as("zip"))
            .with("bob_3144_140_lab-2.zip", heapAt("New.java").as("zip")));

    assertThat(sources()).containsExactly("Block.java", "Heap.java", "New.java");
  }

  @ParameterizedTest
  @CsvSource({
    "a_b@example.edu_9_Old.java, a_b@example.edu_10_Heap.java, Heap.java",
    "a_b@example.edu_a_b@example.edu_9_Old.java, a_b@example.edu_a_b@example.edu_10_Heap.java, Heap.java",
    "9_a_b@example.edu_my_Old.java, 10_a_b@example.edu_my_Heap.java, my_Heap.java"
  })
  void autolabKeepsTheLastVersion(String older, String newer, String source) throws IOException {
    open(heapAt(older).with(newer, HEAP));

    assertThat(students()).extracting(Student::login).containsExactly("a_b@example.edu");
    assertThat(sources()).containsExactly(source);
    assertThat(download.submissions().get(0).attempts())
        .extracting(attempt -> attempt.inputs().get(0).name(), Attempt::graded)
        .containsExactly(tuple(older, false), tuple(newer, true));
  }

  @Test
  void aStudentNumberInBrightspaceIsALoginAndStaysInTheId() throws IOException {
    open(heapAt("11-5 - N0123456 - Ada Alder- 10 October 2025 1022 AM - Heap.java"));

    assertThat(students())
        .extracting(Student::id, Student::name, Student::login)
        .containsExactly(tuple("n0123456-ada-alder-11", "Ada Alder", "N0123456"));
  }

  @Test
  void moodleHasFoldersOldAndNewAndAFlatForm() throws IOException {
    open(
        heapAt("Zoë Example_4006831_assignsubmission_file/Heap.java")
            .with("Zoë Example_4006831_assignsubmission_onlinetext/onlinetext.html", "hello")
            .with("Bob_Sample_17_assignsubmission_file_/Heap.java", HEAP)
            .with("张三_18_assignsubmission_file_Heap.java", HEAP));

    assertThat(download.layout()).isEqualTo("moodle");
    assertThat(students())
        .extracting(Student::id, Student::name, Student::lmsId)
        .containsExactly(
            tuple("18", "张三", "18"),
            tuple("bob_sample-17", "Bob_Sample", "17"),
            tuple("zoe-example-4006831", "Zoë Example", "4006831"));
    assertThat(sources()).containsExactly("Heap.java", "Heap.java", "Heap.java");
  }

  @Test
  void blackboardTakesTheLastAttemptAndTheNameFromTheReceipt() throws IOException {
    open(
        heapAt("Lab_3_a_ex_attempt_2026-03-01-20-50-44_Old.java")
            .with("Lab_3_a_ex_attempt_2026-03-02-08-00-00_Heap.java", HEAP)
            .with("Lab_3_a_ex_attempt_2026-03-02-08-00-00.txt", "Name: Ada Example (a_ex)\r\n")
            .with("Lab_3_b_s_Versuch_2026-03-01-10-00-00_my_Heap.java", HEAP)
            .with("Lab_3_cy_attempt_2026-03-01-10-00-00.txt", "Name: Cy Sample (cy)\n"));

    assertThat(students())
        .containsExactly(
            new Student("a_ex", "Ada Example", "a_ex", "a_ex", "2026-03-02T08:00:00", false),
            new Student("b_s", "", "b_s", "b_s", "2026-03-01T10:00:00", false),
            new Student("cy", "Cy Sample", "cy", "cy", "2026-03-01T10:00:00", false));
    assertThat(sources()).containsExactly("Heap.java", "my_Heap.java");
    assertThat(download.unused())
        .extracting(Unused::disposition)
        .containsExactly(SUPERSEDED, SKIPPED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Oct 10, 2025 1022 AM/Heap.java      | 2025-10-10T10:22:00
      Oct 9, 2025 926 PM - Heap.java      | 2025-10-09T21:26:00
      Oct 9, 2025 6:31 PM/Heap.java       | 2025-10-09T18:31:00
      October 9, 2025 11_55 AM/Heap.java  | 2025-10-09T11:55:00
      Oct 9, 2025 1205 AM/Heap.java       | 2025-10-09T00:05:00
      9 okt. 2025 2126/Heap.java          | 2025-10-09T21:26:00
      """)
  void brightspaceOrdersAttemptsByTimeNotByName(String later, String submitted) throws IOException {
    String start = "10001-500001 - Ada Smith-Example - ";
    open(
        heapAt(start + later)
            .with(start + "Sep 30, 2025 1159 PM/Old.java", HEAP)
            .with("index.html", ""));

    assertThat(students())
        .containsExactly(
            new Student(
                "ada-smith-example-10001", "Ada Smith-Example", "10001", "", submitted, false));
    assertThat(sources()).containsExactly("Heap.java");
    assertThat(download.unused())
        .extracting(Unused::disposition)
        .containsExactly(SUPERSEDED, SKIPPED);
  }

  @Test
  void aReportHandedInAfterTheCodeDoesNotReplaceIt() throws IOException {
    open(
        heapAt("1-2 - Ada - Oct 9, 2025 926 PM/Heap.java")
            .with("1-2 - Ada - Oct 9, 2025 930 PM/report.pdf", "%PDF"));

    HandIn handIn = download.submissions().get(0).unpack();
    assertThat(sources()).containsExactly("Heap.java");
    assertThat(handIn.attachments()).extracting(Attachment::path).containsExactly("report.pdf");
    assertThat(handIn.repairs()).singleElement().asString().contains("2025-10-09 21:26:00");
  }

  @Test
  void gradescopeNamesGroupsFromItsMetadata() throws IOException {
    String metadata =
        """
        ---
        submission_11:
          :submitters:
          - :name: Ada Example
            :sid: '007'
            :email: ada@example.edu
          - :name: !binary |-
              Wm/Dqw==
            :sid:
            :email: zoe@example.edu
          :created_at: &1 2026-03-01 20:50:44.123000000 Z
          :history:
          - :submitters:
            - :name: Somebody Else
            :created_at: *1
        ...
        submission_9:
          :submitters:
          - :name: Ada Example
            :sid: '007'
          :created_at: 2026-02-01 10:00:00.000000000 Z
        """;
    String root = "assignment_5_export/submission_";
    open(
        heapAt(root + "11/Heap.java")
            .with(root + "9/Old.java", HEAP)
            .with(root + "12/Other.java", HEAP)
            .with(root + "metadata.yml", metadata));

    assertThat(students())
        .containsExactly(
            new Student(
                "ada-example-007",
                "Ada Example",
                "007",
                "ada@example.edu",
                "2026-03-01T20:50:44",
                false),
            new Student("submission_12", "", "12", "", "", false));
    assertThat(download.submissions().get(0).partners())
        .extracting(Student::name)
        .containsExactly("Zoë");
    assertThat(sources()).containsExactly("Heap.java", "Other.java");
  }

  private void open(Packing files) throws IOException {
    download =
        Intake.discover(
            List.of(Files.write(folder.resolve("download.zip"), files.as("zip")).toString()), null);
  }

  private List<Student> students() {
    return download.submissions().stream().map(Submission::student).toList();
  }

  private List<String> sources() {
    return download.submissions().stream()
        .flatMap(s -> s.unpack().sources().stream())
        .map(SourceFile::path)
        .toList();
  }
}
