package allocgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.Filled;
import allocgrade.gradebook.Gradebook;
import allocgrade.gradebook.lms.Export;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A class from its download to the gradebook. A sound hand-in earns 60, and a broken one 20. */
class IdentityTest {
  private static final String CANVAS =
      """
 Student,ID,SIS User ID,SIS Login ID,Section,Lab (1)
 Points Possible,,,,,100
 "Alder, Ada",101,s1,aalder,A,
 "Birch, Bo",102,s2,bbirch,A,
 "Cedar, Cy",103,s3,ccedar,A,
 """;
  private static final String MOODLE =
      """
 Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade,Last modified (submission)
 Participant 7,Ada Alder,ada@example.edu,Submitted for grading - 1 day 2 hours late,Blue,,100,"Tuesday, 3 March 2026, 1:59 AM"
 Participant 8,Bo Birch,bo@example.edu,Submitted for grading,Red,,100,"Sunday, 1 March 2026, 9:00 PM"
 Participant 9,Cy Cedar,cy@example.edu,Submitted for grading,Red,,100,"Sunday, 1 March 2026, 9:00 PM"
 """;
  private static final String MARKS = "student,criterion,points\n";

  @TempDir Path temp;
  private SampleClass grader;
  private Path out;
  private Path export;
  private Filled filled;

  @BeforeEach
  void start() {
    grader = new SampleClass(temp.resolve("unused"));
    out = temp.resolve("out");
    export = file("export.csv", CANVAS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"birchbo-102.java", "bbirch.java", "Bo Birch.java", "bo_102_1_Heap.java"})
  void anExtraFileReplacesTheHandInAndKeepsItsMarksUntilAPersonLooks(String name) {
    canvasClass();
    grader.grade(batch());
    file("out/marks.csv", MARKS + "birchbo-102,style,30\n");
    String extra = file(name, SampleClass.source("sound, at last")).toString();

    assertThat(grader.grade(batch(extra).gradebook(export)).notices())
        .anyMatch(notice -> notice.startsWith("birchbo-102 needs a person. It changed after"));
    assertThat(fill()).containsExactly("60", "90", "");
    assertThat(grader.grade(batch(extra).gradebook(export)).notices())
        .anyMatch(notice -> notice.contains("It changed after"));
    assertThat(out.resolve("index.html")).content().contains("It changed after it was marked");

    grader.grade(batch(extra).gradebook(export).keepMarks(List.of("birchbo-102")));
    assertThat(grader.grade(batch(extra).gradebook(export)).notices())
        .noneMatch(notice -> notice.contains("needs a person"));
  }

  @Test
  void marksFollowARenamedStudentAndOutlastOneWhoLeft() {
    canvasClass();
    handIn("cy.java", "sound");
    grader.grade(batch());
    file("out/marks.csv", MARKS + "birchbo-102,style,30\ncy,style,5\n");
    Folders.delete(temp.resolve("in/cy.java"));
    Folders.move(
        temp.resolve("in/birchbo_102_9002_Heap.java"), temp.resolve("in/newbo_102_9002_Heap.java"));

    ClassOutcome outcome = grader.grade(batch());

    assertThat(fill()).containsExactly("60", "50", "");
    assertThat(out.resolve("marks-2.csv"))
        .content()
        .contains("alderada-101")
        .doesNotContain("newbo");
    assertThat(outcome.notices())
        .anyMatch(notice -> notice.contains("NOT used, as no hand-in is 'cy'"))
        .noneMatch(notice -> notice.contains("Did you mean") || notice.contains("needs a person"));
  }

  @Test
  void aCanvasGroupWaitsForItsRosterAndSoDoZeroes() {
    handIn("teamred_101_9001_Heap.java", "sound");
    grader.grade(batch().course(file("course.yaml", "format: 1\nzero-for-missing: yes\n")));

    assertThat(fill()).containsExactly("60", "", "");
    assertThat(filled.remarks().toString())
        .contains("Canvas names only one member", "Nobody was given 0");

    Path draft = out.resolve("roster-draft.csv");
    AtomicFiles.write(draft, read(draft).replace("teamred-101,", "teamred-101,bbirch"));
    assertThat(fill()).containsExactly("60", "60", "0");
  }

  @Test
  void canvasExportOfGroupsIsARosterThatTheFolderRemembers() {
    handIn("teamred_101_9001_Heap.java", "sound");
    Path groups =
        file(
            "groups.csv",
            "name,canvas_user_id,login_id,group_name\n\"Alder, Ada\",101,aalder,Team Red\n\"Cedar, Cy\",103,ccedar,Team Red\n");

    grader.grade(
        batch()
            .roster(groups)
            .marks(List.of(file("mine.csv", MARKS + "teamred-101,style,10\nccedar,style,40\n"))));

    assertThat(fill()).containsExactly("70", "", "100");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGradescopePartnerHasOwnMarksAndItsTimeHasAZone(boolean withGradebook) {
    handIn("submission_1/Heap.java", "sound");
    file(
        "in/submission_metadata.yml",
        """
 submission_1:
   :submitters:
   - {":name": Ada Alder, ":email": aalder@example.edu}
   - {":name": Bo Birch, ":email": bbirch@example.edu}
   :created_at: 2026-03-01 15:30:00.1 -08:00
 """);
    Batch batch =
        batch()
            .due("2026-03-01 23:59 Europe/Berlin")
            .latePenalty("5")
            .marks(List.of(file("mine.csv", MARKS + "bbirch@example.edu,style,9\n")));

    grader.grade(withGradebook ? batch.gradebook(export) : batch);

    assertThat(fill()).containsExactly("55", "64", "");
  }

  @Test
  void aTextEntryIsNotGivenZero() {
    canvasClass();
    file("in/cedarcy_103_text.html", "<p>See my mail</p>");
    grader.grade(batch());
    assertThat(out.resolve("grades.csv")).content().contains("not-gradable,,100");
    assertThat(fill()).containsExactly("60", "20", "");
    assertThat(filled.remarks().toString()).contains("typed into the LMS");

    grader.grade(
        batch().marks(List.of(file("mine.csv", MARKS + "cedarcy-103,total-override,7\n"))));
    assertThat(fill()).containsExactly("60", "20", "7");
  }

  @Test
  void moodleTeamsGetLatenessAndOwnMarksThroughShardsToo() {
    moodleClass();
    Path marks = file("mine.csv", MARKS + "red-7,style,10\ncy@example.edu,style,0\n");
    UnaryOperator<Batch> rules =
        batch -> batch.gradebook(export).marks(List.of(marks)).latePenaltyPerDay("5%");
    List<Path> shards = List.of(temp.resolve("1"), temp.resolve("2"));
    for (int number = 1; number <= 2; number++) {
      grader.grade(
          rules
              .apply(
                  new Batch(
                      List.of(temp.resolve("in").toString()),
                      grader.rubric,
                      shards.get(number - 1)))
              .shard(new Shard(number, 2)));
    }
    new Merge(shards).into(temp.resolve("merged"), grader.rubric);
    grader.grade(rules.apply(batch()));

    assertThat(SampleClass.contents(temp.resolve("merged"))).isEqualTo(SampleClass.contents(out));
    assertThat(ClassRecord.in(temp.resolve("merged"))).isEqualTo(ClassRecord.in(out));
    assertThat(fill()).containsExactly("10", "70", "60");
  }

  @Test
  void aLateRuleThatDidNotSeeTheWorksheetFillsNoLateRow() {
    moodleClass();
    grader.grade(batch().latePenalty("5"));
    assertThat(fill()).containsExactly("", "60", "60");

    grader.grade(
        batch()
            .gradebook(export)
            .latePenalty("5")
            .due("2026-03-01 20:00 UTC")
            .extension("Ada Alder", "2 days"));
    assertThat(fill()).containsExactly("20", "55", "55");
  }

  @Test
  void aStudentsOwnLatePenaltyGoesBeforeTheRule() {
    handIn("alderada_LATE_101_9001_Heap.java", "sound");
    handIn("birchbo_LATE_102_9002_Heap.java", "sound");
    handIn("cedarcy_103_9003_Heap.java", "sound");

    grader.grade(
        batch()
            .latePenalty("15%")
            .marks(List.of(file("mine.csv", MARKS + "alderada-101,late-penalty,0\n"))));

    assertThat(fill()).containsExactly("60", "45", "60");
  }

  @Test
  void anotherRubricOrLateRuleIsSaidBeforeGrading() {
    canvasClass();
    grader.grade(batch().latePenalty("10%"));
    List<String> heard = new ArrayList<>();
    BatchListener listener =
        new BatchListener() {
          @Override
          public void warned(String warning) {
            heard.add(warning);
          }

          @Override
          public void started(int handIns) {
            heard.add("started");
          }
        };
    grader.grade(batch().latePenalty("10%"), listener);
    grader.rubric = SampleRubric.of(SampleRubric.TEXT.replace("points: 20", "points: 25"));
    grader.grade(batch(), listener);

    assertThat(String.join("\n", heard))
        .matches(
            "started\nThe rubric .* has changed.*\nThe late rule .* Then: late-penalty 10%. Now: none.\nstarted");
  }

  @Test
  void aSourceThatDoesNotParseIsLeftOutOfTheExport() {
    file("unused/ada/Scratch.java", "class Scratch { int half");

    ClassOutcome outcome = grader.grade(grader.batch(out).sources(temp.resolve("jplag")));

    assertThat(SampleClass.contents(temp.resolve("jplag/ada"))).containsOnlyKeys("Heap.java");
    assertThat(outcome.notices())
        .anyMatch(notice -> notice.startsWith("ada/Scratch.java was left out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,aalder,A,,2 | reads rosters of format 1",
        "x,aalder,A,3/2/2026, | Write the year first",
        "x,aalder,bbirch,A,,1 | more cells",
        ",aalder,B,, | already in another team"
      })
  void aMistakeInTheRosterNamesItsRow(String row, String message) {
    canvasClass();
    Path roster = file("roster.csv", "hand-in,student,team,submitted,format\n,aalder,A,,1\n" + row);

    assertThatThrownBy(() -> grader.grade(batch().roster(roster)))
        .hasMessageContaining("roster.csv, row 3: ")
        .hasMessageContaining(message);
  }

  private void canvasClass() {
    handIn("alderada_101_9001_Heap.java", "sound");
    handIn("birchbo_102_9002_Heap.java", "broken");
  }

  private void moodleClass() {
    handIn("Red_7_assignsubmission_file/Heap.java", "sound");
    handIn("Blue_8_assignsubmission_file/Heap.java", "broken");
    export = file("export.csv", MOODLE);
  }

  private void handIn(String name, String words) {
    file("in/" + name, SampleClass.source(words));
  }

  private Batch batch(String... extras) {
    return new Batch(
        Stream.concat(Stream.of(temp.resolve("in").toString()), Stream.of(extras)).toList(),
        grader.rubric,
        out);
  }

  /** Returns the cells of Ada, Bo and Cy. */
  private List<String> fill() {
    filled = Gradebook.read(export, null).fill(Batch.grades(out), out);
    List<String> cells =
        Export.read(filled.file(), null).sheet().rows().stream().map(row -> row.text(5)).toList();
    return cells.subList(cells.size() - 3, cells.size());
  }

  private Path file(String name, String text) {
    AtomicFiles.write(temp.resolve(name), text);
    return temp.resolve(name);
  }

  private static String read(Path file) {
    return new String(Folders.read(file), StandardCharsets.UTF_8);
  }
}
